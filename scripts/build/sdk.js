// Packs the SDK, with its types and test host, for `plugins create` to hand to a new plugin.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { create } from 'tar';
import ts from 'typescript';
import { notices } from './notices.js';
import { sharedOclif } from './oclif.js';

const SOURCE = 'src/sdk';
const FOLDER = 'dist/package';
const BANNER = `import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);`;

const ENTRIES = ['index', 'files', 'flags', 'programs', 'terminal', 'testing'];

/** Writes the types of the entries, and of the files of src/ that those types name. */
function writeTypes() {
  const files = new Set(ENTRIES.map((name) => `sdk/${name}.ts`));
  for (const file of files) {
    const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(join('src', file), 'utf8'), {
      fileName: file,
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0)
      throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
    const target = join(FOLDER, 'types', file.replace(/\.ts$/, '.d.ts'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText);
    for (const [, path] of outputText.matchAll(/from '(\..*)\.js'/g))
      files.add(join(dirname(file), `${path}.ts`));
  }
}

export async function packSdk() {
  const { version, license, engines } = JSON.parse(readFileSync('package.json', 'utf8'));
  const manifest = {
    name: '@myshell/sdk',
    version,
    description: 'What a plugin of myshell is built on',
    license,
    type: 'module',
    engines,
    exports: Object.fromEntries(
      ENTRIES.map((name) => [
        name === 'index' ? '.' : `./${name}`,
        { types: `./types/sdk/${name}.d.ts`, default: `./${name}.js` },
      ]),
    ),
    peerDependencies: { '@oclif/core': '^4' },
  };
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`);
  copyFileSync('LICENSE', join(FOLDER, 'LICENSE'));
  writeTypes();
  const { metafile } = await build({
    entryPoints: ENTRIES.map((name) => join(SOURCE, `${name}.ts`)),
    outdir: FOLDER,
    bundle: true,
    // So that a plugin loads execa and listr2 only when it uses them.
    splitting: true,
    metafile: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    banner: { js: BANNER },
    plugins: [sharedOclif],
  });
  writeFileSync(join(FOLDER, 'THIRD_PARTY_NOTICES.md'), notices(Object.keys(metafile.inputs)));
  const files = readdirSync(FOLDER).map((file) => `package/${file}`);
  await create(
    { file: 'dist/myshell-sdk.tgz', cwd: 'dist', gzip: true, portable: true, noMtime: true },
    files,
  );
  rmSync(FOLDER, { recursive: true });
}

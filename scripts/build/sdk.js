// Packs the SDK, with its types and test host, for `plugins create` to hand to a new plugin.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { create } from 'tar';
import ts from 'typescript';
import { sharedOclif } from './oclif.js';

const SOURCE = 'src/sdk';
const FOLDER = 'dist/package';
const BANNER = `import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);`;

const entry = (name) => ({ types: `./${name}.d.ts`, default: `./${name}.js` });

function writeTypes() {
  for (const file of readdirSync(SOURCE)) {
    const source = readFileSync(join(SOURCE, file), 'utf8');
    const { outputText, diagnostics } = ts.transpileDeclaration(source, {
      fileName: file,
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0)
      throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
    writeFileSync(join(FOLDER, file.replace(/\.ts$/, '.d.ts')), outputText);
  }
}

export async function packSdk() {
  const { version, license, engines } = JSON.parse(readFileSync('package.json', 'utf8'));
  const manifest = {
    name: '@myshell/sdk',
    version,
    description: 'The base command, errors and test host for plugins of myshell',
    license,
    type: 'module',
    engines,
    exports: { '.': entry('index'), './testing': entry('testing') },
    peerDependencies: { '@oclif/core': '^4' },
  };
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`);
  copyFileSync('LICENSE', join(FOLDER, 'LICENSE'));
  writeTypes();
  await build({
    entryPoints: ['index.ts', 'testing.ts'].map((file) => join(SOURCE, file)),
    outdir: FOLDER,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    banner: { js: BANNER },
    plugins: [sharedOclif],
  });
  const files = readdirSync(FOLDER).map((file) => `package/${file}`);
  await create(
    { file: 'dist/myshell-sdk.tgz', cwd: 'dist', gzip: true, portable: true, noMtime: true },
    files,
  );
  rmSync(FOLDER, { recursive: true });
}

import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundleDeferred, leanOclif, sharedOclif } from './oclif.js';

// What CommonJS dependencies expect to find around them.
const BANNER = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __filename = import.meta.filename, __dirname = import.meta.dirname;`;

// Dependencies load these only for features that myshell does not use.
const UNUSED = ['typescript', 'ts-node', 'tsx', 'js-yaml', 'import-fresh', 'parse-json'];

/** Each file under `src/commands/`, `src/hooks/` and `src/workers/`, and `src/settings.ts`. */
function entryPoints(root) {
  return ['commands', 'hooks', 'workers']
    .map((name) => join(root, 'src', name))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .concat(join(root, 'src/settings.ts'))
    .filter((file) => file.endsWith('.ts') && existsSync(file));
}

async function compile(options) {
  const { metafile } = await build({
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: 'none',
    banner: { js: BANNER },
    external: UNUSED,
    metafile: true,
    logLevel: 'warning',
    ...options,
  });
  return metafile;
}

/** Bundles one package into its dist/, and gives the files that went in. */
export async function bundle(root) {
  const outdir = join(root, 'dist');
  rmSync(outdir, { recursive: true, force: true });
  if (entryPoints(root).length === 0) return [];
  const layout = { outbase: join(root, 'src'), outdir, chunkNames: 'chunks/[name]-[hash]' };
  const builds = [compile({ entryPoints: entryPoints(root), ...layout, plugins: [sharedOclif] })];
  if (root === '.') {
    // Bundled with the commands, it would be cut into many small files, and each costs every call.
    builds.push(
      compile({ entryPoints: ['src/main.ts'], outdir: 'dist/cli', plugins: [leanOclif] }),
      bundleDeferred(),
    );
  }
  const outputs = (await Promise.all(builds)).flatMap((metafile) => Object.values(metafile.outputs));
  return outputs.flatMap(({ inputs }) => Object.keys(inputs));
}

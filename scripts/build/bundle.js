import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

// What CommonJS dependencies expect to find around them.
const BANNER = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url), __filename = import.meta.filename, __dirname = import.meta.dirname;`;

// Dependencies load these only for features that myshell does not use.
const UNUSED = ['typescript', 'ts-node', 'tsx', 'js-yaml', 'import-fresh', 'parse-json'];

/** Inside myshell a plugin takes the core's copy of oclif. Elsewhere it takes its peer's. */
const sharedOclif = {
  name: 'shared-oclif',
  setup(bundler) {
    bundler.onResolve({ filter: /^@oclif\/core$/ }, ({ path, namespace }) =>
      namespace === 'shared' ? { path, external: true } : { path, namespace: 'shared' },
    );
    bundler.onLoad({ filter: /./, namespace: 'shared' }, () => ({
      contents: `module.exports = globalThis[Symbol.for('myshell.oclif')] ?? require('@oclif/core');`,
    }));
  },
};

/** `src/main.ts`, and each file under `src/commands/`, `src/hooks/` and `src/workers/`. */
function entryPoints(root) {
  const under = (folder) =>
    existsSync(folder) ? readdirSync(folder, { recursive: true }).map((file) => join(folder, file)) : [];
  const files = ['commands', 'hooks', 'workers'].flatMap((folder) => under(join(root, 'src', folder)));
  return [join(root, 'src/main.ts'), ...files].filter((file) => file.endsWith('.ts') && existsSync(file));
}

/** Bundles one package into its dist/, and gives the files that went in. */
export async function bundle(root) {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  if (entryPoints(root).length === 0) return [];
  const { metafile } = await build({
    entryPoints: entryPoints(root),
    outbase: join(root, 'src'),
    outdir: join(root, 'dist'),
    chunkNames: 'chunks/[name]-[hash]',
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
    plugins: root === '.' ? [] : [sharedOclif],
    metafile: true,
    logLevel: 'warning',
  });
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}

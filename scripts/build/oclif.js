// How oclif is bundled: once, in the core, without loading what a plain call never uses.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { build } from 'esbuild';

// oclif requires these at start, but needs them only for help, spinners and finding plugins.
const DEFERRED = [
  'cli-spinners',
  'ejs',
  'lilconfig',
  'minimatch',
  'string-width',
  'tinyglobby',
  'widest-line',
  'wrap-ansi',
];
const DEFERRED_BUILTINS = ['node:child_process', 'node:perf_hooks', 'node:readline'];

const onFirstUse = (file) => `
  const load = () => __createRequire(__filename)(${JSON.stringify(file)});
  module.exports = new Proxy(function () {}, {
    get: (_, key) => (key === '__esModule' ? undefined : load()[key]),
    apply: (_, self, args) => load().apply(self, args),
  });`;

const STAND_INS = new Map([
  ...DEFERRED.map((name) => [name, onFirstUse(`../deferred/${name}.cjs`)]),
  ...DEFERRED_BUILTINS.map((name) => [name, onFirstUse(name)]),
  // Only for oclif's check of its own package.json, which a bundle does not have.
  ['semver', ''],
  ['wsl-utils', `export const isWsl = /microsoft/i.test(process.getBuiltinModule('os').release());`],
]);

const PATCHES = {
  // The first localeCompare loads collation tables, which takes 12 ms. Command ids need none.
  'plugin.js': [['a.id.localeCompare(b.id)', '(a.id < b.id ? -1 : 1)']],
  // Both take time by the square of the operands, and the sort also reorders `a b a`.
  'parse.js': [
    ['[this._argTokens.length]', '[(this.operands = (this.operands ?? -1) + 1)]'],
    ['argv: unsortedArgv.sort(', 'argv: unsortedArgv.length === argv.length ? argv : unsortedArgv.sort('],
  ],
};

function patched(source, [from, to]) {
  if (!source.includes(from))
    throw new Error(`oclif no longer has "${from}". Check the patches in ${import.meta.filename}.`);
  return source.replace(from, to);
}

export const leanOclif = {
  name: 'lean-oclif',
  setup(bundler) {
    bundler.onResolve({ filter: /^[a-z]/ }, ({ path, importer }) =>
      importer.includes('/@oclif/core/lib/') && STAND_INS.has(path) ? { path, namespace: 'lean' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'lean' }, ({ path }) => ({ contents: STAND_INS.get(path) }));
    bundler.onLoad({ filter: /@oclif\/core\/lib\/(config\/plugin|parser\/parse)\.js$/ }, ({ path }) => ({
      contents: PATCHES[basename(path)].reduce(patched, readFileSync(path, 'utf8')),
    }));
  },
};

export async function bundleDeferred() {
  const { resolve } = createRequire(import.meta.resolve('@oclif/core'));
  const { metafile } = await build({
    entryPoints: Object.fromEntries(DEFERRED.map((name) => [name, resolve(name)])),
    outdir: 'dist/deferred',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    minify: true,
    metafile: true,
  });
  return metafile;
}

/** Inside myshell a plugin takes the core's copy of oclif. Elsewhere it takes its peer's. */
export const sharedOclif = {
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

// Bundles each command with all that it imports, so that installing the plugin fetches nothing else.
import { rmSync, writeFileSync } from 'node:fs';
import { Plugin, settings } from '@oclif/core';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ['src/commands/**/*.ts'],
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  // A CommonJS dependency needs a `require`.
  banner: {
    js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
  },
});

// The manifest lets myshell give help and Tab completion without loading a command.
settings.enableAutoTranspile = false;
const plugin = new Plugin({ root: process.cwd(), ignoreManifest: true, errorOnManifestCreate: true });
await plugin.load();
writeFileSync('oclif.manifest.json', JSON.stringify(plugin.manifest));

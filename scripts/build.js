// Builds the core and every plugin, or only those named: node scripts/build.js [core] [PLUGIN...]
import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from './build/bundle.js';
import { writeManifest } from './build/manifest.js';
import { writeNotices } from './build/notices.js';
import { writeSchema } from './build/schema.js';
import { packSdk } from './build/sdk.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : ['core', ...readdirSync('plugins')]) {
  const root = name === 'core' ? '.' : join('plugins', name);
  const inputs = await bundle(root);
  if (inputs.length === 0) continue;
  writeNotices(root, inputs);
  await writeManifest(root);
  if (name === 'core') await Promise.all([writeSchema(), packSdk()]);
}

// Inits and the index of commands watch this folder alone, for the core and all its plugins.
if (existsSync('dist')) utimesSync('dist', new Date(), new Date());

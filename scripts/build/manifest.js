import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Plugin, settings } from '@oclif/core';

settings.enableAutoTranspile = false;

/** Writes the list of a package's commands, so that nothing need load them to know them. */
export async function writeManifest(root) {
  const options = { ignoreManifest: true, errorOnManifestCreate: true, respectNoCacheDefault: true };
  const plugin = new Plugin({ root: resolve(root), type: 'link', ...options });
  await plugin.load();
  writeFileSync(join(root, 'oclif.manifest.json'), JSON.stringify(plugin.manifest));
}

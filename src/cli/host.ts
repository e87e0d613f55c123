import { join } from 'node:path';
import { configDir, dataDir, stateDir } from '../config/paths.js';
import type { Host } from '../sdk/host.js';

/** The Host of one plugin. The config is parsed only if the plugin asks for it. */
export function hostFor(plugin: string): Host {
  return {
    dirs: {
      config: configDir(),
      data: join(dataDir(), 'plugin-data', plugin),
      state: join(stateDir(), 'plugins', plugin),
    },
    async settings(schema) {
      const { readSettings } = await import('../config/plugin-settings.js');
      return readSettings(plugin, schema);
    },
    async saveSetting(key, value, { local = false } = {}) {
      const { saveSetting } = await import('../config/plugin-settings.js');
      await saveSetting(plugin, key, value, local);
    },
  };
}

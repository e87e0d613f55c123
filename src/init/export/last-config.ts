// The settings of the last build. While the config is broken, an export is made from these.
import { join } from 'node:path';
import { type Layer, layerFile, type LayerName } from '../../config/layer.js';
import { type Config, configOf } from '../../config/load.js';
import { machineDir } from '../../config/paths.js';
import type { Settings } from '../../config/schema.js';
import { writeAtomic } from '../../lib/atomic.js';
import { MIB, readText } from '../../lib/read.js';

const file = (): string => join(machineDir(), 'export', 'config.json');

/** Of the local layer, an export reads only `plugins`. */
export function rememberConfig({ shared, local }: Config): void {
  const layers = [shared.settings, { plugins: local.settings.plugins }];
  writeAtomic(file(), JSON.stringify(layers), { mode: 0o600, durable: false });
}

export function lastBuiltConfig(): Config | undefined {
  const layer = (name: LayerName, settings: Settings): Layer => ({
    file: layerFile(name),
    settings,
    files: [],
    watch: [],
  });
  try {
    const [shared, local] = JSON.parse(readText(file(), 256 * MIB) ?? '') as [Settings, Settings];
    return configOf(layer('config', shared), layer('config_local', local));
  } catch {
    return undefined;
  }
}

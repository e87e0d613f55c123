import type { Schema } from '../sdk/host.js';
import { changeConfig } from './change.js';
import { type ConfigError, problemIn } from './file.js';
import { type Config, loadConfig, pluginSettings } from './load.js';
import { explain, type Problem } from './problems.js';
import { respell, valueAt } from './shape.js';

export async function readSettings<T>(plugin: string, schema: Schema<T>): Promise<T> {
  const config = loadConfig();
  const result = await schema['~standard'].validate(respell(schema, pluginSettings(config, plugin)));
  if (!result.issues) return result.value;
  const problem = explain(schema, result.issues[0] ?? { message: 'these settings are wrong' });
  throw settingError(config, plugin, problem);
}

/** Names the file and the line of a problem in a plugin's settings. */
export function settingError(config: Config, plugin: string, { path, message }: Problem): ConfigError {
  const fullPath = ['plugins', plugin, ...path];
  const files = [...config.shared.files, ...config.local.files];
  // A key that is required and missing is in no file, but the map that lacks it is.
  const holder = fullPath
    .map((_key, index) => fullPath.slice(0, index + 1))
    .flatMap((above) => files.filter(({ settings }) => valueAt(settings, above) !== undefined))
    .at(-1);
  return problemIn(holder ?? { file: config.shared.file, text: '' }, { path: fullPath, message });
}

export async function saveSetting(
  plugin: string,
  key: string | string[],
  value: unknown,
  local: boolean,
): Promise<void> {
  const path = ['plugins', plugin, ...(typeof key === 'string' ? key.split('.') : key)];
  await changeConfig((draft) => draft.edit(local ? 'config_local' : 'config', [[path, value]]));
}

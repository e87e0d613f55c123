import type { Schema } from '../sdk/host.js';
import { editLayer } from './edit.js';
import { problemIn } from './layer.js';
import { loadConfig, pluginSettings } from './load.js';
import { explain } from './problems.js';
import { respell, valueAt } from './shape.js';

export async function readSettings<T>(plugin: string, schema: Schema<T>): Promise<T> {
  const config = loadConfig();
  const result = await schema['~standard'].validate(respell(schema, pluginSettings(config, plugin)));
  if (!result.issues) return result.value;
  const { path, message } = explain(schema, result.issues[0] ?? { message: 'these settings are wrong' });
  const fullPath = ['plugins', plugin, ...path];
  const layer = valueAt(config.local.settings, fullPath) === undefined ? config.shared : config.local;
  throw problemIn(layer, { path: fullPath, message });
}

export function saveSetting(plugin: string, key: string | string[], value: unknown, local: boolean): void {
  const path = ['plugins', plugin, ...(typeof key === 'string' ? key.split('.') : key)];
  editLayer(local ? 'config_local' : 'config', [[path, value]]);
}

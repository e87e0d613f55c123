// The settings of a shell plugin travel as variables. Those that hold a secret must not.
import { type Config, pluginEntry, pluginSettings } from '../../config/load.js';
import { isMap } from '../../config/shape.js';
import { isSecretSetting } from '../../lib/secrets.js';
import type { Plugin } from '../../plugins/catalogue.js';

/** Adds a warning for each setting that it takes out. */
export function withoutSecretSettings(config: Config, plugins: Plugin[], warnings: string[]): Config {
  const cleaned = (settings: Record<string, unknown>, above: string): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(settings).flatMap(([key, value]): [string, unknown][] => {
        if (isMap(value) && !isSecretName(key)) return [[key, cleaned(value, `${above}.${key}`)]];
        if (!holdsSecret(key, value)) return [[key, value]];
        warnings.push(`${above}.${key} seems to hold a secret, so it stays on this host.`);
        return [];
      }),
    );

  const entries = { ...config.merged.plugins };
  for (const { name, shell } of plugins) {
    const settings = pluginSettings(config, name);
    if (shell.length === 0 || Object.keys(settings).length === 0) continue;
    const ours = Object.entries(pluginEntry(config, name)).filter(([key]) => !(key in settings));
    entries[name] = { ...Object.fromEntries(ours), ...cleaned(settings, `plugins.${name}`) };
  }
  return { ...config, merged: { ...config.merged, plugins: entries } };
}

/** Whether all below this key is secret, as under `tokens`. */
function isSecretName(key: string): boolean {
  return isSecretSetting(key.replace(/(?<!s)s$/i, ''), 'any text');
}

function holdsSecret(key: string, value: unknown): boolean {
  if (typeof value === 'string' || typeof value === 'number') return isSecretSetting(key, String(value));
  if (typeof value !== 'object' || value === null) return false;
  return isSecretName(key) || Object.entries(value).some(([name, inner]) => holdsSecret(name, inner));
}

// A key and a value from the command line, checked against the config's schema or a plugin's.
import type { Edit } from '../config/edit.js';
import { parseKey, parseValue } from '../config/keys.js';
import { configUnlessBroken } from '../config/load.js';
import { formatKey } from '../config/problems.js';
import { configSchema } from '../config/schema.js';
import { isMap, type KeyPath, respellPath, typesAt } from '../config/shape.js';
import { didYouMean } from '../lib/nearest.js';
import { warn } from '../lib/warn.js';
import { loadCatalogue, type Plugin } from '../plugins/catalogue.js';
import { UsageError } from '../sdk/errors.js';
import { declaredSchema, ENTRY_KEYS, problemWith } from './plugin-settings.js';

export async function parseSetting(key: string, text: string): Promise<Edit> {
  const path = parseKey(key);
  const value = parseValue(text, typesAt(configSchema, path));
  const [section, name, ...inner] = path;
  const isOwn = (one: unknown): boolean => !ENTRY_KEYS.includes(String(one).toLowerCase());
  // Removing a wrong key must stay possible.
  if (section !== 'plugins' || name === undefined || value === null || !isOwn(inner[0])) return [path, value];
  const plugin = findPlugin(String(name), inner.length > 0);
  if (!plugin) return [path, value];

  if (inner.length === 0) {
    const entries = Object.entries(isMap(value) ? value : {});
    for (const [one, its] of entries) if (isOwn(one) && its !== null) await check(plugin, [one], its);
    return [path, value];
  }
  const schema = (await declaredSchema(plugin)) ?? {};
  const spelled = respellPath(schema, inner).map((one, depth, all) =>
    /^\d+$/.test(String(one)) && typesAt(schema, all.slice(0, depth)).includes('array') ? Number(one) : one,
  );
  const typed = parseValue(text, typesAt(schema, spelled));
  // Only the item is at hand, so it is checked as its list's first.
  await check(
    plugin,
    spelled.map((one) => (typeof one === 'number' ? 0 : one)),
    typed,
  );
  return [[section, name, ...spelled], typed];
}

async function check(plugin: Plugin, path: KeyPath, value: unknown): Promise<void> {
  const problem = await problemWith(plugin, path, value);
  if (!problem || problem.message === 'this key is required.') return;
  throw new UsageError(`${formatKey(['plugins', plugin.name, ...problem.path])}: ${problem.message}`);
}

function findPlugin(name: string, tellIfMissing: boolean): Plugin | undefined {
  const { plugins } = loadCatalogue(configUnlessBroken());
  const found = plugins.find((one) => one.name === name);
  // Its settings may come before it does.
  const hint = didYouMean(
    name,
    plugins.map((one) => one.name),
  );
  if (!found && hint && tellIfMissing) warn(`There is no plugin "${name}" yet.${hint}`);
  return found;
}

// Asks shell plugins what they add to an export: the names of `env` that travel, and parts of their own.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Config, pluginSettings } from '../../config/load.js';
import { settingError } from '../../config/plugin-settings.js';
import { explain } from '../../config/problems.js';
import { respell } from '../../config/shape.js';
import type { ExportShare, ForExport } from '../../lib/export-share.js';
import { loadCatalogue, type Plugin } from '../../plugins/catalogue.js';
import type { Schema } from '../../sdk/host.js';

interface Sharing {
  settingsSchema: Schema<unknown>;
  forExport: ForExport<unknown>;
}

/** The shares of all plugins as one. With `lenient`, a wrong setting is passed over, and not an error. */
export async function collectShares(config: Config, lenient: boolean): Promise<ExportShare> {
  const all: ExportShare = { env: [], parts: {}, watch: [], warnings: [] };
  for (const plugin of loadCatalogue(config).plugins) {
    const sharing = await sharingOf(plugin);
    if (!sharing) continue;
    const settings = await checkedSettings(config, plugin.name, sharing.settingsSchema, lenient);
    const { env, parts, watch, warnings } = await sharing.forExport(settings, plugin.root);
    // `myshell export` has its variables also while the plugin that names them is off.
    all.env.push(...env);
    if (plugin.state !== 'on') continue;
    for (const [name, text] of Object.entries(parts)) all.parts[join('plugins', plugin.name, name)] = text;
    all.watch.push(...watch);
    all.warnings.push(...warnings);
  }
  return all;
}

async function sharingOf({ shell, root, state, origin }: Plugin): Promise<Sharing | undefined> {
  const file = join(root, 'dist/settings.js');
  if (shell.length === 0 || (state !== 'on' && origin !== 'bundled') || !existsSync(file)) return undefined;
  // A plugin that is broken says so when it is called.
  const module = (await import(pathToFileURL(file).href).catch(() => ({}))) as Partial<Sharing>;
  return module.forExport && module.settingsSchema ? (module as Sharing) : undefined;
}

async function checkedSettings(
  config: Config,
  name: string,
  schema: Schema<unknown>,
  lenient: boolean,
): Promise<unknown> {
  let settings = pluginSettings(config, name);
  for (;;) {
    const result = await schema['~standard'].validate(respell(schema, settings));
    if (!result.issues) return result.value;
    const problem = explain(schema, result.issues[0] ?? { message: 'these settings are wrong' });
    const wrong = String(problem.path[0]);
    if (!lenient || !(wrong in settings)) throw settingError(config, name, problem);
    settings = Object.fromEntries(Object.entries(settings).filter(([key]) => key !== wrong));
  }
}

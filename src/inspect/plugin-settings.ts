// Checks plugins' settings against what each declares, without running any of its commands.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Config, pluginSettings } from '../config/load.js';
import { settingError } from '../config/plugin-settings.js';
import { explain, keyHint, type Problem } from '../config/problems.js';
import { type KeyPath, respell } from '../config/shape.js';
import { nest } from '../config/splice.js';
import { didYouMean } from '../lib/nearest.js';
import { readText } from '../lib/read.js';
import { loadCatalogue, type Plugin } from '../plugins/catalogue.js';
import { SHELL_FILE_LIMIT } from '../plugins/functions.js';
import { commandsFolder, readPackage } from '../plugins/manifest.js';
import type { Schema, SchemaIssue } from '../sdk/host.js';

/** The keys of a plugin's entry that are myshell's. */
export const ENTRY_KEYS = ['enabled', 'from', 'version'];

/** A message, with its file and line, for each wrong setting of each plugin that is on. */
export async function settingsProblems(config: Config): Promise<string[]> {
  const messages: string[] = [];
  for (const plugin of loadCatalogue(config).plugins) {
    const settings = pluginSettings(config, plugin.name);
    if (plugin.state !== 'on' || Object.keys(settings).length === 0) continue;
    const problems = await problemsIn(plugin, settings);
    messages.push(...problems.map((problem) => settingError(config, plugin.name, problem).message));
  }
  return messages;
}

/** What is wrong with one setting. That others are missing is no fault: they may be set next. */
export async function problemWith(
  plugin: Plugin,
  path: KeyPath,
  value: unknown,
): Promise<Problem | undefined> {
  const problems = await problemsIn(plugin, nest(path, value) as Record<string, unknown>);
  return problems.find(
    (problem) =>
      problem.message.startsWith('unknown key') || path.every((key, depth) => problem.path[depth] === key),
  );
}

/** What the plugin exports as `settingsSchema` from the settings.js beside its commands' folder. */
export async function declaredSchema({ root }: Plugin): Promise<Schema<unknown> | undefined> {
  try {
    const file = join(root, dirname(commandsFolder(readPackage(join(root, 'package.json')))), 'settings.js');
    if (!existsSync(file)) return undefined;
    const { settingsSchema } = (await import(pathToFileURL(file).href)) as { settingsSchema?: object };
    return settingsSchema && '~standard' in settingsSchema ? (settingsSchema as Schema<unknown>) : undefined;
  } catch {
    // A plugin that is absent or broken says so when it is called.
    return undefined;
  }
}

async function problemsIn(plugin: Plugin, settings: Record<string, unknown>): Promise<Problem[]> {
  const schema = await declaredSchema(plugin);
  if (!schema) return nearMisses(plugin, Object.keys(settings));
  const { issues = [] } = await schema['~standard'].validate(respell(schema, settings));
  return issues.map((issue) => explainIssue(schema, issue));
}

function explainIssue(schema: object, issue: SchemaIssue): Problem {
  const problem = explain(schema, issue);
  // zod names the map, and lists the keys that it does not know.
  const [unknown] = (issue as { keys?: string[] }).keys ?? [];
  if (unknown !== undefined) return { path: [...problem.path, unknown], message: 'unknown key.' };
  const hint = problem.path.length === 1 ? didYouMean(String(problem.path[0]), ENTRY_KEYS) : '';
  const isUnexplained =
    problem.message.startsWith('unknown key') && !problem.message.includes('Did you mean');
  return hint && isUnexplained ? { ...problem, message: `unknown key.${hint}` } : problem;
}

/** With no schema, a key is wrong only if the plugin's shell code reads one like it, and not that one. */
function nearMisses(plugin: Plugin, keys: string[]): Problem[] {
  // Nothing tells what a stranger's commands read.
  if (plugin.state !== 'on' || (plugin.origin !== 'bundled' && Object.keys(plugin.commands).length > 0))
    return [];
  const asVariable = (key: string): string => key.replace(/\W/g, '_').toUpperCase();
  const code = plugin.shell
    .map((file) => readText(join(plugin.root, file), SHELL_FILE_LIMIT) ?? '')
    .join('\n');
  const variables = code.matchAll(new RegExp(`_myshell_${asVariable(plugin.name)}_(\\w+)`, 'g'));
  const read = [...variables].map(([, key = '']) => key);
  const known = [...read.map((key) => key.toLowerCase()), ...ENTRY_KEYS];
  return keys
    .filter(
      (key) => !read.some((one) => `${one}_`.startsWith(`${asVariable(key)}_`)) && didYouMean(key, known),
    )
    .map((key) => ({ path: [key], message: `unknown key.${keyHint(key, known)}` }));
}

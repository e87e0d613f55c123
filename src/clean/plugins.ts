// A plugin takes part through the command that its manifest names as `myshell.clean`.
import { basename, join } from 'node:path';
import * as v from 'valibot';
import { packageRoot } from '../config/paths.js';
import { reasonOf, run } from '../lib/programs.js';
import type { Plugin } from '../plugins/catalogue.js';
import { formerCopiesDir } from '../plugins/store.js';
import { Failure } from '../sdk/errors.js';
import { type Item, type Leftover, modifiedAt, pathsIn } from './leftover.js';

const TIME_TO_LIST = 120_000;
const itemsSchema = v.array(v.object({ what: v.string(), bytes: v.number(), onlyCopy: v.boolean() }));

export async function itemsOf(plugin: Plugin, age: number): Promise<Item[]> {
  const printed = await runCleaner(plugin, age, ['--dry-run'], TIME_TO_LIST);
  try {
    return v
      .parse(itemsSchema, JSON.parse(printed))
      .map((item) => ({ ...item, what: `${plugin.name}: ${item.what}` }));
  } catch {
    throw new Failure(`"${plugin.clean ?? ''}" printed no list of { what, bytes, onlyCopy }.`);
  }
}

export async function cleanPlugin(plugin: Plugin, age: number, onlyCopies: boolean): Promise<void> {
  await runCleaner(plugin, age, onlyCopies ? ['--only-copies'] : []);
}

async function runCleaner(
  { clean = '' }: Plugin,
  age: number,
  flags: string[],
  timeout?: number,
): Promise<string> {
  const words = [...clean.split(' '), '--older', `${Math.ceil(age / 1000)}s`, '--json', ...flags];
  const result = await run(process.execPath, [join(packageRoot, 'bin/myshell.js'), ...words], { timeout });
  if (result.failed) throw new Failure(reasonOf(result).replace(/^myshell: /, ''));
  return result.stdout;
}

/** The copies that an update or an uninstall set aside for `myshell undo`. */
export function formerCopies(cutoff: number): Leftover[] {
  return pathsIn(formerCopiesDir())
    .filter((path) => modifiedAt(path) < cutoff)
    .map((path) => ({
      what: `a former copy of the plugin ${basename(path)}`,
      onlyCopy: false,
      paths: [path],
    }));
}

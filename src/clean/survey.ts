// Finds all that could go, and removes what the user has agreed to.
import { configUnlessBroken } from '../config/load.js';
import { dataDir, stateDir } from '../config/paths.js';
import { messageOf } from '../lib/errors.js';
import { assertOwn } from '../lib/home.js';
import { withLock } from '../lib/lock.js';
import { warn } from '../lib/warn.js';
import { loadCatalogue, type Plugin } from '../plugins/catalogue.js';
import { oldBackups } from './backups.js';
import { unusedBuilds } from './built.js';
import { bytesIn, type Item, type Leftover, removeWhole } from './leftover.js';
import { cleanPlugin, formerCopies, itemsOf } from './plugins.js';
import { oldestShellStart } from './shells.js';

export interface Survey {
  cutoff: number;
  core: (Item & Leftover)[];
  plugins: { plugin: Plugin; items: Item[] }[];
  /** How many files stay only because a running shell may load them. */
  held: number;
}

/** `age` is in milliseconds. A plugin that fails is named, and costs only its own part. */
export async function survey(age: number): Promise<Survey> {
  const cutoff = Date.now() - age;
  const { leftovers, held } = await findLeftovers(cutoff);
  const plugins: Survey['plugins'] = [];
  for (const plugin of loadCatalogue(configUnlessBroken()).plugins) {
    if (plugin.state !== 'on' || !plugin.clean) continue;
    await attempt(plugin.name, async () => void plugins.push({ plugin, items: await itemsOf(plugin, age) }));
  }
  return { cutoff, core: leftovers.map((one) => ({ ...one, bytes: bytesOf(one.paths) })), plugins, held };
}

export function itemsIn({ core, plugins }: Survey): Item[] {
  return [...core, ...plugins.flatMap(({ items }) => items)].map(({ what, bytes, onlyCopy }) => ({
    what,
    bytes,
    onlyCopy,
  }));
}

/** Gives what was removed. */
export async function removeSurveyed(
  { cutoff, core, plugins }: Survey,
  onlyCopies: boolean,
): Promise<Item[]> {
  for (const dir of [dataDir(), stateDir()]) assertOwn(dir);
  const isAgreed = ({ onlyCopy }: Pick<Item, 'onlyCopy'>): boolean => onlyCopies || !onlyCopy;
  const removed: Item[] = [];
  // The question may have waited for hours, while shells started and files changed.
  const { leftovers } = await findLeftovers(cutoff);
  const stillFree = new Set(leftovers.filter(isAgreed).flatMap(({ paths }) => paths));
  for (const { what, onlyCopy, lock, paths: shown } of core.filter(isAgreed)) {
    const paths = shown.filter((path) => stillFree.has(path));
    if (paths.length === 0) continue;
    await attempt(what, async () => {
      const bytes = bytesOf(paths);
      if (lock) await withLock(lock, () => paths.forEach(removeWhole));
      else paths.forEach(removeWhole);
      removed.push({ what, bytes, onlyCopy });
    });
  }
  for (const { plugin, items } of plugins) {
    if (!items.some(isAgreed)) continue;
    await attempt(plugin.name, async () => {
      await cleanPlugin(plugin, Date.now() - cutoff, onlyCopies && items.some(({ onlyCopy }) => onlyCopy));
      removed.push(...items.filter(isAgreed));
    });
  }
  return removed;
}

async function findLeftovers(cutoff: number): Promise<{ leftovers: Leftover[]; held: number }> {
  const { leftovers, held } = unusedBuilds(cutoff, await oldestShellStart());
  return { leftovers: [...oldBackups(cutoff), ...leftovers, ...formerCopies(cutoff)], held };
}

function bytesOf(paths: string[]): number {
  return paths.reduce((sum, path) => sum + bytesIn(path), 0);
}

async function attempt(name: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    warn(`${name}: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}

// Which commit each git module is held at, and getting it onto this host.
import { existsSync } from 'node:fs';
import * as v from 'valibot';
import { readLock, updateLock } from '../config/lock.js';
import { dataDir } from '../config/paths.js';
import { messageOf } from '../lib/errors.js';
import { assertOwn } from '../lib/home.js';
import { interruptible } from '../lib/interrupt.js';
import { runTasks } from '../lib/progress.js';
import type { Module } from './entries.js';
import { checkoutDir, fetchCheckout } from './checkouts.js';

const AT_ONCE = 8;

type Pinned = Pick<Module, 'entry' | 'local'>;

const pinSchema = v.object({ commit: v.pipe(v.string(), v.regex(/^[\da-f]{40,64}$/, 'expected a commit')) });

/** Modules from one repository and ref share a pin. */
export function pinName({ entry: { git, ref } }: Pinned): string {
  return `${git ?? ''}${ref ? `#${ref}` : ''}`;
}

export function pinOf(module: Pinned): string | undefined {
  return readLock('modules', pinSchema, module).get(pinName(module))?.commit;
}

/** Where a git module's files are, or would be once fetched. Undefined until it is pinned. */
export function checkoutOf(module: Pinned): string | undefined {
  const commit = pinOf(module);
  return commit && checkoutDir(module.entry.git ?? '', commit);
}

export function isUnfetched(module: Pinned): boolean {
  return Boolean(module.entry.git) && !existsSync(checkoutOf(module) ?? '');
}

export async function setPin(module: Module, commit: string | undefined): Promise<void> {
  await updateLock('modules', { [pinName(module)]: commit === undefined ? undefined : { commit } }, module);
}

export interface Fetched {
  module: Module;
  commit?: string;
  problem?: string;
}

/** Fetches in parallel, each repository once: the ref that `wanted` gives. Pins stay as they are. */
export async function fetchAll(
  modules: Module[],
  wanted: (module: Module) => string | undefined,
): Promise<Fetched[]> {
  if (modules.length === 0) return [];
  assertOwn(dataDir());
  const keyOf = (module: Module): string => `${pinName(module)} ${wanted(module) ?? ''}`;
  const distinct = [...new Map(modules.map((module) => [keyOf(module), module])).values()];
  const outcomes = await interruptible((signal) => {
    const tasks = distinct.map((module) => ({
      title: `Fetching ${pinName(module)}`,
      run: () => fetchCheckout(module.entry.git ?? '', wanted(module), signal),
    }));
    return runTasks(tasks, AT_ONCE);
  });
  if (process.exitCode && Number(process.exitCode) > 128) process.exit();
  return modules.map((module) => {
    const outcome = outcomes?.[distinct.findIndex((one) => keyOf(one) === keyOf(module))];
    if (outcome?.status === 'fulfilled') return { module, commit: outcome.value };
    return {
      module,
      problem: `Could not fetch the module ${module.name} from ${pinName(module)}: ${messageOf(outcome?.reason)}`,
    };
  });
}

/** Gets every git module that this host lacks, at its pin if it has one. Gives what went wrong. */
export async function fetchMissing(modules: Module[]): Promise<string[]> {
  const missing = modules.filter(isUnfetched);
  const fetched = await fetchAll(missing, (module) => pinOf(module) ?? module.entry.ref ?? undefined);
  for (const { module, commit } of fetched) if (commit) await setPin(module, commit);
  return fetched.flatMap(({ problem }) => problem ?? []);
}

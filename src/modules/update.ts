import { existsSync } from 'node:fs';
import { loadConfig } from '../config/load.js';
import { messageOf } from '../lib/errors.js';
import { remoteCommit } from '../lib/git.js';
import { type Recordings, recordModules } from './all.js';
import { allModules, type Module } from './entries.js';
import { pruneCheckouts, urlOf } from './checkouts.js';
import { checkoutOf, fetchAll, type Fetched, pinName, pinOf, setPin } from './pins.js';

export interface Update {
  name: string;
  from: string | null;
  to: string | null;
  problem?: string;
}

const refOf = ({ entry }: Module): string | undefined => entry.ref ?? undefined;

export async function outdatedModules(modules: Module[]): Promise<Update[]> {
  return Promise.all(
    modules.map(async (module) => {
      const { name } = module;
      const from = pinOf(module) ?? null;
      try {
        // A ref that the remote does not list is a commit, which stays.
        return { name, from, to: (await remoteCommit(urlOf(module.entry.git ?? ''), refOf(module))) ?? from };
      } catch (error) {
        return { name, from, to: from, problem: `Could not reach ${pinName(module)}: ${messageOf(error)}` };
      }
    }),
  );
}

/**
 * Moves the pin of each git module to what its ref has now. One that cannot be fetched, or no longer loads, stays.
 * A dry run only asks the remotes.
 */
export async function updateModules(wanted: Module[], { dryRun = false } = {}): Promise<Update[]> {
  const modules = wanted.filter(({ entry }) => entry.git);
  if (dryRun || modules.length === 0) return outdatedModules(modules);
  const failedBefore = failures(await recordModules(loadConfig()));
  const old = new Map(modules.map((module) => [module, pinOf(module)]));
  const fetched = await fetchAll(modules, refOf);
  for (const { module, commit } of fetched) if (commit) await setPin(module, commit);

  const failedNow = failures(await recordModules(loadConfig()));
  const all = allModules(loadConfig());
  const judge = async ({ module, problem }: Fetched): Promise<string | undefined> => {
    const sharers = all.filter((other) => pinName(other) === pinName(module));
    const broken = sharers.find(({ name }) => failedNow.has(name) && !failedBefore.has(name));
    if (!broken) return problem;
    await setPin(module, old.get(module));
    return `The module ${module.name} stays as it was, since the new ${broken.name} fails: ${failedNow.get(broken.name) ?? ''}.`;
  };
  const updates: Update[] = [];
  for (const one of fetched) {
    const problem = await judge(one);
    updates.push({
      name: one.module.name,
      from: old.get(one.module) ?? null,
      to: pinOf(one.module) ?? null,
      problem,
    });
  }
  pruneCheckouts(
    all.flatMap((module) => (module.entry.git && checkoutOf(module)) || []).filter((dir) => existsSync(dir)),
  );
  return updates;
}

function failures(recordings: Recordings): Map<string, string> {
  return new Map(
    Object.values(recordings)
      .flat()
      .flatMap(({ name, load, why }) => (load === 'failed' ? [[name, why]] : [])),
  );
}

// Makes this host match the config and the lock.
import * as v from 'valibot';
import { readLock, updateLock } from '../../config/lock.js';
import { compareVersions } from '../catalogue.js';
import { currentLock, type Declared, namesSource } from '../declared.js';
import { fetchPackage } from '../fetch/fetch.js';
import type { Workspace } from '../fetch/workspace.js';
import { assemble, skippedScripts } from '../install/assemble.js';
import { commit } from '../install/commit.js';
import { examine } from '../install/package.js';
import { readManifest } from '../manifest.js';
import { activate, copyRoot, isActive, keep, prune, remove, storedNames } from '../store.js';
import { assertIsNamed, assertNameIsFree } from './names.js';
import { type PluginResult, versionLabel } from './result.js';
import type { Change } from './session.js';
import { Situation } from './situation.js';

export interface SyncOptions {
  dryRun: boolean;
  allowScripts: boolean;
}

/** With no names it also removes what the config no longer has. */
export function planSync(
  situation: Situation,
  typed: string[],
  { dryRun, allowScripts }: SyncOptions,
): Change[] {
  const names = situation.names(typed);
  const chosen = ({ name }: Declared): boolean =>
    typed.length > 0 ? names.includes(name) : situation.plugin(name).state !== 'off';
  const installs = situation.declared
    .filter((declared) => chosen(declared) && needsSync(declared, situation))
    .map((declared): Change => {
      const { name } = declared;
      const locked = currentLock(declared);
      const version = locked && versionLabel(locked);
      if (dryRun) return { name, run: () => ({ name, action: 'missing', version }) };
      const title = `Installing ${name} ${version ?? `from ${declared.wanted.from}`}`;
      return { name, title, run: (workspace) => syncOne(declared, workspace, allowScripts) };
    });
  return typed.length > 0 ? installs : [...installs, ...removals(situation, dryRun)];
}

export function needsSync(declared: Declared, situation: Situation): boolean {
  const { name, source } = declared;
  const locked = currentLock(declared);
  if (source?.kind === 'link') return false;
  if (!locked) return true;
  const bundled = situation.bundled(name);
  if (bundled && compareVersions(bundled.version, locked.version) >= 0) return false;
  return !isActive(name, locked) || readManifest(copyRoot(name, locked)).problem !== undefined;
}

export async function syncOne(
  declared: Declared,
  workspace: Workspace,
  allowScripts: boolean,
): Promise<PluginResult> {
  const { name, wanted, local } = declared;
  const locked = currentLock(declared);
  const asLocked = locked && (!allowScripts || locked.allowScripts);
  // An install that was killed at its last step has left a whole copy.
  if (asLocked && !readManifest(copyRoot(name, locked)).problem) {
    activate(name, locked);
    prune(name, workspace.dir);
    return { name, action: 'installed', version: versionLabel(locked) };
  }

  const fetched = await fetchPackage(wanted, workspace, locked);
  const candidate = examine(fetched.folder, wanted.from);
  assertIsNamed(name, candidate);
  const situation = new Situation();
  if (situation.bundled(name)) assertNameIsFree(candidate, situation);
  // The lock's leave to run scripts is for exactly these files and dependencies.
  const options = { allowScripts: locked?.allowScripts ?? allowScripts, pinned: locked?.dependencies };
  const assembled = await assemble(fetched, candidate, workspace, options);
  if (asLocked) {
    keep(name, locked, assembled.copy, workspace.dir);
    activate(name, locked);
    prune(name, workspace.dir);
  } else {
    await commit(name, assembled, local, {}, workspace.dir);
  }
  const notes = assembled.skipped.length > 0 ? [skippedScripts(assembled.skipped)] : [];
  return { name, action: 'installed', version: versionLabel(assembled.locked), notes };
}

function removals(situation: Situation, dryRun: boolean): Change[] {
  const unwantedIn = (layer: 'shared' | 'local'): string[] =>
    [...readLock('plugins', v.unknown(), { local: layer === 'local' }).keys()].filter(
      (name) => !namesSource(situation.config, layer, name),
    );
  const [shared, local] = [unwantedIn('shared'), unwantedIn('local')];
  const copies = storedNames().filter((name) => !situation.declaration(name));
  return [...new Set([...shared, ...local, ...copies])].sort().map((name) => ({
    name,
    async run({ dir }) {
      if (dryRun) return { name, action: 'unwanted' };
      if (shared.includes(name)) await updateLock('plugins', { [name]: undefined });
      if (local.includes(name)) await updateLock('plugins', { [name]: undefined }, { local: true });
      if (copies.includes(name)) remove(name, dir);
      return { name, action: 'removed' };
    },
  }));
}

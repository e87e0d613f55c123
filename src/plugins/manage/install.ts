import { changeConfig } from '../../config/change.js';
import { updateLock } from '../../config/lock.js';
import { fetchPackage } from '../fetch/fetch.js';
import type { Workspace } from '../fetch/workspace.js';
import { assemble, skippedScripts } from '../install/assemble.js';
import { applyEdits, commit } from '../install/commit.js';
import { examine } from '../install/package.js';
import type { Wanted } from '../source.js';
import type { Spec } from '../spec.js';
import { EntryEdits } from './edits.js';
import { assertNameIsFree, shadows } from './names.js';
import { type PluginResult, versionLabel } from './result.js';
import type { Change } from './session.js';
import { Situation } from './situation.js';
import { needsSync, syncOne } from './sync.js';

export interface InstallOptions {
  local: boolean;
  allowScripts: boolean;
}

export function installing(typed: string, spec: Spec, options: InstallOptions): Change {
  if ('known' in spec) return { name: typed, run: (workspace) => switchOn(spec.known, workspace, options) };
  return {
    name: typed,
    title: `Installing ${typed}`,
    run: (workspace) => install(spec.wanted, workspace, options),
  };
}

async function install(
  wanted: Wanted,
  workspace: Workspace,
  { local, allowScripts }: InstallOptions,
): Promise<PluginResult> {
  const fetched = await fetchPackage(wanted, workspace);
  const candidate = examine(fetched.folder, wanted.from);
  const { name } = candidate;
  assertNameIsFree(candidate, new Situation());
  const assembled = await assemble(fetched, candidate, workspace, { allowScripts });

  // Read anew: the user may have edited the config during the download.
  const situation = new Situation();
  const edits = new EntryEdits(situation.config, name)
    .source(wanted, local)
    .enable(true, local, !situation.bundled(name)?.optional);
  await commit(name, assembled, local, edits, workspace.dir);
  if (!local) await updateLock('plugins', { [name]: undefined }, { local: true });

  const { skipped, locked } = assembled;
  const notes = [...(skipped.length > 0 ? [skippedScripts(skipped)] : []), ...shadows(name, locked.version)];
  return { name, action: 'installed', version: versionLabel(locked), notes };
}

async function switchOn(
  name: string,
  workspace: Workspace,
  { local, allowScripts }: InstallOptions,
): Promise<PluginResult> {
  const situation = new Situation();
  const declared = situation.declaration(name);
  const isMissing =
    declared && (allowScripts || needsSync(declared, situation)) && declared.source?.kind !== 'link';
  const synced = isMissing ? await syncOne(declared, workspace, allowScripts) : undefined;
  const byDefault = !situation.bundled(name)?.optional;
  await changeConfig((draft) =>
    applyEdits(draft, new EntryEdits(draft.config, name).enable(true, local, byDefault)),
  );
  const { version, problem } = new Situation().plugin(name);
  return synced ?? { name, action: 'on', version, notes: problem ? [`It is broken: ${problem}.`] : [] };
}

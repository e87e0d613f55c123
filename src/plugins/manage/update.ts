import { pluginEntry } from '../../config/load.js';
import { Failure } from '../../sdk/errors.js';
import { compareVersions } from '../catalogue.js';
import { currentLock } from '../declared.js';
import { type Fetched, fetchPackage } from '../fetch/fetch.js';
import type { Workspace } from '../fetch/workspace.js';
import { assemble, skippedScripts } from '../install/assemble.js';
import { commit } from '../install/commit.js';
import { examine } from '../install/package.js';
import type { Locked } from '../locked.js';
import { EntryEdits } from './edits.js';
import { assertIsNamed, assertNameIsFree } from './names.js';
import { type PluginResult, versionLabel } from './result.js';
import type { Change } from './session.js';
import type { Situation } from './situation.js';
import type { SyncOptions } from './sync.js';

/** With no names: all that are on and have a source. A bundled plugin is looked up only when it is named. */
export function planUpdate(situation: Situation, typed: string[], options: SyncOptions): Change[] {
  const all = situation.declared
    .filter(({ name, source }) => source?.kind !== 'link' && situation.plugin(name).state !== 'off')
    .map(({ name }) => name);
  return (typed.length > 0 ? situation.names(typed) : all).map((name) => ({
    name,
    title: `Checking ${name}`,
    run: (workspace) => update(name, situation, workspace, options),
  }));
}

async function update(
  name: string,
  situation: Situation,
  workspace: Workspace,
  options: SyncOptions,
): Promise<PluginResult> {
  const plugin = situation.plugin(name);
  const declared = situation.declaration(name);
  if (plugin.origin === 'linked')
    throw new Failure(`It is linked to ${plugin.root}, so it is what that holds.`);
  const wanted = declared?.wanted ?? {
    from: plugin.packageName,
    version: pluginEntry(situation.config, name).version?.toString(),
  };
  const fetched = await fetchPackage(wanted, workspace);
  const candidate = examine(fetched.folder, wanted.from);
  assertIsNamed(name, candidate);
  assertNameIsFree(candidate, situation);

  const locked = declared && currentLock(declared);
  const isBundled = plugin.origin === 'bundled';
  const [previous, version] = labels(isBundled ? plugin : declared?.locked, { ...fetched, ...candidate });
  const isSame = locked?.digest === fetched.digest && locked.commit === fetched.commit;
  const isBehind = isBundled && compareVersions(candidate.version, plugin.version) <= 0;
  if (isSame || isBehind) return { name, action: 'unchanged', version: previous };
  if (options.dryRun) return { name, action: 'outdated', previous, version };
  if (declared?.locked?.allowScripts && !options.allowScripts) {
    throw new Failure(
      `It was installed with --allow-scripts. Pass that again to let those of ${version} run.`,
    );
  }

  const assembled = await assemble(fetched, candidate, workspace, options);
  const edits = declared ? {} : new EntryEdits(situation.config, name).source(wanted, false);
  await commit(name, assembled, declared?.local ?? false, edits, workspace.dir);
  const notes = assembled.skipped.length > 0 ? [skippedScripts(assembled.skipped)] : [];
  return { name, action: 'updated', previous, version, notes };
}

type Release = Pick<Locked, 'version'> & Partial<Pick<Fetched, 'commit' | 'digest'>>;

// A folder changes without a new version, and then only its digest tells old from new.
function labels(old: Release | undefined, next: Release): [string, string] {
  if (!old) return ['none', versionLabel(next)];
  if (old.version !== next.version || next.commit || !old.digest || old.digest === next.digest) {
    return [versionLabel(old), versionLabel(next)];
  }
  const byDigest = ({ version, digest = '' }: Release): string => `${version} (${digest.slice(0, 14)})`;
  return [byDigest(old), byDigest(next)];
}

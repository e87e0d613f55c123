import { chmodSync, copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { BadArchive } from '../archive/bad-archive.js';
import { Snapshot } from '../archive/snapshot.js';
import { assertNeverSynced } from '../connection.js';
import { rememberOthers } from '../forms/others.js';
import { SEALED_KEY } from '../forms/stored.js';
import { View } from '../forms/view.js';
import { MovedOn, type Remote } from '../remotes/remote.js';
import { type Line, lineOf } from '../report.js';
import { sameRules } from '../rules.js';
import { obtainKey } from '../secrets/key.js';
import type { Sync } from '../sync.js';
import { compareResults, EDITED_RESULT } from '../templates/results.js';
import { type Cargo, cargoFor } from './cargo.js';
import { NO_PASSPHRASE, planPush, type PushPlan } from './plan.js';
import { keepVersions, recordState } from './record.js';
import { holdsPrivateFiles, shipmentFor } from './shipment.js';
import { warningsFor } from './warnings.js';

export interface PushOptions {
  force: boolean;
  message?: string | undefined;
}

export interface Pushed {
  pushed: boolean;
  files: Line[];
  /** With `force`: what the remote held. */
  backup?: string | undefined;
  warnings: string[];
}

export async function push(sync: Sync, remote: Remote, { force, message }: PushOptions): Promise<Pushed> {
  const archive = await remote.fetch();
  if (!archive && !force) assertNeverSynced(sync);
  const snapshot = await Snapshot.read(sync, archive).catch((error: unknown) => {
    if (force && error instanceof BadArchive) return new Snapshot();
    throw error;
  });
  const prepare = async (): Promise<{ view: View; plan: PushPlan; cargo: Cargo; files: Line[] }> => {
    const view = await View.open(sync, snapshot, { ownRules: force });
    const plan = await planPush(sync, view, force);
    if (plan.movedOn && !force) throw new MovedOn();
    const cargo = cargoFor(sync, view, plan);
    return {
      view,
      plan,
      cargo,
      files: [...plan.decisions.flatMap(({ line }) => line ?? []), ...cargo.lines, ...plan.barred],
    };
  };
  const first = await prepare();
  const needsKey = !sync.dryRun && first.files.some(({ reason }) => reason?.endsWith(NO_PASSPHRASE));
  const { view, plan, cargo, files } =
    needsKey && (await obtainKey(sync, first.view)) ? await prepare() : first;
  files.push(...(await editedResults(sync, view)));

  const pushed =
    !snapshot.archive ||
    !sameRules(cargo.rules, view.remoteRules) ||
    [...cargo.loads.values()].some(({ from }) => from !== 'remote') ||
    [...snapshot.files.keys()].some((stored) => stored !== SEALED_KEY && !cargo.loads.has(stored));
  const warnings = pushed ? await warningsFor(sync, view, plan, cargo) : [];
  if (sync.dryRun) return { pushed, files, warnings };

  const backup = force && pushed && archive ? keep(sync, archive) : undefined;
  await rememberOthers(sync, view);
  const recordVersions = await keepVersions(sync, view, plan, cargo);
  const shipment = pushed ? await shipmentFor(sync, view, plan, cargo, message) : undefined;
  if (shipment) await remote.store(shipment);
  else if (holdsPrivateFiles(snapshot.files, [])) remote.makePrivate?.();
  recordVersions(message);
  recordState(sync, view, plan, cargo, shipment);
  return { pushed, files, backup, warnings };
}

async function editedResults(sync: Sync, view: View): Promise<Line[]> {
  const { items } = await compareResults(sync, view.layout);
  const edited = items.filter(
    ({ standing, base }) => base && ['changed', 'merging', 'conflict'].includes(standing),
  );
  return edited.map(({ name }) => lineOf(sync.places, 'edited', name, EDITED_RESULT));
}

function keep({ places, address }: Sync, archive: string): string {
  const folder = join(places.dirs.state, 'replaced');
  const stamp = new Date().toISOString().replaceAll(':', '');
  const file = join(folder, stamp + (address.kind === 'git' ? '.tar' : '.tar.gz'));
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  copyFileSync(archive, file);
  chmodSync(file, 0o600);
  return file;
}

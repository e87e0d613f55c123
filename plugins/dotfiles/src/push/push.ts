import { chmodSync, copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { BadArchive } from '../archive/bad-archive.js';
import { fingerprint, Snapshot } from '../archive/snapshot.js';
import { isDropped } from '../compare.js';
import { MovedOn, type Remote } from '../remotes/remote.js';
import type { Line } from '../report.js';
import { type Rules, sameRules } from '../rules.js';
import type { Sync } from '../sync.js';
import { planPush, type PushPlan } from './plan.js';
import { rulesToShip, shipmentFor } from './shipment.js';

export interface Pushed {
  pushed: boolean;
  files: Line[];
  /** With `force`: what the remote held. */
  backup?: string | undefined;
}

export async function push(sync: Sync, remote: Remote, force: boolean): Promise<Pushed> {
  const archive = await remote.fetch();
  const snapshot = await Snapshot.read(sync, archive).catch((error: unknown) => {
    if (force && error instanceof BadArchive) return new Snapshot();
    throw error;
  });
  const plan = planPush(sync, snapshot, force);
  if (plan.movedOn && !force) throw new MovedOn();

  const rules = rulesToShip(plan);
  const files = [...plan.decisions.flatMap(({ line }) => line ?? []), ...plan.barred];
  const pushed =
    !snapshot.archive ||
    !sameRules(rules, plan.remoteRules) ||
    plan.decisions.some(({ take, theirs }) => take === 'ours' || (take === 'neither' && theirs));
  if (sync.dryRun) return { pushed, files };

  const backup = force && pushed && archive ? keep(sync, archive) : undefined;
  if (pushed) await remote.store(await shipmentFor(plan, rules, snapshot));
  record(sync, plan, rules);
  return { pushed, files, backup };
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

function record({ state, synced }: Sync, { decisions }: PushPlan, rules: Rules): void {
  const shipped = decisions.flatMap((decision) => {
    const file = decision.take === 'neither' ? undefined : decision[decision.take];
    return file ? [[decision.name, file] as const] : [];
  });
  state.rules = new Map(rules);
  synced.rules = rules;
  synced.seen = fingerprint(new Map(shipped));
  synced.arriving.clear();
  synced.dropped.clear();
  for (const decision of decisions) {
    const { name, take, standing, base, ours } = decision;
    if (take === 'neither' && isDropped(decision)) synced.dropped.add(name);
    const stands = take === 'theirs' || synced.dropped.has(name);
    const agreed = take === 'ours' || standing === 'same' ? ours?.version : stands ? base : undefined;
    if (agreed) synced.base.set(name, agreed);
    else synced.base.delete(name);
    if (take !== 'theirs') synced.conflicts.delete(name);
  }
  state.save();
}

// What a push adds to the history and to the sync state.
import { fingerprint } from '../archive/snapshot.js';
import { isDropped } from '../compare.js';
import { Layout } from '../forms/layout.js';
import { parseStored, SEALED_KEY } from '../forms/stored.js';
import type { View } from '../forms/view.js';
import type { Kept } from '../history/history.js';
import { keepOurs, keepTheirs } from '../history/keep.js';
import { liveName, templateName } from '../names.js';
import { handOverBases, recordNewlyAgreed } from '../pull/install.js';
import type { Shipment } from '../remotes/remote.js';
import { agree } from '../state.js';
import type { Sync } from '../sync.js';
import { sweepTemplates } from '../templates/apply.js';
import { linkTarget, type Versioned } from '../version.js';
import type { Cargo } from './cargo.js';
import type { Decision, PushPlan } from './plan.js';

/** Keeps all that the push is about to send, replace or drop. Gives the function that records it as done. */
export async function keepVersions(
  sync: Sync,
  view: View,
  plan: PushPlan,
  cargo: Cargo,
): Promise<(message?: string) => void> {
  const { history } = sync;
  await recordNewlyAgreed(sync, view, plan.items);
  const leaving = plan.decisions.filter(({ take, theirs }) => theirs && take !== 'theirs');
  const isUnknown = ({ base, theirs }: Decision): boolean =>
    theirs?.version !== base || !(base && history.has(base));
  const wanted = leaving.filter((each) => each.take === 'neither' || isUnknown(each));
  const theirs = await keepTheirs(
    sync,
    view,
    wanted.map(({ name }) => name),
  );
  const last = (isWanted: (decision: Decision) => boolean): Kept[] =>
    leaving.filter(isWanted).flatMap(({ name }) => theirs.get(name) ?? []);
  history.record(
    'replaced',
    [...last(({ take }) => take === 'ours'), ...(await keepDroppedForms(sync, view, cargo))],
    { host: '' },
  );

  const sent = [...cargo.loads].flatMap(([stored, load]): Kept[] => {
    const { form } = parseStored(stored);
    if (load.from === 'here') return [{ ...keepOurs(sync, load.name, load), ...form }];
    return load.from === 'outbox'
      ? [{ name: nameOf(stored), version: load.version, mode: load.mode, ...form }]
      : [];
  });
  const rules = [...view.layout.rules].filter(([name]) => !cargo.rules.has(name));
  return (message) => {
    const details = { message, inGit: sync.address.kind === 'git' };
    history.record('pushed', sent, details);
    history.record(
      'deleted',
      last(({ take, standing }) => take === 'neither' && standing !== 'forgotten'),
      { ...details, rules },
    );
    history.record(
      'forgotten',
      last(({ standing }) => standing === 'forgotten'),
      details,
    );
  };
}

function nameOf(stored: string): string {
  const { name, form } = parseStored(stored);
  return form.template ? templateName(name) : name;
}

// Templates that became plain files, and other hosts' versions that were forgotten.
async function keepDroppedForms(sync: Sync, view: View, { loads }: Cargo): Promise<Kept[]> {
  const names = [...view.superseded.keys(), ...view.others.keys()].filter((stored) => !loads.has(stored));
  const kept: Kept[] = [];
  for (const [stored, content] of await view.snapshot.read(names)) {
    const { form } = parseStored(stored);
    const file = view.snapshot.files.get(stored);
    if (!file || linkTarget(file.version)) continue;
    // Without the key, the ciphertext is all that there is to keep.
    const clear = form.secret ? await sync.keyring.decrypt(content, stored).catch(() => undefined) : content;
    kept.push({
      ...sync.history.keep(clear ? nameOf(stored) : stored, clear ?? content, file.mode),
      ...form,
    });
  }
  return kept;
}

export function recordState(
  sync: Sync,
  view: View,
  { decisions }: PushPlan,
  cargo: Cargo,
  shipment?: Shipment,
): void {
  const { state, synced } = sync;
  const shipped = new Map<string, Versioned>();
  state.rules = new Map(cargo.rules);
  synced.rules = cargo.rules;
  synced.arriving.clear();
  synced.dropped.clear();
  for (const decision of decisions) {
    const { name, take, standing, base, ours } = decision;
    const file = take === 'neither' ? undefined : decision[take];
    if (file) shipped.set(name, file);
    if (take === 'neither' && isDropped(decision)) synced.dropped.add(name);
    const stands = take === 'theirs' || standing === 'locked' || synced.dropped.has(name);
    if (take === 'ours' || standing === 'same')
      agree(synced, name, ours?.version, view.layout.patternOf(name));
    else agree(synced, name, stands ? base : undefined, synced.patterns.get(liveName(name)));
    if (take !== 'theirs') synced.conflicts.delete(name);
  }
  synced.seen = fingerprint(shipped);
  if (shipment) rememberShipped(sync, view, cargo, shipment);
  for (const stored of state.outbox.keys()) if (!cargo.waiting.has(stored)) state.outbox.delete(stored);

  const layout = new Layout(cargo.rules, sync.host);
  handOverBases(sync, layout);
  state.save();
  sweepTemplates(sync, layout);
}

function rememberShipped(
  { state, history }: Sync,
  view: View,
  { loads }: Cargo,
  { parcels }: Shipment,
): void {
  const own = new Set([...view.files.values()].map(({ stored }) => stored));
  state.others = new Map();
  for (const [stored, { version, mode, read }] of parcels) {
    const from = loads.get(stored)?.from;
    if (stored !== SEALED_KEY && (!from || from === 'here' || own.has(stored))) continue;
    if (!history.has(version)) history.keep(stored, read(), mode);
    state.others.set(stored, { version, mode });
  }
}

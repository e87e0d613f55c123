import { readFileSync } from 'node:fs';
import { tildify } from '@myshell/lib/home';
import { MIB } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';
import { MANIFEST, renderManifest } from '../archive/manifest.js';
import type { Snapshot } from '../archive/snapshot.js';
import { MAX_FILES, MAX_TOTAL_SIZE } from '../limits.js';
import { stat } from '../local/look.js';
import type { Tree } from '../local/tree.js';
import { ancestors, findClash } from '../names.js';
import type { Parcel, Shipment } from '../remotes/remote.js';
import { isTracked, type Rules } from '../rules.js';
import { isAlwaysPrivate } from '../secrets.js';
import { fileVersion, type Version } from '../version.js';
import type { Decision, PushPlan } from './plan.js';

/** The rules, less those that have nothing left to say. */
export function rulesToShip({ tree, decisions }: PushPlan): Rules {
  const withFolders = (some: Decision[]): Set<string> =>
    new Set(some.flatMap(({ name }) => [name, ...ancestors(name)]));
  const staying = withFolders(decisions.filter(({ take }) => take !== 'neither'));
  const leaving = withFolders(decisions.filter(({ take, theirs }) => take === 'neither' && theirs));
  const matters = ([name, rule]: [string, string]): boolean =>
    rule === 'forget'
      ? isTracked(tree.rules, ancestors(name)[0] ?? '')
      : staying.has(name) || !leaving.has(name) || tree.stat(name) !== undefined;
  return new Map([...tree.rules].filter(matters));
}

export async function shipmentFor(
  { decisions, tree }: PushPlan,
  rules: Rules,
  snapshot: Snapshot,
): Promise<Shipment> {
  const isKept = ({ take, ours, theirs }: Decision): boolean =>
    take === 'theirs' && ours?.version !== theirs?.version;
  const copyOf = await snapshot.extract(decisions.filter(isKept).map(({ name }) => name));
  const parcels = new Map<string, Parcel>();
  for (const decision of decisions) {
    const { name, take } = decision;
    const file = take === 'neither' ? undefined : decision[take];
    if (!file) continue;
    const { version } = file;
    const mode = isAlwaysPrivate(name) || rules.get(name) === 'force' ? file.mode & 0o700 : file.mode;
    const read = isKept(decision)
      ? () => readFileSync(copyOf(name))
      : () => readUnchanged(tree, name, version, mode);
    parcels.set(name, { version, mode, read });
  }
  assertFits(parcels, decisions, tree);

  const isClosed = (name: string): boolean => {
    const mode = stat(tree.places.pathOf(name))?.mode;
    return isAlwaysPrivate(name) || (mode === undefined ? snapshot.isPrivate(name) : !(mode & 0o077));
  };
  const privateFolders = [...new Set([...parcels.keys()].flatMap(ancestors))].filter(isClosed).sort();
  const privateFiles = [...parcels].filter(([, { mode }]) => !(mode & 0o077)).map(([name]) => name);
  const manifest = renderManifest({ rules, private: new Set([...privateFolders, ...privateFiles]) });
  parcels.set(MANIFEST, {
    version: fileVersion(MANIFEST, manifest, 0o644),
    mode: 0o644,
    read: () => manifest,
  });
  return { parcels, privateFolders, hasSecrets: [...rules.values()].includes('force') };
}

// What was checked for secrets, and what the base will say, must be what is sent.
function readUnchanged(tree: Tree, name: string, version: Version, mode: number): Buffer {
  const path = tree.places.pathOf(name);
  const content = readFileSync(path);
  if (fileVersion(name, content, mode) === version) return content;
  throw new Failure(`${tildify(path)} changed during the push, so nothing was pushed. Try again.`);
}

// A remote that no pull would accept must never be written.
function assertFits(parcels: Map<string, Parcel>, decisions: Decision[], tree: Tree): void {
  const clash = findClash(parcels);
  if (clash) {
    const path = tildify(tree.places.pathOf(clash[0]));
    throw new Failure(`${path} is a file on one side and a folder on the other. Pull or push with --force.`);
  }
  // Each entry has a header, perhaps a long one, and is padded.
  const size = decisions.reduce(
    (sum, { name, ours }) => sum + (parcels.has(name) ? (ours?.size ?? 0) + 2048 : 0),
    0,
  );
  if (parcels.size > MAX_FILES || size > MAX_TOTAL_SIZE)
    throw new Failure(
      `A remote holds at most ${MAX_FILES} files and ${MAX_TOTAL_SIZE / MIB} MiB. Forget some.`,
    );
}

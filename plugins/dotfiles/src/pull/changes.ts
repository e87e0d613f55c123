import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Change } from '@myshell/lib/journal/changes';
import type { Snapshot } from '../archive/snapshot.js';
import { lstat, stat } from '../local/look.js';
import { isUntouched, STARTER } from '../local/starter.js';
import type { Tree } from '../local/tree.js';
import { ancestors, CONFIG, isWithin } from '../names.js';
import { isRcFile, keepingOurBlock } from '../rc.js';
import { linkTarget } from '../version.js';
import type { Install } from './plan.js';

export async function changesFor(installs: Install[], snapshot: Snapshot, tree: Tree): Promise<Change[]> {
  const files = installs.filter(({ theirs }) => !linkTarget(theirs.version));
  const copyOf = await snapshot.extract(files.map(({ name }) => name));
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Node has no other way to read it.
  const umask = process.umask();

  const install = ({ name, ours, theirs, place }: Install): Change => {
    const target = linkTarget(theirs.version);
    if (target) return { type: 'link', path: place, target };
    const replaced = ours && !linkTarget(ours.version) ? ours : undefined;
    const content =
      replaced && isRcFile(name)
        ? keepingOurBlock(readFileSync(copyOf(name)), readFileSync(place))
        : { from: copyOf(name) };
    // What is private on either side stays so, and nothing becomes another's to write.
    const allowed = replaced && !(replaced.mode & 0o077) ? 0o700 : 0o755 & ~umask;
    return { type: 'write', path: place, content, mode: (theirs.mode & allowed) | 0o400, replaceLink: true };
  };

  const above = (name: string): string[] =>
    ancestors(name).filter((folder) => isWithin(tree.places.pathOf(name), tree.places.pathOf(folder)));
  const folders = [...new Set(installs.flatMap(({ name }) => above(name)))].sort();
  const privateFolders = folders
    .filter((name) => snapshot.isPrivate(name) && !stat(tree.places.pathOf(name)))
    .map((name): Change => ({ type: 'mkdir', path: tree.places.pathOf(name), mode: 0o700 }));
  return [...privateFolders, ...installs.map(install), ...shadowingStarter(installs, snapshot, tree)];
}

// config.yaml is read first, so the starter would hide a config that comes under another extension.
function shadowingStarter(installs: Install[], snapshot: Snapshot, tree: Tree): Change[] {
  const arrives = installs.some(({ name }) =>
    [`${CONFIG}/config.yml`, `${CONFIG}/config.json`].includes(name),
  );
  if (!arrives || snapshot.files.has(STARTER) || !isUntouched(tree, STARTER)) return [];
  return [{ type: 'remove', path: tree.places.pathOf(STARTER) }];
}

/** Removes a file, a link, or a folder with all that is in it. */
export function clearing(path: string): Change[] {
  const children = lstat(path)?.isDirectory() ? readdirSync(path) : [];
  return [...children.flatMap((child) => clearing(join(path, child))), { type: 'remove', path }];
}

// What `myshell clean` may take. Whatever a merge or a plain restore needs stays, however old.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '@myshell/lib/errors';
import { counted } from '@myshell/lib/text';
import { lstat } from '../local/look.js';
import type { Site } from '../sync.js';
import { digestOf, linkTarget } from '../version.js';
import { contentOf, type Event, type Kept } from './history.js';

export interface Clutter {
  what: string;
  bytes: number;
  onlyCopy: boolean;
}

interface Found extends Clutter {
  paths: string[];
}

/** Lists what is older than a time. Unless it is a dry run, removes it, and lists only that. */
export function thin(site: Site, before: number, onlyCopies: boolean): Clutter[] {
  const events = site.history.events();
  const found = [...oldVersions(site, [...events.values()], before), ...oldBackups(site, before)];
  const taken = found.filter(
    ({ paths, onlyCopy }) => paths.length > 0 && (site.dryRun || onlyCopies || !onlyCopy),
  );
  if (!site.dryRun) {
    // The events go first, so that a kill leaves none that names what is gone.
    const paths = new Set(taken.flatMap((each) => each.paths));
    const stays = (file: Kept): boolean => !paths.has(site.history.contents.pathOf(digestOf(file.version)));
    for (const [path, event] of events) {
      const files = event.files.filter(stays);
      if (files.length === 0) rmSync(path);
      else if (files.length < event.files.length) site.history.write(path, { ...event, files });
    }
    for (const path of paths) rmSync(path, { recursive: true, force: true });
  }
  return taken.map(({ what, bytes, onlyCopy }) => ({ what, bytes, onlyCopy }));
}

function oldVersions({ history, state }: Site, events: Event[], before: number): Found[] {
  const versions = [
    ...state.all().flatMap(({ base }) => [...base.values()]),
    ...state.results.values(),
    ...[...state.others.values(), ...state.outbox.values()].map(({ version }) => version),
  ];
  const needed = new Set(versions.map(digestOf));
  const [listed, elsewhere] = [new Set<string>(), new Set<string>()];
  for (const { time, inGit, action, files } of events) {
    for (const file of files.filter(({ version }) => !linkTarget(version))) {
      const isNeeded = Date.parse(time) >= before || needed.has(digestOf(file.version));
      for (const id of [digestOf(file.version), contentOf(file)]) {
        listed.add(id);
        if (isNeeded) needed.add(id);
        if (inGit === true || action === 'rendered') elsewhere.add(id);
      }
    }
  }
  const spare = entriesOf(history.contents.dir).filter((id) => !needed.has(id));
  const pathsOf = (ids: string[]): string[] => ids.map((id) => history.contents.pathOf(id));
  const copies = pathsOf(spare.filter((id) => elsewhere.has(id)));
  // No event lists what a killed command kept, or what was only passed on for other hosts.
  const strays = pathsOf(spare.filter((id) => !listed.has(id))).filter((path) => isOlder(path, before));
  const only = pathsOf(spare.filter((id) => listed.has(id) && !elsewhere.has(id)));
  return [
    found(`${counted(copies.length, 'old version')} that git or a template also has`, copies, false),
    found(`${counted(strays.length, 'old copy', 'old copies')} of other hosts' files`, strays, false),
    found(counted(only.length, 'old version'), only, true),
  ];
}

function oldBackups({ places }: Site, before: number): Found[] {
  const kinds = [
    ['replaced', 'what "pushcfg --force" replaced'],
    ['fallback/backups', 'what the pullcfg without Node replaced'],
    ['merging', 'merges that were never finished'],
  ] as const;
  return kinds.map(([folder, what]) => {
    const dir = join(places.dirs.state, folder);
    return found(
      what,
      entriesOf(dir)
        .map((name) => join(dir, name))
        .filter((path) => isOlder(path, before)),
      true,
    );
  });
}

function found(what: string, paths: string[], onlyCopy: boolean): Found {
  return { what, paths, onlyCopy, bytes: paths.reduce((sum, path) => sum + sizeOf(path), 0) };
}

function entriesOf(dir: string): string[] {
  return unlessMissing(() => readdirSync(dir)) ?? [];
}

function isOlder(path: string, time: number): boolean {
  return (lstat(path)?.mtimeMs ?? Infinity) < time;
}

function sizeOf(path: string): number {
  const stats = lstat(path);
  return stats?.isDirectory()
    ? entriesOf(path).reduce((sum, name) => sum + sizeOf(join(path, name)), 0)
    : (stats?.size ?? 0);
}

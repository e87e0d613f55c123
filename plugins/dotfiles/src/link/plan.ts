import { readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { tildify } from '@myshell/lib/home';
import type { Change } from '@myshell/lib/journal/changes';
import { lstat, placeOf, stat } from '../local/look.js';
import { isWithin } from '../names.js';
import type { Line } from '../report.js';
import { isAlwaysPrivate } from '../secrets.js';

const LEFT_OUT = /^(\.|(readme|(un)?licen[cs]es?|copying)([._-][^/]*)?(\/|$))/i;
// Many programs write into these, so each stays a folder of its own and gets links inside.
const SHARED = /^(config|cache|ssh|gnupg|local(\/(bin|share|state))?)$/;

export interface LinkPlan {
  lines: Line[];
  changes: Change[];
}

/** `files` are the repository's, relative to `repo`, which is a resolved path. */
export function planLinks(home: string, repo: string, files: string[], force: boolean): LinkPlan {
  const plan: LinkPlan = { lines: [], changes: [] };
  const children = childrenOf(files.filter((file) => !LEFT_OUT.test(file) && lstat(join(repo, file))));

  const visit = (name: string): void => {
    const [source, path] = [join(repo, name), join(home, `.${name}`)];
    const [own, end] = [lstat(path), stat(path)];
    const say = (state: string, reason?: string): void => void plan.lines.push({ state, path, reason });
    const place = placeOf(path);
    if (place === source || (end && followLinks(path) === followLinks(source))) return say('skip');
    if (own?.isSymbolicLink() && readlinkSync(path) === source) return say('skip');
    if (isWithin(place, repo)) return say('keep', 'it lies in the repository');

    const isShared = SHARED.test(name) && (!own || end?.isDirectory());
    if (children.has(name) && (own?.isDirectory() || isShared)) {
      if (!own && isAlwaysPrivate(`.${name}`)) plan.changes.push({ type: 'mkdir', path, mode: 0o700 });
      return children.get(name)?.forEach(visit);
    }
    if (own && !own.isFile() && !own.isSymbolicLink()) return say('keep', 'a folder or a special file');
    const what = own?.isFile() ? 'a regular file' : own && `a link to ${tildify(readlinkSync(path))}`;
    if (what && !force) return say('keep', what);
    plan.changes.push({ type: 'link', path: place, target: source });
    say('done', what && `was ${what}`);
  };
  children.get('')?.forEach(visit);
  return plan;
}

function childrenOf(files: string[]): Map<string, Set<string>> {
  const children = new Map<string, Set<string>>();
  for (const file of files.toSorted()) {
    let folder = '';
    for (const part of file.split('/').filter(Boolean)) {
      const name = join(folder, part);
      children.set(folder, (children.get(folder) ?? new Set<string>()).add(name));
      folder = name;
    }
  }
  return children;
}

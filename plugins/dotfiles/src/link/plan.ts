import { readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { tildify } from '@myshell/lib/home';
import type { Change } from '@myshell/lib/journal/changes';
import { isAlwaysPrivate } from '@myshell/lib/secrets';
import { lstat, placeOf, stat } from '../local/look.js';
import { isWithin } from '../names.js';
import type { Line } from '../report.js';

const LEFT_OUT = /^(\.|(readme|(un)?licen[cs]es?|copying)([._-][^/]*)?(\/|$))/i;
// Many programs write into these, so each stays a folder of its own and gets links inside.
const SHARED = /^(config|cache|ssh|gnupg|local(\/(bin|share|state))?)$/;

export interface LinkPlan {
  lines: Line[];
  changes: Change[];
}

/** `files` are the repository's, relative to `repo`, which is a resolved path. */
export function planLinks(home: string, repo: string, files: string[], force: boolean): LinkPlan {
  const changes: Change[] = [];
  const children = childrenOf(files.filter((file) => !LEFT_OUT.test(file) && lstat(join(repo, file))));

  const visit = (name: string): Line[] => {
    const [source, path] = [join(repo, name), join(home, `.${name}`)];
    const [own, end, place] = [lstat(path), stat(path), placeOf(path)];
    const target = own?.isSymbolicLink() ? readlinkSync(path) : undefined;
    if (place === source || target === source || (end && isSameFile(path, source)))
      return [{ state: 'skip', path }];
    if (name === 'git') return [{ state: 'keep', path, reason: 'git would take HOME for a repository' }];
    if (isWithin(place, repo)) return [{ state: 'keep', path, reason: 'it lies in the repository' }];

    const inner = children.get(name);
    if (inner && (own?.isDirectory() || (SHARED.test(name) && (!own || end?.isDirectory())))) {
      if (!own && isAlwaysPrivate(`.${name}`)) changes.push({ type: 'mkdir', path, mode: 0o700 });
      return [...inner].flatMap(visit);
    }
    if (own && !own.isFile() && !target)
      return [{ state: 'keep', path, reason: 'a folder or a special file' }];
    const what = own && (target ? `a link to ${tildify(target)}` : 'a regular file');
    if (what && !force) return [{ state: 'keep', path, reason: what }];
    changes.push({ type: 'link', path: place, target: source });
    return [{ state: 'done', path, reason: what && `was ${what}` }];
  };
  return { lines: [...(children.get('') ?? [])].flatMap(visit), changes };
}

function isSameFile(path: string, source: string): boolean {
  return stat(source) !== undefined && followLinks(path) === followLinks(source);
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

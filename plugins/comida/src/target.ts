import { followLinks } from '@myshell/lib/atomic';
import { home, tildify } from '@myshell/lib/home';
import { type Dirs, UsageError } from '@myshell/sdk';
import type { Mirror } from './settings.js';

type Placed = Pick<Mirror, 'name' | 'source' | 'target'>;

/** A sync deletes what the source lacks, so a target may hold nothing but its own mirror. */
export function assertOwnTarget(mirror: Placed, all: Placed[], dirs: Dirs): void {
  const refuse = (why: string): never => {
    throw new UsageError(`The target ${tildify(mirror.target)} ${why}. Give the mirror a folder of its own.`);
  };
  const overlaps = (path: string): boolean => holds(mirror.target, path) || holds(path, mirror.target);
  if (holds(mirror.target, home())) refuse('holds your home');
  if ([dirs.config, dirs.state, dirs.data].some(overlaps)) refuse("overlaps myshell's own files");
  const { source } = mirror;
  if (source.via === 'rsync' && source.path.startsWith('/') && overlaps(source.path))
    refuse('overlaps its source');
  const rival = all.find(({ name, target }) => name !== mirror.name && overlaps(target));
  if (rival) refuse(`overlaps that of ${rival.name}`);
}

function holds(folder: string, path: string): boolean {
  const [outer, inner] = [realPath(folder), realPath(path)];
  return outer === '/' || `${inner}/`.startsWith(`${outer}/`);
}

function realPath(path: string): string {
  try {
    return followLinks(path);
  } catch {
    // A folder that is closed to us is its own mirror's problem, and no other's.
    return path;
  }
}

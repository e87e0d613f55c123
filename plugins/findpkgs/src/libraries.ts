// Finds a program's libraries in the order of ld.so(8), without running anything.
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fsPath } from '@myshell/lib/bytes';
import { type Elf, readElf } from './elf.js';
import { type Loader, loaderOf } from './loader.js';
import type { Needs } from './needs.js';

interface Loaded {
  path: string;
  elf: Elf;
  /** What it was loaded for. */
  parent?: Loaded;
}

export function addLibraries(needs: Needs, program: string, elf: Elf): void {
  const loader = loaderOf(elf.interpreter);
  const queue: Loaded[] = [{ path: program, elf }];
  // A name is looked for once, breadth first; later users of it get the same file.
  const known = new Set([elf.soname]);

  if (elf.interpreter !== undefined) {
    known.add(basename(elf.interpreter));
    if (existsSync(fsPath(elf.interpreter))) needs.follow(elf.interpreter, `loader of ${basename(program)}`);
    else needs.problems.add(`${program} needs the loader ${elf.interpreter}, which is missing.`);
  }
  for (const user of queue) {
    for (const name of user.elf.needed) {
      if (known.has(name) || loader.provides(name)) continue;
      const library = firstFitting(candidates(name, user, loader), user);
      known.add(name).add(library?.elf.soname);
      if (library) {
        needs.follow(library.path, `library of ${basename(user.path)}`);
        queue.push(library);
      } else needs.problems.add(`${user.path} needs the library ${name}, which is missing.`);
    }
  }
}

function candidates(name: string, user: Loaded, loader: Loader): string[] {
  const expand = (list: string | undefined, { path }: Loaded): string[] =>
    (list ? list.split(':') : []).flatMap((entry) => {
      const dir = entry.replace(/\$(ORIGIN\b|\{ORIGIN\})/g, () => dirname(path)) || '.';
      const lib = /\$(?:LIB\b|\{LIB\})/;
      return lib.test(dir) ? loader.libs.map((value) => dir.split(lib).join(value)) : [dir];
    });
  if (name.includes('/')) return expand(name, user);

  // An RPATH serves all that its file loads; a RUNPATH serves that file alone, and voids any RPATH.
  const dirs: string[] = [];
  for (let file: Loaded | undefined = user; file && user.elf.runpath === undefined; file = file.parent) {
    if (file.elf.runpath === undefined) dirs.push(...expand(file.elf.rpath, file));
  }
  dirs.push(...expand(process.env.LD_LIBRARY_PATH, user), ...expand(user.elf.runpath, user));
  return [...dirs.map((dir) => `${dir}/${name}`), ...loader.places(name)];
}

function firstFitting(paths: string[], parent: Loaded): Loaded | undefined {
  for (const path of paths) {
    try {
      const elf = readElf(path);
      if (elf?.machine === parent.elf.machine) return { path, elf, parent };
    } catch {
      // What is missing, unreadable or damaged is no use to the loader either.
    }
  }
  return undefined;
}

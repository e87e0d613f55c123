// Asks whichever package manager owns this system.
import { realPath } from '@myshell/lib/arguments';
import { unlessMissing } from '@myshell/lib/errors';
import { findProgram, SBIN, searchPath } from '@myshell/lib/programs';
import { MissingProgram } from '@myshell/sdk';
import { apk } from './managers/apk.js';
import { brew } from './managers/brew.js';
import { dpkg } from './managers/dpkg.js';
import { equery, paludis, qfile } from './managers/gentoo.js';
import { asker, type Manager } from './managers/manager.js';
import { pacman } from './managers/pacman.js';
import { rpm } from './managers/rpm.js';

const MANAGERS = [dpkg, rpm, pacman, apk, qfile, equery, paludis, brew];
const MERGED = ['/bin', '/sbin', '/lib', '/lib32', '/lib64', '/libx32', '/usr/sbin', '/usr/lib64'];
// Well below what a command line holds on any system.
const BATCH_CHARACTERS = 100_000;

/** The packages that own each path. A path with no owner is absent. */
export async function findOwners(paths: string[]): Promise<Map<string, string[]>> {
  const dirs = [...searchPath(), ...SBIN];
  const installed = MANAGERS.flatMap((manager) => {
    const file = findProgram(manager.program, dirs);
    return file === undefined ? [] : [{ manager, file }];
  });
  if (installed.length === 0) {
    const message = `No package manager is on PATH. Looked for ${MANAGERS.map((each) => each.program).join(', ')}.`;
    throw Object.assign(new MissingProgram(dpkg.program), { message });
  }

  // Debian may have rpm installed, and Fedora dpkg: the system is theirs who own its shell.
  const shell = realPath('/bin/sh');
  const owners = new Map<string, string[]>();
  const errors: unknown[] = [];
  for (const { manager, file } of installed) {
    const open = [...new Set([...paths, shell])].filter((path) => !owners.has(path));
    // Homebrew lives beside the system's own.
    if (open.length === 0 || (owners.has(shell) && manager !== brew)) continue;
    try {
      for (const entry of await ask(manager, file, open)) owners.set(...entry);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0 && !owners.has(shell)) throw errors[0];
  return owners;
}

async function ask(manager: Manager, file: string, paths: string[]): Promise<Map<string, string[]>> {
  const spell = speller();
  // No manager can list a name with a newline, and its answer would be misread.
  const questions = paths.filter((path) => !path.includes('\n')).flatMap(spell);
  const claimed = new Map<string, string[]>();
  for (const batch of batches(questions)) {
    for (const [path, name] of await manager.claims(batch, asker(file, manager))) {
      claimed.set(path, [...(claimed.get(path) ?? []), name]);
    }
  }
  const owners = new Map<string, string[]>();
  for (const path of paths) {
    const names = new Set(spell(path).flatMap((spelling) => claimed.get(spelling) ?? []));
    if (names.size > 0) owners.set(path, [...names].sort());
  }
  return owners;
}

/** With a merged /usr, a package may know /usr/bin/ls as /bin/ls. Gives all the names of a real path. */
function speller(): (path: string) => string[] {
  const links = MERGED.map((link) => ({ link, real: unlessMissing(() => realPath(link)) ?? link }));
  return (path) => [
    path,
    ...links
      .filter(({ link, real }) => link !== real && path.startsWith(`${real}/`))
      .map(({ link, real }) => link + path.slice(real.length)),
  ];
}

function batches(paths: string[]): string[][] {
  const all: string[][] = [];
  let room = 0;
  for (const path of paths) {
    if (path.length > room) {
      all.push([]);
      room = BATCH_CHARACTERS;
    }
    all.at(-1)?.push(path);
    room -= path.length;
  }
  return all;
}

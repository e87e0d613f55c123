import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { decodeName, fsPath } from '@myshell/lib/bytes';
import { findProgram, SBIN, searchPath } from '@myshell/lib/programs';
import { Failure } from '@myshell/sdk';
import { readElf, withFile } from './elf.js';
import { addLibraries } from './libraries.js';
import { addMachOLibraries } from './macho.js';
import type { Needs } from './needs.js';
import { interpretersOf } from './shebang.js';

const MAX_SHEBANG = 512;

/** Adds a program, given by name or by path, and all that starting it would load. */
export function addProgram(needs: Needs, name: string): void {
  const file = locate(name);
  if (file === undefined) {
    throw new Failure(
      name.includes('/') ? `${name} does not exist.` : `There is no program "${name}" on PATH.`,
    );
  }
  add(needs, file, 'program', new Set());
}

function locate(name: string): string | undefined {
  if (!name.includes('/')) return findProgram(name, [...searchPath(), ...SBIN]);
  return existsSync(fsPath(name)) ? name : undefined;
}

function add(needs: Needs, file: string, reason: string, seen: Set<string>): void {
  const head = withFile(file, (read) => read(0, MAX_SHEBANG));
  const path = needs.follow(file, reason);
  if (seen.has(path)) return;
  seen.add(path);

  const elf = readElf(path);
  if (elf) addLibraries(needs, path, elf);
  else addMachOLibraries(needs, path);
  for (const name of interpretersOf(decodeName(head))) {
    const interpreter = locate(name);
    if (interpreter === undefined)
      needs.problems.add(`${path} needs the interpreter ${name}, which is missing.`);
    else add(needs, interpreter, `interpreter of ${basename(path)}`, seen);
  }
}

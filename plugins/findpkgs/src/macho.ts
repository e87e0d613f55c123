// Reads which libraries a Mach-O file names, and finds them as macOS's dyld does.
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { decodeName, fsPath } from '@myshell/lib/bytes';
import { Failure } from '@myshell/sdk';
import { type Read, withFile } from './elf.js';
import type { Needs } from './needs.js';

interface MachO {
  /** A weak library may be missing. */
  libraries: { name: string; isWeak: boolean }[];
  rpaths: string[];
}

const HEADER_SIZES: Record<string, number> = { cefaedfe: 28, cffaedfe: 32 };
const UNIVERSAL = 'cafebabe';
// A Java class starts like a universal file, and has its version, from 45 up, where that has its count.
const MOST_ARCHITECTURES = 30;
const CPU_TYPES: Record<string, number> = { x64: 0x1000007, arm64: 0x100000c };
const COMMAND = { load: 0xc, weak: 0x80000018, reexport: 0x8000001f, upward: 0x80000023, rpath: 0x8000001c };
// These are part of macOS. They lie in its shared cache, and not on the disk.
const SYSTEM = /^\/(usr\/lib|System)\//;

/** Adds the libraries of a program or a library, if it is a Mach-O file. */
export function addMachOLibraries(needs: Needs, program: string): void {
  const queue = [{ path: program, inherited: [] as string[] }];
  const seen = new Set([program]);
  for (const { path, inherited } of queue) {
    const { libraries = [], rpaths = [] } = readMachO(path) ?? {};
    const expand = (name: string): string =>
      name.replace(/^@(loader|executable)_path/, (_word, whose) =>
        dirname(whose === 'loader' ? path : program),
      );
    const folders = [...rpaths.map(expand), ...inherited];
    for (const { name, isWeak } of libraries) {
      const places = name.startsWith('@rpath/')
        ? folders.map((folder) => folder + name.slice('@rpath'.length))
        : [expand(name)];
      const found = places.find((place) => existsSync(fsPath(place)));
      if (found) {
        const library = needs.follow(found, `library of ${basename(path)}`);
        if (!seen.has(library)) queue.push({ path: library, inherited: folders });
        seen.add(library);
      } else if (!isWeak && !places.some((place) => SYSTEM.test(place)))
        needs.problems.add(`${path} needs the library ${name}, which is missing.`);
    }
  }
}

/** Gives undefined for a file of another kind. */
export function readMachO(path: string): MachO | undefined {
  return withFile(path, (read) => {
    try {
      return parse(read, startOfOwnPart(read));
    } catch (error) {
      if ((error as Error).name !== 'RangeError') throw error;
      throw new Failure(`${path} is a damaged Mach-O file.`);
    }
  });
}

/** A universal file has a part for each processor. */
function startOfOwnPart(read: Read): number {
  const head = read(0, 8);
  const count = head.length === 8 && head.toString('hex', 0, 4) === UNIVERSAL ? head.readUInt32BE(4) : 0;
  if (count === 0 || count > MOST_ARCHITECTURES) return 0;
  const parts = Array.from({ length: count }, (_, index) => read(8 + index * 20, 20));
  const own = parts.find((part) => part.readUInt32BE(0) === CPU_TYPES[process.arch]) ?? parts[0];
  return own?.readUInt32BE(8) ?? 0;
}

function parse(read: Read, start: number): MachO | undefined {
  const header = read(start, 32);
  const headerSize = HEADER_SIZES[header.toString('hex', 0, 4)];
  if (!headerSize) return undefined;
  const commands = read(start + headerSize, header.readUInt32LE(20));
  const found: MachO = { libraries: [], rpaths: [] };
  for (let at = 0, left = header.readUInt32LE(16); left > 0; left--) {
    const [kind, size] = [commands.readUInt32LE(at), commands.readUInt32LE(at + 4)];
    if (size < 8) throw new RangeError('command too short');
    if (Object.values(COMMAND).includes(kind)) {
      const name = decodeName(commands.subarray(at + commands.readUInt32LE(at + 8), at + size)).replace(
        /\0.*/s,
        '',
      );
      if (kind === COMMAND.rpath) found.rpaths.push(name);
      else found.libraries.push({ name, isWeak: kind === COMMAND.weak });
    }
    at += size;
  }
  return found;
}

// Reads what the dynamic loader reads of an ELF file: the program headers and the dynamic section.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { decodeName, fsPath } from '@myshell/lib/bytes';
import { MIB } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';

export interface Elf {
  /** Word size, byte order and processor. A library must match its program in all three. */
  machine: string;
  interpreter?: string;
  soname?: string;
  needed: string[];
  rpath?: string;
  runpath?: string;
}

export type Read = (offset: number, length: number) => Buffer;

const MAX_TABLE = MIB;
const MAX_STRING = 64 * 1024;
const SEGMENT = { load: 1, dynamic: 2, interpreter: 3 };
const TAG = { end: 0, needed: 1, strings: 5, soname: 14, rpath: 15, runpath: 29 };

/** Hands `use` a way to read pieces of a regular file. */
export function withFile<T>(path: string, use: (read: Read) => T): T {
  if (!statSync(fsPath(path)).isFile()) throw new Failure(`${path} is not a regular file.`);
  const descriptor = openSync(fsPath(path), 'r');
  try {
    return use((offset, length) => {
      if (length > MAX_TABLE) throw new RangeError('table too large');
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
    });
  } finally {
    closeSync(descriptor);
  }
}

/** Gives undefined for a file of another kind. */
export function readElf(path: string): Elf | undefined {
  return withFile(path, (read) => {
    if (read(0, 4).toString('latin1') !== '\x7fELF') return undefined;
    try {
      return parse(read);
    } catch (error) {
      if ((error as Error).name !== 'RangeError') throw error;
      throw new Failure(`${path} is a damaged ELF file.`);
    }
  });
}

function parse(read: Read): Elf {
  const header = read(0, 64);
  const word = header.readUInt8(4) === 2 ? 8 : 4;
  const isLittle = header.readUInt8(5) === 1;
  const number = (bytes: Buffer, at: number, size: number): number => {
    if (size === 8) return Number(isLittle ? bytes.readBigUInt64LE(at) : bytes.readBigUInt64BE(at));
    return isLittle ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
  };
  const records = (offset: number, size: number, count: number): Buffer[] => {
    const bytes = read(offset, size * count);
    return Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
  };

  const [entrySize, count] = [number(header, 30 + 3 * word, 2), number(header, 32 + 3 * word, 2)];
  const segments = records(number(header, 24 + word, word), entrySize, count).map((bytes) => ({
    type: number(bytes, 0, 4),
    offset: number(bytes, word, word),
    address: number(bytes, 2 * word, word),
    size: number(bytes, 4 * word, word),
  }));
  const dynamic = segments.find(({ type }) => type === SEGMENT.dynamic) ?? { offset: 0, size: 0 };
  const entries = records(dynamic.offset, 2 * word, Math.floor(dynamic.size / (2 * word)));
  const tags: [number, number][] = [];
  for (const bytes of entries) {
    if (number(bytes, 0, word) === TAG.end) break;
    tags.push([number(bytes, 0, word), number(bytes, word, word)]);
  }

  const values = (wanted: number): number[] =>
    tags.filter(([tag]) => tag === wanted).map(([, value]) => value);
  const [table = -1] = values(TAG.strings);
  const home = segments.find(
    ({ type, address, size }) => type === SEGMENT.load && table >= address && table < address + size,
  );
  const strings = (tag: number): string[] =>
    values(tag).map((at) => {
      if (!home) throw new RangeError('no string table');
      return stringAt(read, table - home.address + home.offset + at);
    });
  const interpreter = segments.find(({ type, size }) => type === SEGMENT.interpreter && size > 0);
  return {
    machine: `${word} ${isLittle ? 'little' : 'big'} ${number(header, 18, 2)}`,
    interpreter: interpreter && stringAt(read, interpreter.offset),
    soname: strings(TAG.soname)[0],
    needed: strings(TAG.needed),
    rpath: strings(TAG.rpath)[0],
    runpath: strings(TAG.runpath)[0],
  };
}

function stringAt(read: Read, offset: number): string {
  for (const length of [256, MAX_STRING]) {
    const bytes = read(offset, length);
    if (bytes.includes(0)) return decodeName(bytes.subarray(0, bytes.indexOf(0)));
  }
  throw new RangeError('string without end');
}

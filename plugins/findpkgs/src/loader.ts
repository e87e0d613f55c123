// Where the system's dynamic loader looks for a library that its user's own paths do not lead to.
import { endianness } from 'node:os';
import { basename, dirname } from 'node:path';
import { realPath } from '@myshell/lib/arguments';
import { decodeName } from '@myshell/lib/bytes';
import { unlessMissing } from '@myshell/lib/errors';
import { MIB, readBytes, readText } from '@myshell/lib/read';

export interface Loader {
  /** Whether the loader is that library itself. */
  provides(name: string): boolean;
  /** The paths to try, in order. */
  places(name: string): string[];
  /** What `$LIB` may stand for. */
  libs: string[];
}

const CACHE = { path: '/etc/ld.so.cache', magic: 'glibc-ld.so.cache1.1', count: 20, start: 48, entry: 24 };
let cache: Map<string, string[]> | undefined;

export function loaderOf(interpreter: string | undefined): Loader {
  const arch = /^ld-musl-(.+)\.so/.exec(basename(interpreter ?? ''))?.[1];
  return arch === undefined ? glibc(interpreter) : musl(arch);
}

function glibc(interpreter: string | undefined): Loader {
  // The loader lies in the folder that it was built to search, whatever the distribution calls that.
  const own = interpreter && unlessMissing(() => dirname(realPath(interpreter)));
  const dirs = [...(own ? [own] : []), '/lib64', '/usr/lib64', '/lib', '/usr/lib'];
  return {
    provides: () => false,
    places: (name) => [...((cache ??= readCache()).get(name) ?? []), ...dirs.map((dir) => `${dir}/${name}`)],
    libs: [...new Set(dirs.map((dir) => dir.replace(/^(\/usr)?\//, '')))],
  };
}

function musl(arch: string): Loader {
  const listed = readText(`/etc/ld-musl-${arch}.path`, MIB) ?? '/lib:/usr/local/lib:/usr/lib';
  const dirs = listed.split(/[:\n]/).filter(Boolean);
  return {
    provides: (name) => /^lib(c|pthread|rt|m|dl|util|xnet)\./.test(name),
    places: (name) => dirs.map((dir) => `${dir}/${name}`),
    libs: [],
  };
}

// An entry is four 32-bit words (flags, name, path, unused) and 64 bits of processor features.
function readCache(): Map<string, string[]> {
  const paths = new Map<string, string[]>();
  const file = readBytes(CACHE.path, 64 * MIB);
  if (!file?.includes(CACHE.magic)) return paths;
  const bytes = file.subarray(file.indexOf(CACHE.magic));
  const number = (at: number): number => bytes[`readUInt32${endianness()}`](at);
  const text = (at: number): string => decodeName(bytes.subarray(at, bytes.indexOf(0, at)));
  const end = Math.min(CACHE.start + number(CACHE.count) * CACHE.entry, bytes.length - CACHE.entry);
  for (let at = CACHE.start; at < end; at += CACHE.entry) {
    if (number(at + 16) || number(at + 20)) continue;
    const name = text(number(at + 4));
    paths.set(name, [...(paths.get(name) ?? []), text(number(at + 8))]);
  }
  return paths;
}

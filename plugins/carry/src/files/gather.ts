// Reads the files that plugins.carry.files names, less those that must stay behind.
import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { decodeName } from '@myshell/lib/bytes';
import { messageOf } from '@myshell/lib/errors';
import { expandHome, home, tildify } from '@myshell/lib/home';
import { MIB, readBytes } from '@myshell/lib/read';
import type { WatchedPath } from '@myshell/lib/watch';
import { Failure } from '@myshell/sdk';
import { isGitConfig, portableGitConfig } from './git-config.js';
import { secretReason } from './secrets.js';
import { filesAt } from './walk.js';

// Every login sends them, and each shell there parses them.
const LIMIT = 4 * MIB;
const MOST_FILES = 2000;

export interface Place {
  path: string;
  /** Its path from a home that keeps its settings in `.config`. */
  name: string;
}

export interface CarriedFile extends Place {
  /** Such that `encodeName` gives its bytes. */
  text: string;
  isProgram: boolean;
  isGitConfig: boolean;
}

export interface Gathered {
  carried: CarriedFile[];
  /** The folders that were named, and those below them, where they hold a carried file. */
  folders: Place[];
  watch: WatchedPath[];
  warnings: string[];
}

export async function gather(entries: string[]): Promise<Gathered> {
  const watch: WatchedPath[] = [];
  const warnings: string[] = [];
  const leaveBehind = (path: string, why: unknown): void => {
    warnings.push(`${tildify(path)} is not carried: ${messageOf(why)}.`);
  };

  const names = new Map<string, string>();
  const room = { bytes: LIMIT, files: MOST_FILES };
  const named: string[] = [];
  for (const path of entries.map((entry) => resolve(home(), expandHome(entry.replace(/^\$HOME\b/, '~'))))) {
    try {
      const name = nameOf(path);
      for (const file of fitting(filesAt(path, watch), room))
        names.set(file, join(name, relative(path, file)));
      if (!existsSync(path)) throw new Failure('it does not exist');
      named.push(path);
    } catch (error) {
      leaveBehind(path, error);
    }
  }

  const carried = new Map<string, CarriedFile>();
  const gitConfigs = new Set([...names].flatMap(([path, name]) => (isGitConfig(name) ? path : [])));
  const read = async (path: string): Promise<void> => {
    const name = names.get(path);
    if (name === undefined) return;
    try {
      const git = gitConfigs.has(path) ? await portableGitConfig(path) : undefined;
      git?.includes.forEach((included) => gitConfigs.add(included));
      const text = git?.text ?? textOf(path, name);
      const isProgram = (statSync(path).mode & 0o100) > 0;
      if (!text.includes('\0')) carried.set(path, { path, name, text, isProgram, isGitConfig: !!git });
      // The plugins of an editor bring pictures by the dozen.
      else if (named.includes(path)) throw new Failure('it is not text');
    } catch (error) {
      leaveBehind(path, error);
    }
  };
  // These come first, since they may name more of their kind. A set's loop also visits what is added on the way.
  for (const path of gitConfigs) await read(path);
  for (const path of names.keys()) if (!gitConfigs.has(path)) await read(path);
  return { carried: [...carried.values()], folders: foldersOf(carried.values(), named), watch, warnings };
}

function foldersOf(files: Iterable<Place>, named: string[]): Place[] {
  const isNamed = (path: string): boolean => named.some((one) => `${path}/`.startsWith(`${one}/`));
  const parentOf = ({ path, name }: Place): Place => ({ path: dirname(path), name: dirname(name) });
  const folders = new Map<string, Place>();
  for (const file of files)
    for (let dir = parentOf(file); isNamed(dir.path); dir = parentOf(dir)) folders.set(dir.path, dir);
  return [...folders.values()];
}

function nameOf(path: string): string {
  const configHome = process.env.XDG_CONFIG_HOME || join(home(), '.config');
  if (path.startsWith(`${resolve(configHome)}/`)) return join('.config', relative(configHome, path));
  if (path.startsWith(`${home()}/`)) return relative(home(), path);
  throw new Failure('it is not inside your home');
}

/** The files of one entry, which are taken from the room that is left. A part of a folder would be of no use. */
function fitting(found: Iterable<string>, room: { bytes: number; files: number }): string[] {
  const files: string[] = [];
  let bytes = 0;
  for (const file of found) {
    bytes += statSync(file).size;
    if (files.push(file) > room.files || bytes > room.bytes)
      throw new Failure(`with it, the files are over the limit of ${LIMIT / MIB} MiB or ${MOST_FILES} files`);
  }
  room.bytes -= bytes;
  room.files -= files.length;
  return files;
}

function textOf(path: string, name: string): string {
  const content = readBytes(path, LIMIT) ?? Buffer.alloc(0);
  const why = secretReason(name, content);
  if (why) throw new Failure(why);
  return decodeName(content);
}

// A module is recorded on top of the config's variables and the modules before it. It is recorded again
// only when one of those changes that its code, or a program that it ran, has the name of.
import { readFileSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename } from 'node:path';
import { digest } from '../lib/digest.js';
import { MIB } from '../lib/read.js';
import type { Recording } from './recording.js';

/** What a recording is made on top of. */
export interface Ground {
  env: NodeJS.ProcessEnv;
  earlier: Recording[];
}

/** Where a recording's names were looked for. */
export interface Readers {
  code: string[];
  programs: string[];
  readsHostName: boolean;
}

export interface Needs extends Readers {
  /** A digest of all the ground. While that stays, nothing has to be read. */
  ground: string;
  /** A digest of the part that it names. */
  named: string;
}

// What changes any code, named or not. Options go by the name `*`.
const ALWAYS = ['*', 'HOME'];
const PER_CALLER = /^(TMPDIR|LANG|LC_ALL)$/;

const definesOf = (recording: Recording): Record<string, string> =>
  ('defines' in recording && recording.defines) || {};

export function needsOf(readers: Readers, ground: Ground): Needs {
  return { ...readers, ground: groundDigest(readers, ground), named: namedDigest(readers, ground) };
}

/** The same needs as of this ground, or undefined where it does not meet them. */
export function stillMet(needs: Needs, ground: Ground): Needs | undefined {
  if (needs.ground === groundDigest(needs, ground)) return needs;
  const now = needsOf(needs, ground);
  return now.named === needs.named ? now : undefined;
}

const variablesOf = ({ env }: Ground): [string, string | undefined][] =>
  Object.entries(env)
    .filter(([name]) => !PER_CALLER.test(name))
    .sort();

function groundDigest({ readsHostName }: Readers, ground: Ground): string {
  return digest(
    JSON.stringify([variablesOf(ground), ground.earlier.map(definesOf), readsHostName && hostname()]),
  );
}

function namedDigest({ code, programs, readsHostName }: Readers, ground: Ground): string {
  const words = new Set([...ALWAYS, ...(programs.length > 0 ? ['PATH'] : [])]);
  const read = (file: string): void => {
    for (const word of contentOf(file)
      .toString('latin1')
      .match(/[\w.:+@-]+/g) ?? [])
      for (const part of [word, ...word.split(/\W/)]) words.add(part);
  };
  code.forEach(read);
  // A function of an earlier module reads variables too.
  for (const one of ground.earlier.toReversed())
    if ('functions' in one && one.functions.some((name) => words.has(name))) one.needs?.code.forEach(read);
  if (['path', 'commands', 'command', 'which', 'type', 'hash'].some((word) => words.has(word)))
    words.add('PATH');
  if (words.has('fpath') || words.has('autoload')) words.add('FPATH');
  const binaries = programs.map(contentOf);
  const prefixes = programs.map((file) => `${basename(file).toUpperCase()}_`);
  const isRead = (name: string): boolean =>
    words.has(name) ||
    prefixes.some((prefix) => name.startsWith(prefix)) ||
    binaries.some((bytes) => bytes.includes(name));
  const defined = ground.earlier.flatMap((one) => Object.entries(definesOf(one)));
  const named = [
    ...variablesOf(ground).filter(([name]) => isRead(name)),
    ...defined.filter(([name]) => words.has(name)),
  ];
  return digest(JSON.stringify([named, readsHostName && hostname()]));
}

function contentOf(file: string): Buffer {
  try {
    return statSync(file).size < 256 * MIB ? readFileSync(file) : Buffer.of();
  } catch {
    return Buffer.of();
  }
}

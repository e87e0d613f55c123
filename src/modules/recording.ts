// A recording is what one module does to one shell. It is kept per host, until what it depends on changes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { machineDir, type Shell } from '../config/paths.js';
import { writeAtomic } from '../lib/atomic.js';
import type { WatchedPath } from '../lib/watch.js';
import type { Needs } from './needs.js';
import type { Replay } from './replay.js';

interface Common {
  name: string;
  /** A digest of its entry and its shell. */
  key: string;
  /** What it took from the config and the modules before it. */
  needs?: Needs;
  watch: WatchedPath[];
  why: string;
}

interface Loaded extends Common {
  /** The file that loads the module by hand. */
  script: string;
  /** What it prints as it loads. */
  printed: string;
  functions: string[];
  /** A digest of each variable, alias and function that it sets, by name. */
  defines?: Record<string, string>;
  /** Whether it draws the prompt. */
  prompt?: true;
  /** Whether it loads so quickly that a loader would only cost. */
  quick?: true;
  /** Whether a line of the rc file loads it, and the init does not. */
  rc?: true;
  /** The file to try before the script. It replays a recording that was made in that very place. */
  loader?: string;
}

export interface Lazy extends Loaded {
  load: 'lazy';
  replay: Replay;
  /** The file of its functions. */
  bodies: string;
  /** Of a known module: the only functions that need a stub. */
  stubs?: string[];
  /** The version of the shell that made it, such as `5.2`. Another may not read its code. */
  version?: string;
}

export type Recording =
  | Lazy
  | (Loaded & { load: 'eager' })
  | (Common & { load: 'failed' })
  /** The module has nothing for this shell. */
  | (Common & { load: 'none' });

export function recordingsDir(): string {
  return join(machineDir(), 'modules');
}

const fileOf = (name: string, shell: Shell): string => join(recordingsDir(), `${name}.${shell}.json`);

export function readRecording(name: string, shell: Shell): Recording | undefined {
  try {
    return JSON.parse(readFileSync(fileOf(name, shell), 'utf8')) as Recording;
  } catch {
    return undefined;
  }
}

export function writeRecording(recording: Recording, shell: Shell): void {
  writeAtomic(fileOf(recording.name, shell), JSON.stringify(recording), { durable: false });
}

/** What the user should hear of these recordings: a line for each module at most. */
export function complaints(recordings: Recording[]): string[] {
  const lines = new Map<string, string>();
  for (const recording of recordings) {
    const { name, why, load } = recording;
    if (load === 'failed') lines.set(name, `The module ${name} is left out: ${why.replace(/\.$/, '')}.`);
    else if (load !== 'none' && recording.printed)
      lines.set(name, `The module ${name} prints as it loads${recording.printed}`);
  }
  return [...lines.values()];
}

// The loaders of modules: of those that adopt made, and of those that must be loaded in their place.
import { basename } from 'node:path';
import type { Shell } from '../config/paths.js';
import { machineId } from '../lib/machine.js';
import { quote } from '../lib/quote.js';
import type { Module } from './entries.js';
import {
  type Loader,
  loaderFolder,
  loaderPath,
  ownLoaders,
  readIndex,
  removeLoader,
  writeLoader,
} from './in-place/loaders.js';
import type { Recording } from './recording.js';
import { modulePath } from './script.js';

export const loaderOf = (name: string, shell: Shell): Loader => ({ folder: loaderFolder(), name, shell });

/** An adopted module is recorded at its line of the rc file. This says how that went. */
export function adoptedRecording({ name }: Module, shell: Shell): Recording {
  const loader = loaderPath(loaderOf(name, shell));
  const [latest] = readIndex(loaderOf(name, shell))?.variants ?? [];
  const common = {
    name,
    key: '',
    watch: [],
    script: loader,
    printed: '',
    rc: true as const,
    loader,
    functions: latest?.functions ?? [],
  };
  const why = latest ? (latest.refusal ?? latest.kept) : 'the next terminal records it';
  if (why) return { ...common, load: 'eager', why };
  const replay = { edits: [], exports: [], state: [], aliases: [], completions: [] };
  return {
    ...common,
    load: 'lazy',
    why: 'it is replayed at its line of the rc file',
    bodies: loader,
    replay,
  };
}

/** Writes the module's loader, if it can use one, and gives the recording with it. `anew` drops what it has. */
export function withLoader(
  module: Module,
  recording: Recording,
  shell: Shell,
  env: NodeJS.ProcessEnv,
  anew: boolean,
): Recording {
  const { entry, known } = module;
  const isWanted =
    recording.load === 'eager' &&
    !entry.load &&
    !recording.printed &&
    !recording.quick &&
    !known?.perTerminal;
  if (!('script' in recording) || !(entry.rc ?? isWanted)) return recording;
  // A script is named by its content, so hosts that share a home and differ in it have a loader each.
  const loader = loaderOf(entry.rc ? module.name : basename(recording.script, `.${shell}`), shell);
  if (anew) removeLoader(loader);
  writeLoader(loader, {
    code: entry.rc ? undefined : `. ${quote(recording.script)}`,
    watch: entry.watch?.map((path) => modulePath(path, shell, env)),
    machine: machineId(),
  });
  return { ...recording, loader: loaderPath(loader) };
}

export function removeOtherLoaders(recordings: Recording[]): void {
  const wanted = new Set(recordings.map((one) => 'loader' in one && one.loader));
  for (const loader of ownLoaders()) if (!wanted.has(loaderPath(loader))) removeLoader(loader);
}

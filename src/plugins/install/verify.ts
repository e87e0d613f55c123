// A plugin is shown to load before it takes the place of one that works.
import { join } from 'node:path';
import { readText } from '../../lib/read.js';
import { SHELL_FILE_LIMIT } from '../functions.js';
import { checkBuilt, type Manifest, readManifest } from '../manifest.js';
import type { Candidate } from './package.js';
import { inWorker, lastWords } from './worker.js';

const LOAD_SECONDS = 60;

/** Loads its commands, and writes their manifest. What it throws reads on from "Cannot use X: ". */
export async function verify(root: string, candidate: Candidate, signal: AbortSignal): Promise<Manifest> {
  const missing = candidate.shell.find((file) => readText(join(root, file), SHELL_FILE_LIMIT) === undefined);
  if (missing) throw new Error(`its shell file ${missing} is missing`);
  if (candidate.commands) {
    checkBuilt(root, [candidate.commands]);
    await loadCommands(root, signal);
  }
  const manifest = readManifest(root);
  if (manifest.problem) throw new Error(manifest.problem);

  const ids = Object.values(manifest.commands).flatMap(({ id, aliases }) => [id, ...aliases]);
  for (const [name, command] of Object.entries(manifest.functions)) {
    if (!ids.some((id) => `${id.replaceAll(':', ' ')} `.startsWith(`${command} `))) {
      throw new Error(`its function ${name} calls "${command}", which is none of its commands`);
    }
  }
  return manifest;
}

async function loadCommands(root: string, signal: AbortSignal): Promise<void> {
  const result = await inWorker('manifest', root, { signal, timeout: LOAD_SECONDS * 1000 });
  if (result.timedOut) throw new Error(`it did not load in ${LOAD_SECONDS} seconds`);
  if (result.exitCode !== 0) throw new Error(`its commands failed to load: ${lastWords(result)}`);
}

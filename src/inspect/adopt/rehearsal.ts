// Adopts lines on copies of the start-up files, with loaders in a scratch folder.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Loader, readIndex, type Variant, writeLoader } from '../../modules/in-place/loaders.js';
import type { Measured } from '../profile/measure.js';
import { type Probe, probe } from '../profile/probe.js';
import { withAdoptions } from './changes.js';
import { type Copies, writeCopies } from './copies.js';
import type { Adoption } from './propose.js';
import { type AnswerOptions, answerRequests } from './requests.js';

// A line's recording can change what a later line finds, and a hook is recorded once its module is.
const MOST_ROUNDS = 4;

export class Rehearsal {
  private readonly loaders: string;

  constructor(
    readonly measured: Measured,
    readonly folder: string,
    readonly report: (progress: string) => void,
  ) {
    this.loaders = join(folder, 'myshell/load');
  }

  /** Records these lines in their places. Gives the copies that a shell can then start with. */
  async adopt(adoptions: Adoption[], throughPrompt: boolean): Promise<Copies> {
    const { measured, loaders, report } = this;
    const rewrites = withAdoptions(adoptions, measured.shell, loaders);
    const copy = writeCopies(measured, rewrites, join(this.folder, 'copies'));
    for (const { name } of adoptions) writeLoader(this.loaderOf(name));
    const texts = new Map(rewrites.map(({ path, after }) => [path, after]));
    const how = { loaders, originals: copy.originals, texts, report };
    await recordInPlace(measured, this.folder, how, { copy, rounds: throughPrompt ? MOST_ROUNDS : 1 });
    return copy;
  }

  /** The last recording of that module. */
  latestRecordingOf(name: string): Variant | undefined {
    return readIndex(this.loaderOf(name))?.variants[0];
  }

  private loaderOf(name: string): Loader {
    return { folder: this.loaders, name, shell: this.measured.shell };
  }
}

/** Starts the shell and answers its loaders, until none asks any more. */
export async function recordInPlace(
  measured: Measured,
  scratch: string,
  how: AnswerOptions,
  { copy, rounds = MOST_ROUNDS }: { copy?: Probe['copy']; rounds?: number } = {},
): Promise<void> {
  const requests = join(scratch, 'requests');
  mkdirSync(requests, { recursive: true });
  for (let round = 0; round < rounds; round++) {
    await probe(measured, { copy, requests, prompt: rounds > 1 ? { lines: [], functions: [] } : undefined });
    if ((await answerRequests(requests, how)) === 0) return;
  }
}

// Writes one recording of a loader: its conditions, then its code.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { aliasSwitch } from '../../lib/alias-switch.js';
import { writeAtomic } from '../../lib/atomic.js';
import { encodeName } from '../../lib/bytes.js';
import { digest } from '../../lib/digest.js';
import { machineId } from '../../lib/machine.js';
import { requireProgram, run } from '../../lib/programs.js';
import { quote } from '../../lib/quote.js';
import type { Sighting } from '../../lib/watch.js';
import { all, type Conditions } from './conditions.js';
import { timeTests } from './file-conditions.js';
import {
  addVariant,
  askCommand,
  isADayAfter,
  type Loader,
  type Variant,
  variantFile,
  variantFolder,
} from './loaders.js';

const now = (): number => Math.round(Date.now() / 1000);

export interface Content extends Pick<Variant, 'refusal' | 'kept' | 'functions'> {
  conditions: Conditions;
  presence: string[];
  watch: Sighting[];
  /** Parsed with aliases off. */
  replay?: string;
  /** What still runs at each start. */
  live?: string;
}

export async function writeVariant(loader: Loader, content: Content): Promise<Variant> {
  mkdirSync(variantFolder(loader), { recursive: true, mode: 0o700 });
  const folder = mkdtempSync(`${variantFolder(loader)}/`);
  const id = basename(folder);
  try {
    const file = variantFile(loader, id);
    writeAtomic(file, encodeName(variantCode(loader, content, folder)));
    if (loader.shell === 'zsh') await compile(file);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  const { refusal, kept, functions, conditions } = content;
  const variant = {
    id,
    situation: digest(JSON.stringify([machineId(), conditions.tests])),
    refusal,
    kept,
    functions,
    made: now(),
  };
  addVariant(loader, variant);
  return variant;
}

/** With -M, zsh maps the file, and reads a function's body only when it is called. */
export async function compile(file: string): Promise<void> {
  await run(requireProgram('zsh'), ['-fc', 'zcompile -UM -- "$0"', file], { timeout: 30_000 });
}

function variantCode(
  loader: Loader,
  { conditions, presence, watch, replay, live }: Content,
  folder: string,
): string {
  const { off, restore } = aliasSwitch(loader.shell, '_myshell_replay_aliases');
  const tests = [
    ...conditions.tests,
    ...all(['-e $_myshell_stamps', ...timeTests(watch, folder), ...presence]),
  ];
  const replayed = `_myshell_replayed+=${quote(` ${loader.name}:${digest(replay ?? live ?? '').slice(0, 8)}`)}`;
  const code = [
    off,
    ...conditions.helpers,
    `_myshell_stamps=${quote(folder)}`,
    `{ ${tests.join(' &&\n')}; } || { ${restore}; return 0; }`,
    // No recording could be made for such a folder, so none is asked for.
    ...conditions.here.map((test) => `${test} || { ${restore}; _myshell_verdict=refused; return 0; }`),
    // A replay skips what the code does to its caches, and a program may read what no trace shows.
    `if ${isADayAfter(now(), loader.shell)}; then ${restore}; ${askCommand(loader)}; ${off}; fi`,
    replay ?? '',
    restore,
    live ?? '',
    replay === undefined && live === undefined
      ? '_myshell_verdict=refused'
      : `${replayed} _myshell_verdict=replayed`,
  ];
  return `${code.join('\n')}\n`;
}

// Writes one recording of a loader: its conditions, then its code.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { shellFile } from '../../config/shell-file.js';
import { aliasSwitch } from '../../lib/alias-switch.js';
import { writeAtomic } from '../../lib/atomic.js';
import { encodeName } from '../../lib/bytes.js';
import { digest } from '../../lib/digest.js';
import { machineId } from '../../lib/machine.js';
import { requireProgram, run } from '../../lib/programs.js';
import { quote } from '../../lib/quote.js';
import { isUnchanged, type WatchedPath } from '../../lib/watch.js';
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

export interface VariantContent extends Pick<Variant, 'refusal' | 'kept' | 'deferred' | 'functions'> {
  conditions: Conditions;
  presence: string[];
  watch: WatchedPath[];
  /** The init and the loaders before it, where its conditions name what those have loaded. */
  builtOn?: WatchedPath[];
  /** Parsed with aliases off. */
  replay?: string;
  /** What still runs at each start. */
  live?: string;
}

export async function writeVariant(
  loader: Loader,
  content: VariantContent,
  program?: string,
): Promise<Variant> {
  mkdirSync(variantFolder(loader), { recursive: true, mode: 0o700 });
  const folder = mkdtempSync(`${variantFolder(loader)}/`);
  const id = basename(folder);
  try {
    const file = variantFile(loader, id);
    writeAtomic(file, encodeName(variantCode(loader, content, folder)));
    writeAtomic(watchFile(loader, id), JSON.stringify([...content.watch, ...(content.builtOn ?? [])]), {
      durable: false,
    });
    if (loader.shell === 'zsh') await compile(file, program);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  const { refusal, kept, deferred, functions, conditions } = content;
  const variant = {
    id,
    situation: digest(JSON.stringify([machineId(), conditions.tests])),
    refusal,
    kept,
    deferred,
    functions,
    made: now(),
  };
  addVariant(loader, variant, (old) => isOutdated(loader, old));
  return variant;
}

// Each machine has its own, since the files of another that shares this home cannot be judged from here.
const watchFile = (loader: Loader, id: string): string =>
  join(variantFolder(loader, id), `watch-${machineId()}.json`);

/** Whether a file behind it has changed, so that its conditions will hardly be met again. */
function isOutdated(loader: Loader, { id }: Variant): boolean {
  try {
    return !(JSON.parse(readFileSync(watchFile(loader, id), 'utf8')) as WatchedPath[]).every(isUnchanged);
  } catch {
    return false;
  }
}

/** With -M, zsh maps the file, and reads a function's body only when it is called. */
export async function compile(file: string, zsh = requireProgram('zsh')): Promise<void> {
  await run(zsh, ['-fc', 'zcompile -UM -- "$0"', file], { timeout: 30_000 });
}

function variantCode(
  loader: Loader,
  { conditions, presence, watch, replay, live }: VariantContent,
  folder: string,
): string {
  const { off, restore } = aliasSwitch(loader.shell, '_myshell_replay_aliases');
  const tests = [
    ...conditions.tests,
    ...all(['-e $_myshell_stamps', ...timeTests(watch, folder), ...presence]),
  ];
  const replayed = `_myshell_replayed+=${quote(` ${loader.name}:${digest(replay ?? live ?? '').slice(0, 8)}`)}`;
  const code = shellFile('replay/variant.sh', {
    ALIASES_OFF: off,
    ALIASES_BACK: restore,
    HELPERS: conditions.helpers.join('\n'),
    FOLDER: quote(folder),
    CONDITIONS: tests.join(' &&\n'),
    FOLDER_IS_PLAIN: conditions.here.join(' &&\n') || ':',
    IS_A_DAY_OLD: isADayAfter(now(), loader.shell),
    ASK: askCommand(loader),
    REPLAY: replay ?? '',
    LIVE: live ?? '',
    VERDICT:
      (replay ?? live) === undefined ? '_myshell_verdict=refused' : `${replayed} _myshell_verdict=replayed`,
  });
  return `${code}\n`;
}

// One run of import.
import { withConfigLock } from '../../config/change.js';
import { textOnDisk } from '../../config/edit.js';
import { encodeLike } from '../../config/encoding.js';
import { layerFile } from '../../config/layer.js';
import { loadConfig } from '../../config/load.js';
import { configDir, type Shell, SHELLS } from '../../config/paths.js';
import { build } from '../../init/build.js';
import { BLOCK_NAME, rcFile, readRc } from '../../init/rc.js';
import { followLinks } from '../../lib/atomic.js';
import { hasBlock } from '../../lib/block.js';
import { encodeName } from '../../lib/bytes.js';
import { assertOwn, home, tildify } from '../../lib/home.js';
import { interruptible } from '../../lib/interrupt.js';
import type { Change } from '../../lib/journal/changes.js';
import { withScratchFolder } from '../../lib/process-group.js';
import { counted } from '../../lib/text.js';
import { loaderFolder } from '../../modules/in-place/loaders.js';
import { Failure } from '../../sdk/errors.js';
import type { Rewrite } from '../adopt/changes.js';
import { recordInPlace } from '../adopt/rehearsal.js';
import { adopt } from '../adopt/run.js';
import { measure } from '../profile/measure.js';
import { timeStart } from '../profile/probe.js';
import { type Proven, provenImport } from './prove.js';
import { names } from './split-files.js';
import { plainStart } from './start.js';
import { type Imported, summarise } from './summary.js';
import { importJournal } from './undo.js';

// A start of the shell takes about this long to set up, and a run takes about as long as so many.
const OVERHEAD = 150;
const STARTS = { shown: 20, applied: 45 };

export async function importShell(
  shell: Shell,
  apply: boolean,
  show: (progress: string) => void,
): Promise<Imported | undefined> {
  if (apply) {
    for (const dir of [home(), configDir()]) assertOwn(dir);
    await importJournal().recover();
  }
  const config = loadConfig();
  let estimate = '';
  const report = (progress: string): void => show(estimate + progress);
  const measured = await measure(shell, (ms) => {
    const seconds = ((ms + OVERHEAD) * (apply ? STARTS.applied : STARTS.shown)) / 1000;
    estimate = `This takes about ${counted(Math.ceil(seconds / 5) * 5, 'second')}: `;
    report('timing each line');
  });
  const subject = { ...measured, ...(await plainStart(measured)), config };
  const proven = await interruptible((signal) => provenImport(subject, { report, signal }));
  if (!proven) return undefined;
  assertOtherShellIsSafe(shell, proven);
  const imported = await summarise(proven, measured);
  if (!apply || proven.rewrites.length === 0) return imported;

  assertLoginIsSafe(proven);
  assertHistoryIsSafe(proven);
  await write(proven);
  report('Adopting what is left');
  const adopted = (await adopt(shell, true, false, show)).modules.map(({ name }) => name);
  // Else the first terminals would load the modules by hand.
  if (adopted.length === 0)
    await withScratchFolder('myshell-proof-', (folder) =>
      recordInPlace(measured, folder, { loaders: loaderFolder(), report }),
    );
  return { ...imported, applied: true, adopted, after: Math.round(await timeStart(measured)) };
}

/** The proof is of one shell. If the other reads a changed file too, it must get what moves from the config. */
function assertOtherShellIsSafe(shell: Shell, { rewrites }: Proven): void {
  const other = rcFile(SHELLS.find((one) => one !== shell) ?? shell);
  const text = readRc(other);
  const shared = rewrites.find(
    ({ path }) => !isConfig(path) && (names(text, path) || followLinks(path) === followLinks(other)),
  );
  if (shared && !hasBlock(text, BLOCK_NAME))
    throw new Failure(
      `${tildify(other)} reads ${tildify(shared.path)} too, and would lose what moves. Run "myshell setup" first.`,
    );
}

/** A login shell may source these files and never read the rc file. setup sees to it that it loads the config. */
function assertLoginIsSafe({ plan, rewrites }: Proven): void {
  const split = rewrites.find(({ path }) => !isConfig(path) && path !== plan.rc);
  if (split && !hasBlock(readRc(plan.rc), BLOCK_NAME))
    throw new Failure(
      `A login shell may read ${tildify(split.path)} too, and would lose what moves. Run "myshell setup" first.`,
    );
}

function isConfig(path: string): boolean {
  return path.startsWith(`${configDir()}/`);
}

/** A shell cuts its history file to these sizes as it starts or ends, and no undo brings that back. */
function assertHistoryIsSafe({ differences }: Proven): void {
  const sizeIn = (text = ''): number => Number(/="?(\d+)"?$/.exec(text)?.[1] ?? Infinity);
  const smaller = differences.find(
    ({ trait, before, after }) =>
      /^variable (HISTSIZE|HISTFILESIZE|SAVEHIST)$/.test(trait) && sizeIn(after) < sizeIn(before),
  );
  if (smaller)
    throw new Failure(
      `The ${smaller.trait} would be smaller, which cuts your history, so nothing was changed. Set it at the end of your rc file, and try again.`,
    );
}

async function write({ rewrites }: Proven): Promise<void> {
  const read = (path: string): string => (isConfig(path) ? textOnDisk(path) : readRc(path));
  const changeOf = ({ path, before, after }: Rewrite): Change => ({
    type: 'write',
    path,
    content: isConfig(path) ? encodeLike(encodeName(before), after) : encodeName(after),
    ...(path === layerFile('config_local') && { mode: 0o600 }),
  });
  await withConfigLock(async () => {
    const edited = rewrites.find(({ path, before }) => read(path) !== before);
    if (edited)
      throw new Failure(`${tildify(edited.path)} was edited meanwhile. Run "myshell import" again.`);
    await importJournal().apply('import', rewrites.map(changeOf));
    try {
      await build();
    } catch (error) {
      // The rc file now has nothing without the init.
      await importJournal().undo();
      throw error;
    }
  });
}

// Do the start-up files hold myshell's blocks as they should be, and do the shells get to them?
import { existsSync } from 'node:fs';
import { layerFile } from '../../config/layer.js';
import type { Shell } from '../../config/paths.js';
import { initFile } from '../../init/build.js';
import { rcFile, readRc } from '../../init/rc.js';
import { bodyIn } from '../../init/setup/blocks.js';
import { loginFile, loginPartIn, planBlocks } from '../../init/setup/edits.js';
import { filesWritten } from '../../init/setup/history.js';
import { followLinks } from '../../lib/atomic.js';
import { messageOf } from '../../lib/errors.js';
import { tildify } from '../../lib/home.js';
import { MIB, readText } from '../../lib/read.js';
import { missesBlock, onTerminal } from '../setup/survey.js';
import { usualShell } from '../start.js';
import type { Trial } from '../starts/report.js';
import { editing, error, type Found, warning } from './finding.js';

const LOADS_BY_HAND = /^[^#\n]*(myshell\/init\.|myshell init\b)/m;
const FIRST_RELEASE = /^if (\\test -r "\$\{XDG_DATA_HOME|\[ -n "\$\{BASH_VERSION-\}" \])/;

const setupOf = (shell: Shell): string => `myshell setup --shell ${shell}`;

export function checkBlocks(shells: Shell[], trials: Trial[]): Found[] {
  return shells.flatMap((shell) => {
    const starts = onTerminal(trials, shell);
    try {
      const edits = planBlocks([shell]);
      const text = readRc(rcFile(shell));
      if (bodyIn(text) === undefined)
        return starts[0]?.loaded || LOADS_BY_HAND.test(text) ? [] : missingBlock(shell);
      return edits.length > 0 ? edits.map(({ path }) => otherBlock(shell, path)) : unreached(shell, starts);
    } catch (cause) {
      return error(messageOf(cause), editing(rcFile(shell)));
    }
  });
}

function missingBlock(shell: Shell): Found {
  const file = rcFile(shell);
  // A shell that was never set up may be meant to stay so.
  const wasWanted =
    existsSync(layerFile('config')) && (shell === usualShell() || filesWritten().has(followLinks(file)));
  const mend = wasWanted ? { blocks: shell } : undefined;
  return (shell === usualShell() ? error : warning)(
    `${tildify(file)} does not load myshell.`,
    setupOf(shell),
    mend,
  );
}

function otherBlock(shell: Shell, file: string): Found {
  const name = `The block in ${tildify(file)}`;
  return FIRST_RELEASE.test(bodyIn(readRc(file)) ?? '')
    ? warning(`${name} is an old one, which is not safe where files source each other.`, setupOf(shell), {
        blocks: shell,
      })
    : error(`${name} is missing, changed, out of date or there twice.`, setupOf(shell), { blocks: shell });
}

function unreached(shell: Shell, starts: Trial[]): Found[] {
  const missed = starts.find(missesBlock);
  // An init that is missing or broken is a finding of its own.
  const initWorks =
    Boolean(readText(initFile(shell), 256 * MIB)) && !missed?.errors.join().includes(`init.${shell}`);
  if (!missed || !initWorks) return [];
  const viaLogin = shell === 'bash' && missed.way.login;
  if (viaLogin && !loginPartIn(loginFile())) {
    const problem = `A login shell reads ${tildify(loginFile())}, which does not lead to ~/.bashrc.`;
    return [warning(problem, setupOf(shell), { blocks: shell })];
  }
  const file = viaLogin ? loginFile() : rcFile(shell);
  const problem = `${missed.way.name} does not get to the block in ${tildify(file)}: a line before it ends the file.`;
  return [error(problem, editing(file))];
}

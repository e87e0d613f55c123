// Starts the user's shell as a new terminal would, with its rc file or a copy, and asks it something.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot, type Shell } from '../../config/paths.js';
import { shellFile } from '../../config/shell-file.js';
import { rcFile } from '../../init/rc.js';
import { aliasSwitch } from '../../lib/alias-switch.js';
import { home, tildify } from '../../lib/home.js';
import { runGroup, withScratchFolder } from '../../lib/process-group.js';
import { findProgram, requireProgram } from '../../lib/programs.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { MIB, readText } from '../../lib/read.js';
import { lastWords, NO_RC } from '../../modules/clean-shell.js';
import { onTerminal } from '../../modules/pty.js';
import { readSnapshot, recorderFile, type Snapshot } from '../../modules/snapshot.js';
import { Failure } from '../../sdk/errors.js';

/** In seconds. */
const TIME_LIMIT = 30;
const TIMED_STARTS = 5;
const [BEGUN, ENDED, PROMPTED] = ['<myshell-begun>', '<myshell-ended>', '<myshell-prompted>'];
const GLOBAL_ZSHRC = ['/etc/zsh/zshrc', '/etc/zshrc'];

/** A shell, and the environment that a new terminal gives it. */
export interface Subject {
  shell: Shell;
  env: NodeJS.ProcessEnv;
}

export interface Probe {
  /** What to source in place of the rc file, after the code in `first`. */
  copy?: { rc: string; first: string; env: NodeJS.ProcessEnv };
  /** `defended` holds on to the trace in an rc file that sets PS4. */
  trace?: 'plain' | 'defended';
  /** Asks for a snapshot at the end of the rc file. */
  snapshot?: boolean;
  /** Goes on to the first prompt, and presses Tab after each line. Then loads these functions, for a last snapshot. */
  prompt?: { lines: string[]; functions: string[] };
  /** Where loaders leave their requests. Without it, they make none. */
  requests?: string;
}

export interface ProbeResult {
  /** From exec to the end of the rc file. Not a number where the shell has no clock. */
  ms: number;
  /** What the rc file printed, and what was printed between its end and the first key. */
  output: [string, string];
  snapshot: Snapshot;
  last: Snapshot;
  prompt: string;
  completed: string[];
  /** The loaders that replayed. */
  loaded: string[];
  trace: string;
  /** The builtins and functions of a traced shell. */
  inner: string[];
  /** The folder that it was asked from, which is gone. */
  folder: string;
}

export function probe(subject: Subject, plan: Probe = {}): Promise<ProbeResult> {
  const { shell } = subject;
  const program = requireProgram(shell);
  return withScratchFolder('myshell-probe-', async (folder) => {
    const file = (name: string): string => quote(join(folder, name));
    const read = (name: string): string => readText(join(folder, name), 256 * MIB) ?? '';
    const env = { ...subject.env, ...plan.copy?.env };
    writeFileSync(join(folder, shell === 'bash' ? 'rc' : '.zshenv'), startFile(shell, folder, env, plan));
    const own =
      shell === 'bash'
        ? `${quote(program)} --rcfile ${file('rc')} -i`
        : `/usr/bin/env ZDOTDIR=${file('')} ${quote(program)} -i`;
    const launch = `${loadProbe(shell, folder)}; _myshell_now >${file('began')}; exec ${own}`;
    const words = onTerminal([program, ...NO_RC[shell], '-c', launch], env);
    const MKFIFO = findProgram('script') && quote(requireProgram('mkfifo'));
    const [command = '', ...args] = MKFIFO
      ? ['/bin/sh', '-c', shellFile('probe/with-keys.sh', { MKFIFO }), join(folder, 'keys'), ...words]
      : words;
    const timeout = TIME_LIMIT * 1000 * (plan.trace ? 3 : 1);
    const ended = await runGroup(command, args, { cwd: home(), env, timeout });
    const [, during = '', after = ''] = (ended.stdout + ended.stderr).split(
      new RegExp(`${BEGUN}|${ENDED}|${PROMPTED}`),
    );
    if (!existsSync(join(folder, 'done'))) {
      const how = ended.timedOut
        ? `did not finish in ${timeout / 1000} seconds`
        : 'ends the shell, or starts another';
      throw new Failure(`${tildify(rcFile(shell))} ${how}${lastWords(during) || '.'}`);
    }
    const clock = (name: string): number => parseFloat(read(name).replace(',', '.')) * 1000;
    const snapshot = (name: string): Snapshot => readSnapshot(join(folder, name)) ?? (new Map() as Snapshot);
    return {
      ms: clock('ended') - clock('began'),
      output: [during, after],
      snapshot: snapshot('snapshot'),
      last: snapshot('last'),
      prompt: read('prompt'),
      completed: read('completed').split('\n'),
      loaded: read('loaded').match(/\S+(?=:)/g) ?? [],
      trace: read('trace'),
      inner: read('inner').split('\n'),
      folder,
    };
  });
}

/** The fastest of a few starts: what else the machine does can only add to one. */
export async function timeStart(subject: Subject): Promise<number> {
  const times: number[] = [];
  while (times.length < TIMED_STARTS) times.push((await probe(subject)).ms);
  return Math.min(...times);
}

function loadProbe(shell: Shell, folder: string): string {
  const files = [`${shell}/probe.${shell}`, 'shared/probe.sh'].map((file) =>
    join(packageRoot, 'shell', file),
  );
  return [`_myshell_probe=${quote(folder)}`, ...files.map((file) => `\\. ${quote(file)}`)].join('; ');
}

/** zsh has this path built in. One from Homebrew or conda does not read the file of Debian's. */
function globalZshrc(): string {
  const program = readFileSync(requireProgram('zsh'));
  const builtIn = GLOBAL_ZSHRC.find((file) => program.includes(file));
  return builtIn ?? GLOBAL_ZSHRC.find((file) => existsSync(file)) ?? '';
}

function startFile(shell: Shell, folder: string, env: NodeJS.ProcessEnv, plan: Probe): string {
  const { copy, trace, snapshot, prompt, requests = '/dev/null' } = plan;
  const [FOLDER, RECORDER] = [folder, recorderFile(shell)].map(quote) as [string, string];
  const { off, restore } = aliasSwitch(shell, '_myshell_probe_aliases');
  const zdotdir = env.ZDOTDIR ? `ZDOTDIR=${quote(env.ZDOTDIR)}` : 'unset ZDOTDIR';
  const GLOBAL_RC = quote(shell === 'zsh' ? globalZshrc() : '');
  const tracing = trace === 'defended' && shell === 'bash' ? '_myshell_defend_trace' : 'set -x';
  const code = shellFile('probe/start.sh', {
    FOLDER,
    RECORDER,
    RC: quote(copy?.rc ?? rcFile(shell)),
    BUILD_WAIT: String(TIME_LIMIT * 500),
    REQUESTS: quote(requests),
    BEGUN: quote(BEGUN),
    ENDED: quote(ENDED),
    ALIASES_OFF: off,
    ALIASES_BACK: restore,
    LOAD_PROBE: loadProbe(shell, folder),
    FIRST: [shell === 'zsh' ? zdotdir : '', copy?.first ?? ''].join('\n'),
    EARLIER_FILES: shell === 'zsh' ? shellFile('probe/earlier-files.zsh', { GLOBAL_RC }) : '',
    START_TRACE: trace ? `${loadProbe(shell, folder)}; \\. ${RECORDER}; _myshell_trace; ${tracing}` : '',
    END_TRACE: trace ? `HISTFILE=${FOLDER}/history; _myshell_end_trace; \\trap - DEBUG; \\set +x` : '',
    SNAPSHOT: snapshot ? `_myshell_prepare_snapshots; _myshell_snapshot ${FOLDER}/snapshot` : '',
    THEN: prompt ? `_myshell_try_lines ${quoteAll(prompt.lines)}` : '_myshell_at_last',
    AT_LAST: prompt
      ? `_myshell_describe ${quoteAll(prompt.functions)}; _myshell_snapshot ${FOLDER}/last`
      : '',
  });
  return `${code}\n`;
}

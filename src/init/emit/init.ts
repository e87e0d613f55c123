// Puts the sections of an init in order.
import { basename, join } from 'node:path';
import type { Case } from '../../config/hosts.js';
import { configDir, dataDir, hostName, machineDir, type Shell } from '../../config/paths.js';
import { quote } from '../../lib/quote.js';
import { CLI } from '../launchers.js';
import type { Plan } from '../plan.js';
import { ownCode, runtimeCode, sharedCode, withoutAliases } from '../runtime.js';
import type { Stamps } from '../stamps.js';
import { emitFresh } from './fresh.js';
import { emitModules } from './modules.js';
import { emitPrompt } from './prompt.js';
import { emitAliases, emitColors, emitEnv, emitPath } from './settings.js';
import { emitCompletes, emitGuardedStubs, emitOwnStubs, emitStubs, emitUnits } from './stubs.js';
import { branch, lines } from './words.js';

/** What a build puts on disk for an init. Without it the init holds the runtime, and never renews itself. */
export interface Support {
  stamps: Stamps;
  /** Stores a file in the runtime folder, and gives its path. */
  store: (name: string, content: string) => string;
  /** The path from which the shell is to read a plugin's file. */
  locate: (file: string) => string;
}

const HOST = '_myshell_host=${MYSHELL_HOST:-$_myshell_machine} _myshell_short=${_myshell_host%%.*}';
const RESET = "_myshell_tried='' _myshell_undo='' _myshell_starting=1";
export const BEGIN = `${HOST}\n${RESET}`;

/** The hook goes in after the user's own files, which may set hooks of their own. */
export function emitEnd(shell: Shell): string {
  return `${ownCode('hook', shell)}\n_myshell_ps1=\${PS1-} _myshell_starting=''`;
}

export function emitInit(plan: Plan, shell: Shell, support?: Support): string {
  const code = support ? emitRenewing(plan, shell, support) : emitInline(plan, shell);
  return `# Built by myshell.\n${withoutAliases(code, shell)}`;
}

function emitInline(plan: Plan, shell: Shell): string {
  return lines(
    `_myshell_runtime=inline _myshell_data=${quote(dataDir())}`,
    ownCode('start', shell),
    emitRuntime(plan, shell, (file) => file),
    'function _myshell_fresh { :; }',
    emitBody(plan, shell),
  );
}

function emitRenewing(plan: Plan, shell: Shell, { stamps, store, locate }: Support): string {
  const code = lines('_myshell_data=${_myshell_runtime%/runtime/*}', emitRuntime(plan, shell, locate));
  const runtime = store(`runtime.${shell}`, withoutAliases(code, shell));
  const guarded =
    shell === 'bash' && store('stubs.bash', withoutAliases(emitGuardedStubs(plan, shell), shell));
  return lines(
    `_myshell_runtime=${quote(runtime)}`,
    ownCode('start', shell),
    emitFresh(stamps, shell),
    // A shared home may lie elsewhere on this host. And no `return`, since the init may be given to eval.
    'if ! _myshell_fresh && {',
    '[[ -r $_myshell_runtime ]] || _myshell_runtime=${XDG_DATA_HOME:-~/.local/share}/myshell/runtime/${_myshell_runtime##*/}',
    '[[ -r $_myshell_runtime ]] && _myshell_do renew; }; then . "$_myshell_next"; else',
    emitBody(plan, shell, guarded ? `"\${_myshell_runtime%/*}"/${basename(guarded)}` : undefined),
    'fi',
  );
}

/** The runtime, with all the data that only it needs. */
function emitRuntime(plan: Plan, shell: Shell, locate: Support['locate']): string {
  const completions = join(machineDir(), `completions.${shell}`);
  const variables = Object.entries({
    shell,
    config: configDir(),
    completions,
    node: process.execPath,
    cli: CLI,
  });
  const assignments = variables.map(([name, value]) => `_myshell_${name}=${quote(value)}`);
  return lines(assignments.join(' '), emitUnits(plan, shell, locate), runtimeCode(shell));
}

function emitBody(plan: Plan, shell: Shell, guardedFile?: string): string {
  const body = lines(
    RESET,
    emitColors(),
    emitEnv(plan.env),
    emitPath(plan.path, shell),
    // Before any other function of ours, which would be taken for the user's.
    emitStubs(plan, shell, guardedFile),
    sharedCode('start', shell),
    emitModules(plan, shell),
    emitOwnStubs(plan, shell),
    emitCompletes(plan.functions, shell),
    emitAliases(plan.aliases),
    emitPrompt(plan.prompt, shell, hostName()),
    emitSourced(plan.sourced[shell]),
    emitEnd(shell),
  );
  return lines(body.includes('$_myshell_host') && HOST, body);
}

function emitSourced(files: Case<string>[][]): string {
  const present = files.filter((cases) => cases.length > 0);
  if (present.length === 0) return '';
  const isChoice = (cases: Case<string>[]): boolean => cases.some(({ pattern }) => pattern !== undefined);
  const choices = present.map((cases, index) =>
    isChoice(cases)
      ? lines(
          `_myshell_own${index}=''`,
          branch(cases, (file) => `_myshell_own${index}=${quote(file)}`),
        )
      : '',
  );
  const words = present.map((cases, index) =>
    isChoice(cases) ? `"$_myshell_own${index}"` : quote(cases[0]?.value ?? ''),
  );
  // What prints in a shell that is not interactive breaks scp and rsync.
  const source = 'if [[ $- == *i* ]]; then . "$_myshell_own"; else . "$_myshell_own" &>/dev/null; fi';
  return lines(
    ...choices,
    `for _myshell_own in ${words.join(' ')}; do [[ ! -s $_myshell_own ]] || ${source} || :; done`,
  );
}

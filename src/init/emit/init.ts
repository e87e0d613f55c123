// Puts the sections of an init in order.
import { join } from 'node:path';
import type { Case } from '../../config/hosts.js';
import { configDir, dataDir, hostName, machineDir, type Shell, shortName } from '../../config/paths.js';
import { quote } from '../../lib/quote.js';
import { CLI } from '../launchers.js';
import type { Plan } from '../plan.js';
import { ownCode, runtimeCode, sharedCode, withoutAliases } from '../runtime.js';
import type { Stamps } from '../stamps.js';
import { emitFresh } from './fresh.js';
import { emitModules } from './modules.js';
import { emitPrompt, HOOK_PROMPT } from './prompt.js';
import { emitAliases, emitColors, emitEnv, emitPath } from './settings.js';
import { emitCompletes, emitStubs, emitUnits } from './stubs.js';
import { branch, lines } from './words.js';

/** What a build has put on disk for an init. Without it the init holds the runtime, and never renews itself. */
export interface Support {
  stamps: Stamps;
  /** From the data dir. */
  runtime: string;
  locate: (file: string) => string;
}

export function emitInit(plan: Plan, shell: Shell, support?: Support): string {
  const variables = {
    shell,
    data: dataDir(),
    config: configDir(),
    runtime: support?.runtime ?? 'inline',
    completions: join(machineDir(), `completions.${shell}`),
    node: process.execPath,
    cli: CLI,
  };
  const code = lines(
    Object.entries(variables)
      .map(([name, value]) => `_myshell_${name}=${quote(value)}`)
      .join(' '),
    sharedCode('start', shell),
    ownCode('start', shell),
    support
      ? emitFresh(support.stamps, shell)
      : `${runtimeCode(shell)}\n_myshell_ready=inline\nfunction _myshell_fresh { :; }`,
    // No `return` here: the init may be given to eval.
    'if ! _myshell_fresh && _myshell_do renew; then . "$_myshell_next"; else',
    emitBody(plan, shell, support?.locate ?? ((file) => file)),
    'fi',
  );
  return `# Built by myshell. To change it, run "myshell config edit".\n${withoutAliases(code, shell)}`;
}

export const BEGIN =
  "_myshell_host=${MYSHELL_HOST:-$_myshell_machine} _myshell_tried='' _myshell_undo='' _myshell_path_wanted='' _myshell_starting=1\n" +
  '_myshell_short=${_myshell_host%%.*}';

export const END = `${HOOK_PROMPT}\n_myshell_ps1=\${PS1-} _myshell_starting=''`;

function emitBody(plan: Plan, shell: Shell, locate: Support['locate']): string {
  return lines(
    BEGIN,
    emitColors(),
    emitEnv(plan.env),
    emitPath(plan.path, shell),
    emitUnits(plan, shell, locate),
    emitModules(plan, shell),
    emitStubs(plan, shell),
    emitCompletes(plan.functions, shell),
    emitAliases(plan.aliases),
    emitPrompt(plan.prompt, shell, shortName(hostName())),
    ...plan.sourced[shell].map(emitSourced),
    END,
  );
}

// What prints in a shell that is not interactive breaks scp and rsync.
function emitSourced(cases: Case<string>[]): string {
  const choice = branch(cases, (file) => `_myshell_next=${quote(file)}`);
  if (!choice) return '';
  return lines(
    cases.at(-1)?.pattern !== undefined && "_myshell_next=''",
    choice,
    'if [[ ! -s $_myshell_next ]]; then :; elif [[ $- == *i* ]]; then . "$_myshell_next"; else . "$_myshell_next" >/dev/null 2>&1; fi || :',
  );
}

// Puts the sections of an init in order.
import type { Case } from '../../config/hosts.js';
import { hostName, type Shell } from '../../config/paths.js';
import { quote } from '../../lib/quote.js';
import type { Plan } from '../plan.js';
import { ownCode } from '../runtime.js';
import type { Aside } from './aside.js';
import { emitModules } from './modules.js';
import { emitPrompt } from './prompt.js';
import { emitAliases, emitColors, emitEnv, emitPath } from './settings.js';
import { emitCompletes, emitOwnStubs, emitStubs } from './stubs.js';
import { branch, lines } from './words.js';

const HOST = '_myshell_host=${MYSHELL_HOST:-$_myshell_machine} _myshell_short=${_myshell_host%%.*}';
const RESET = "_myshell_tried='' _myshell_undo='' _myshell_starting=1";
export const BEGIN = `${HOST}\n${RESET}`;

/** The hook goes in after the user's own files, which may set hooks of their own. */
export function emitEnd(shell: Shell): string {
  return `${ownCode('hook', shell)}\n_myshell_ps1=\${PS1-} _myshell_starting=''`;
}

/** All that the config generates. */
export function emitBody(plan: Plan, shell: Shell, aside?: Aside): string {
  const body = lines(
    `${RESET} ${emitColors()}`,
    emitEnv(plan.env),
    emitPath(plan.path, shell),
    emitStubs(plan, shell, aside),
    emitModules(plan, shell, aside),
    emitOwnStubs(plan, shell),
    emitCompletes(plan.functions, shell),
    emitAliases(plan.aliases),
    emitPrompt(plan.prompt, shell, hostName(), aside),
  );
  return lines((body + emitTail(plan, shell)).includes('$_myshell_host') && HOST, body);
}

/** The user's own files, and what must follow them. */
export const emitTail = (plan: Plan, shell: Shell): string =>
  lines(emitSourced(plan.sourced[shell]), emitEnd(shell));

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
    choices,
    `for _myshell_own in ${words.join(' ')}; do [[ ! -s $_myshell_own ]] || ${source} || :; done`,
  );
}

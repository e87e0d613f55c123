// The code of myshell's block. Any shell may come to read it, any number of times, so each part asks who is reading.
import { join } from 'node:path';
import { dataDir, type Shell } from '../../config/paths.js';
import { home } from '../../lib/home.js';
import { quote } from '../../lib/quote.js';

/** How a login bash gets to myshell: through `.bashrc`, or by loading the init itself. */
export type LoginPart = 'login-bashrc' | 'login-init';

/** A file that serves several purposes, through links, has a part for each. */
export type Part = Shell | LoginPart;

const IS_ON = '[ -z "${MYSHELL_OFF-}" ]';
// Unlike the two shells' version strings, these never come from the environment.
const IS_BASH = '[ -n "${BASH_VERSINFO-}" ] && [ "${BASH##*/}" != sh ]';
const IS_ZSH = '[ -n "${ZSH_EVAL_CONTEXT-}" ]';
const IS_PLAIN_LOGIN = 'shopt -q login_shell && [ -z "${_myshell_runtime-}${_myshell_login-}" ]';

export function blockBody(parts: Part[]): string {
  return parts.map(codeOf).join('\n');
}

function codeOf(part: Part): string {
  if (part === 'bash') return when(`${IS_ON} && ${IS_BASH}`, loadInit('bash'));
  if (part === 'zsh') return when(`${IS_ON} && ${IS_ZSH}`, loadInit('zsh'));
  // While _myshell_login is set, a .bashrc that sources this file does not come round again.
  const loadBashrc = '_myshell_login=1; if \\test -r ~/.bashrc; then \\. ~/.bashrc; fi; unset _myshell_login';
  const code = part === 'login-init' ? loadInit('bash') : loadBashrc;
  return when(`${IS_ON} && ${IS_BASH} &&\n  ${IS_PLAIN_LOGIN}`, code);
}

function when(condition: string, code: string): string {
  return `if ${condition}; then\n  ${code}\nfi`;
}

/** It names no path of this host unless it must, since rc files travel. */
function loadInit(shell: Shell): string {
  const usual = `"\${XDG_DATA_HOME:-$HOME/.local/share}/myshell/init.${shell}"`;
  const source = (file: string): string => `\\test -r ${file}; then \\. ${file}`;
  // XDG_DATA_HOME may be set only later in the user's start-up, or not in every shell.
  const moved =
    dataDir() === join(home(), '.local/share/myshell')
      ? ''
      : `\n  elif ${source(quote(join(dataDir(), `init.${shell}`)))}`;
  return `if ${source(usual)}${moved}; fi`;
}

/** The body of the block in a file's text, of this or an earlier release. */
export function bodyIn(text: string): string | undefined {
  return /^# >>> myshell >>>.*\r?\n([^]*?)^# <<< myshell <<</m.exec(text)?.[1];
}

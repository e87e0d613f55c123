// Whether a module can wait for its first use.
import { isPlainFunctionName } from '../lib/script/outline.js';
import type { Item } from './snapshot.js';

const HOOK_VARIABLE =
  /^(PROMPT_COMMAND|PS0|(precmd|preexec|chpwd|periodic|zshaddhistory|zshexit|zsh_directory_name)_functions)$/;
const HOOK_FUNCTION = /^(precmd|preexec|chpwd|periodic|zshaddhistory|zshexit|TRAP[A-Z]+)$/;
const PROMPT_VARIABLE = /^(R?PS[1-4]|R?PROMPT\d?|prompt)$/;
const SESSION_VARIABLE = /^(SSH_AUTH_SOCK|SSH_AGENT_PID|GPG_TTY|DBUS_SESSION_BUS_ADDRESS)$/;
const OWN_FILE = /BASH_SOURCE|%[xN]\b|funcsourcetrace|functions_source/;
const NEEDS_TERMINAL = /(\[|test) +(! +)?-t +[012]\b|-o +zle\b|options\[zle\]|\$\(tty\)|\$TTY\b/g;
const STICKY_EMULATION = /\bemulate +(-\w+ +)*\w+ +-c\b/;

/**
 * Why a module must load at start, or undefined where a replay gives the same. `code` is its source,
 * and `passing` what only the recording had.
 */
export function whyEager(changes: Item[], code: string, passing: string[]): string | undefined {
  for (const change of changes) {
    const why = reasonIn(change, passing);
    if (why) return why;
  }
  // What its functions do later, they can do after a lazy load too.
  const bodies = changes.map(({ kind, text = '' }) => (kind === 'function' ? text : '')).join('\n');
  const count = (text: string): number => text.match(NEEDS_TERMINAL)?.length ?? 0;
  if (count(code.replace(/^\s*#.*/gm, '')) > count(bodies)) return 'it looks for a terminal as it loads';
  return STICKY_EMULATION.test(code) ? 'its functions keep an emulation mode' : undefined;
}

function reasonIn({ kind, name, text = '' }: Item, passing: string[]): string | undefined {
  if (kind === 'binding') return name === 'widgets' ? 'it defines widgets' : 'it binds keys';
  if (kind === 'hook') return `it sets ${name}`;
  if (kind === 'variable' && HOOK_VARIABLE.test(name)) return `it adds a hook to ${name}`;
  if (kind === 'variable' && PROMPT_VARIABLE.test(name)) return 'it sets the prompt';
  if (kind === 'variable' && name === 'PWD') return 'it changes the directory';
  if (kind === 'value' && (SESSION_VARIABLE.test(name) || passing.some((word) => mentions(text, word))))
    return `${name} differs from shell to shell`;
  if (kind !== 'function') return undefined;
  if (HOOK_FUNCTION.test(name)) return `it defines the hook ${name}`;
  if (!isPlainFunctionName(name)) return `no stub can be named ${name}`;
  return OWN_FILE.test(text) ? `${name} asks which file it is in` : undefined;
}

// A process id may by chance be a part of a longer number.
function mentions(text: string, word: string): boolean {
  return new RegExp(`(?<!\\d)${word.replace(/\W/g, '\\$&')}(?!\\d)`).test(text);
}

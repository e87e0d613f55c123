// Which functions can load on first use, and which of those the other shell can have too.
import { spawnSync } from 'node:child_process';
import { type Shell, SHELLS } from '../../config/paths.js';
import { findProgram } from '../../lib/programs.js';
import { isPlainFunctionName, outline } from '../../lib/script/outline.js';
import { namesUsedIn } from '../../modules/library.js';
import type { Snapshot } from '../../modules/snapshot.js';
import type { Item } from './items.js';
import { holdsSecret } from './secrets.js';

// The shell calls these by itself, or they stand in for a builtin that myshell's own code calls.
const CALLED_BY_SHELL =
  /^(_.*|TRAP[A-Z]+|precmd|preexec|chpwd|periodic|zshaddhistory|zshexit|zle-.*|command_not_found_handler?|myshell|source|builtin|command|eval)$/;
const OWN_FILE = /BASH_SOURCE|%[xN]\b|funcsourcetrace|functions_source/;
const ONE_SHELL = new RegExp(
  [
    /\b((un)?setopt|shopt|emulate|zle|bindkey|bind|zstyle|autoload|zparseopts|print|whence|compgen|complete|compdef|mapfile|readarray|vared|noglob|read|history|fc)\b/,
    /\b(BASH|ZSH|COMP)_\w+|\b(PIPESTATUS|pipestatus|FUNCNAME|funcstack|BUFFER)\b|\btype +-[tP]\b/,
    // Arrays count from another number, and each shell has expansions of its own.
    /\$\{?\w+\[|\$\{[(+=~^!]|\$[+=~^]\w|\$\{?\w+:[a-zA-Z]|\$\{\w+[,^]|\*\*\/|\(#|\*\([.@/N]/,
    // zsh keeps these for itself.
    /\b(path|status|argv)(=|\s+in\b)/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** The function that a statement defines, or why it stays. Undefined where it does anything else. */
export function functionItem(code: string, shell: Shell, snapshot: Snapshot): Item | string | undefined {
  const [defined, another] = outline(code).functions;
  if (defined?.start !== 0 || another || !/[})]\s*;?\s*(#.*\s*)?$/.test(code)) return undefined;
  const { name } = defined;
  if (!isPlainFunctionName(name) || CALLED_BY_SHELL.test(name)) return `${name} must be there from the start`;
  if (!snapshot.has(`function ${name}`)) return `something else removes ${name}`;
  if (OWN_FILE.test(code)) return `${name} asks which file it is in`;
  if (holdsSecret(code)) return `${name} may hold a secret, and functions travel`;
  // Files of functions are read with aliases off. Colour is all that `ls` and `grep` lose by that.
  const alias = namesUsedIn(code).find((word) => {
    const text = snapshot.get(`alias ${word}`)?.text;
    return text !== undefined && !(text.includes(`='${word} -`) && /--colou?r|-G\b/.test(text));
  });
  if (alias) return `${name} uses the alias ${alias}`;
  return { kind: 'function', name, portable: !ONE_SHELL.test(code) && parsesInOther(code, shell) };
}

function parsesInOther(code: string, shell: Shell): boolean {
  const other = findProgram(SHELLS.find((one) => one !== shell) ?? shell);
  return other !== undefined && spawnSync(other, ['-fn'], { input: code, env: {} }).status === 0;
}

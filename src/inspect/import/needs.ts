// What a statement that stays may need of one that would move. It errs on the safe side, and the proof checks the rest.
import { outline } from '../../lib/script/outline.js';
import { namesUsedIn } from '../../modules/library.js';
import { commandsIn } from './commands.js';
import type { Item } from './items.js';
import type { Statement } from './statements.js';

const BUILTIN =
  /^(\w+(\[.*\])?\+?=.*|\(\(.*|\[\[?|test|:|(un)?alias|export|unset|typeset|declare|readonly|(un)?setopt|shopt|set|bindkey|bind|zstyle|zle|autoload|zmodload|umask|ulimit|complete|compdef|for)$/s;
const TAKES_COMMANDS = /^((un)?alias|type|which|whence|command|sudo|time|eval|function|\w+=.*)$/s;
// A file that both shells read may end early for one. The one that is imported has got past that.
const IF_OTHER_SHELL = /^(if )?\[\[? (-[nz] )?"?\$\{?(BA|Z)SH_VERSION[-:}"]* \]\]? *(;|\n|&&|\|\|)/;
// What these print depends on no variable.
const PLAIN_FACT = /\$\((tty|whoami|hostname|nproc|uname( -\w)?|id -\w+)\)/g;
// Only programs that a person runs read these, so no start-up line misses them.
const FOR_PEOPLE =
  /^(EDITOR|VISUAL|BROWSER|(MAN)?PAGER|LESS\w*|CLICOLOR|LSCOLORS|GREP_COLORS?|\w+_REPL_\w+)$/;

export function isDefinition(code: string): boolean {
  return outline(code).functions[0]?.start === 0;
}

export function mayEndFile(code: string): boolean {
  return (
    !isDefinition(code) &&
    !IF_OTHER_SHELL.test(code) &&
    /(^|[\s;&|)])(return|exit|exec)(?=[\s;]|$)/.test(withoutRemarks(code))
  );
}

/** Whether it may run a program or other code, which sees all that is exported. */
function runsCode(code: string): boolean {
  const commands = commandsIn(code.replace(PLAIN_FACT, '')).list;
  return commands.some(
    (words) =>
      !BUILTIN.test(words[0] ?? '') ||
      /\$\((?!\()|`|commands\[/.test(words.join(' ').replace(/'[^']*'/g, '')),
  );
}

function commandWords(code: string): Set<string> {
  const words = commandsIn(code).list.flatMap(([verb = '', ...operands]) =>
    TAKES_COMMANDS.test(verb) ? [verb, ...operands.map((word) => word.replace(/=.*|['"]/gs, ''))] : verb,
  );
  return new Set([...words, ...namesUsedIn(code)]);
}

function withoutRemarks(code: string): string {
  return code.replace(/(^|\s)#.*/g, '');
}

/** What one statement does, as far as that bears on others. */
export interface Bearing {
  words: Set<string>;
  /** The words that an alias would take the place of, and the aliases that it sets or asks for. */
  commands: Set<string>;
  isDefinition: boolean;
  runsCode: boolean;
  mayEndFile: boolean;
}

export function bearingOf({ code, isSplit }: Statement): Bearing {
  const live = withoutRemarks(code);
  const words = new Set([...(live.match(/\w+/g) ?? []), ...(live.match(/[^\s;&|()<>{}"'`=$]+/g) ?? [])]);
  const defines = isDefinition(code);
  return {
    words,
    commands: commandWords(code),
    isDefinition: defines,
    runsCode: !defines && runsCode(code),
    mayEndFile: !isSplit && mayEndFile(code),
  };
}

/** Whether an item can be put on the other side of a statement. `later` is where it would then come after it. */
export function canPass(item: Item, other: Bearing, later: boolean): boolean {
  if (other.mayEndFile) return item.kind === 'obsolete';
  if (item.kind === 'alias') return !other.commands.has(item.name);
  if (other.isDefinition) return true;
  if (item.kind === 'module') return false;
  if (item.kind === 'path')
    return !later || !(other.runsCode || other.words.has('PATH') || other.words.has('path'));
  const isMissed = later && item.kind === 'variable' && other.runsCode && !FOR_PEOPLE.test(item.name);
  return !other.words.has(item.name) && !isMissed;
}

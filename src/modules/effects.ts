// Some state is replayed by running again the commands that made it. A binding then lands in whichever
// keymap the user has chosen, and a limit is set even where the recording already had it.
import { shellFile } from '../config/shell-file.js';
import type { Ran } from './ran.js';
import { codeOf, type Command } from './trace.js';

const LIBRARIES = /^zmodload (?!-\w*[eLlP])/;
const SETTINGS = [
  /^zle -[NACD] /,
  /^bindkey (?!(-M \S+ )?-\w*[lL])/,
  /^bind (?!(-m \S+ )?-[lpPsSvVXq])/,
  /^set -o (vi|emacs)$/,
  /^(ulimit|limit) .*(\d|unlimited|hard|soft)\w?$/,
  /^(unlimit|ttyctl)\b/,
  /^umask [^-]/,
  /^(enable|disable|compctl) (?!-L)/,
];
export const TERMINAL_SETTING = /^stty(?! (size|speed|-[ag])$)( (-?[a-z]+\d?|\^.|))+$/;

export interface Effects {
  /** These come first, since they bring variables and builtins. */
  libraries: string[];
  settings: string[];
}

export function effectsOf({ commands }: Ran): Effects {
  const matching = (signs: RegExp[], { words }: Command): boolean =>
    signs.some((sign) => sign.test(words.join(' ')));
  const own = commands.filter(
    (one) => one.words.length > 0 && (one.depth === 0 || matching([TERMINAL_SETTING], one)),
  );
  return {
    libraries: [...new Set(own.filter((one) => matching([LIBRARIES], one)).map(codeOf))],
    settings: own.filter((one) => matching([...SETTINGS, TERMINAL_SETTING], one)).map(codeOf),
  };
}

/** Commands as one, which prints nothing and does not fail. */
export function quietly(commands: string[]): string[] {
  return commands.length > 0 ? [shellFile('replay/quietly.sh', { CODE: commands.join('\n') })] : [];
}

// A colour in a prompt must be marked as taking no room, or long lines overwrite themselves.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { COLOR_NAMES } from '../../config/colors.js';
import { configDir, type Shell, SHELLS } from '../../config/paths.js';
import { rcFile, readRc } from '../../init/rc.js';
import { unlessMissing } from '../../lib/errors.js';
import { tildify } from '../../lib/home.js';
import { lineAt } from '../../lib/text.js';
import { editing, type Found, warning } from './finding.js';

const NAME = `(?:cb?(?:${COLOR_NAMES.join('|')})|creset)`;
const COLOR = new RegExp(`\\$\\{${NAME}\\}|\\$${NAME}\\b`);
const ASSIGNMENT =
  /(?<!#.*)\b(?:R?PS1|R?PROMPT)\+?=((?:\$'(?:\\.|[^\\'])*'|'[^']*'|"(?:\\[^]|[^\\"])*"|\\.|[^\s;'"\\])+)/g;
const MARKS: Record<Shell, { pair: RegExp; open: string; close: string }> = {
  bash: { pair: /\\(\[|001)[^]*?\\(\]|002)/g, open: '\\[', close: '\\]' },
  zsh: { pair: /%\d*\{[^]*?%\}/g, open: '%{', close: '%}' },
};

export function checkPrompts(): Found[] {
  const names = unlessMissing(() => readdirSync(configDir())) ?? [];
  const own = (pattern: RegExp): string[] =>
    names.filter((name) => pattern.test(name)).map((name) => join(configDir(), name));
  return [
    ...SHELLS.flatMap((shell) =>
      [rcFile(shell), ...own(new RegExp(`^${shell}_local(\\.|$)`))].flatMap((file) =>
        unmarked(file, [shell]),
      ),
    ),
    ...own(/^common(_local(\..*)?)?$/).flatMap((file) => unmarked(file, [...SHELLS])),
  ];
}

function unmarked(file: string, shells: Shell[]): Found[] {
  const code = readRc(file);
  return [...code.matchAll(ASSIGNMENT)].flatMap(({ 1: value = '', index }) => {
    const color = COLOR.exec(shells.reduce((rest, shell) => rest.replace(MARKS[shell].pair, ''), value))?.[0];
    if (!color) return [];
    const line = lineAt(code, index);
    const marked = shells.map((shell) => `${MARKS[shell].open}${color}${MARKS[shell].close} in ${shell}`);
    return warning(
      `${tildify(file)}:${line} has ${color} unescaped in the prompt, so long lines wrap wrongly. Write ${marked.join(', ')}.`,
      editing(file, line),
    );
  });
}

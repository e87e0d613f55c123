// Where zsh looks for its files, as far as that can be told without starting it.
import { isAbsolute, join, resolve } from 'node:path';
import { expandHome, home } from '../../lib/home.js';
import { MIB, readText } from '../../lib/read.js';

// Only at the start of a line: one that is indented is likely to hang on a condition.
const ASSIGNMENT = /^(?:(?:export|typeset(?: -\w+)?) +)?(\w+)=([^\s;]*)|^: +"?\$\{(\w+):?=([^\s;]*)\}/gm;
const VARIABLE = /\$(\w+)|\$\{(\w+)(?::?[-=]([^${}]*))?\}/g;

/** Follows the plain assignments in `.zshenv`. */
export function guessZdotdir(): string {
  const inherited = process.env.ZDOTDIR || home();
  const variables: NodeJS.ProcessEnv = { ...process.env, HOME: home() };
  for (const match of readZshenv(inherited).matchAll(ASSIGNMENT)) {
    const [, name = match[3] ?? '', word = match[4] ?? ''] = match;
    if (!match[3] || !variables[name]) variables[name] = expand(word, variables);
  }
  const { ZDOTDIR = '' } = variables;
  return isAbsolute(ZDOTDIR) && !/[$`]/.test(ZDOTDIR.replace(home(), '')) ? resolve(ZDOTDIR) : inherited;
}

function readZshenv(dir: string): string {
  try {
    return readText(join(dir, '.zshenv'), MIB) ?? '';
  } catch {
    return '';
  }
}

/** What cannot be worked out keeps its `$`. */
function expand(word: string, variables: NodeJS.ProcessEnv): string {
  const once = (text: string): string =>
    text.replace(
      VARIABLE,
      (whole, bare?: string, braced?: string, fallback?: string) =>
        variables[bare ?? braced ?? ''] || (fallback === undefined ? whole : expandHome(fallback)),
    );
  // Twice, for a variable inside a default.
  return once(once(expandHome(word.replace(/["']/g, ''))));
}

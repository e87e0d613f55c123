import { basename } from 'node:path';

/** The programs that a `#!` line starts: its interpreter and, where that is env, what env runs. */
export function interpretersOf(head: string): string[] {
  const [, interpreter, rest = ''] = /^#![ \t]*([^ \t\n\0]+)([^\n\0]*)/.exec(head) ?? [];
  if (interpreter === undefined) return [];
  const command = basename(interpreter) === 'env' ? commandOfEnv(rest) : undefined;
  return command === undefined ? [interpreter] : [interpreter, command];
}

function commandOfEnv(text: string): string | undefined {
  const line = text.replace(/^[ \t]*(-[iv]*S|--split-string=?)/, '');
  const words = line.match(/(?:"[^"]*"|'[^']*'|[^ \t])+/g) ?? [];
  const takesValue = (word = ''): boolean => /^(-[iv]*[uCPa]|--unset|--chdir|--argv0)$/.test(word);
  return words
    .map((word) => word.replace(/["']/g, ''))
    .find((word, index) => !/^-|=/.test(word) && !takesValue(words[index - 1]));
}

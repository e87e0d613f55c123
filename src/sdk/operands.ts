/** The part of a flag's definition that tells whether it swallows the next word. */
export interface FlagShape {
  type: string;
  char?: string | undefined;
  aliases?: string[] | undefined;
  charAliases?: string[] | undefined;
}

/** Splits a command line at its first operand, or at `--`. */
export function splitAtOperand(
  argv: string[],
  flags: Record<string, FlagShape>,
): { options: string[]; operands: string[] } {
  for (let index = 0; index < argv.length; index++) {
    const word = argv[index] ?? '';
    if (word === '--') return { options: argv.slice(0, index), operands: argv.slice(index + 1) };
    if (!/^-./s.test(word)) return { options: argv.slice(0, index), operands: argv.slice(index) };
    if (takesNextWord(word, flags)) index++;
  }
  return { options: argv, operands: [] };
}

function takesNextWord(word: string, flags: Record<string, FlagShape>): boolean {
  const valued = Object.entries(flags).filter(([, { type }]) => type === 'option');
  if (word.startsWith('--'))
    return valued.some(([name, { aliases = [] }]) => [name, ...aliases].includes(word.slice(2)));
  // In a cluster such as -vC, the first letter that takes a value takes the rest of the word.
  const chars = valued.flatMap(([, { char, charAliases = [] }]) => [char, ...charAliases]);
  const letters = word.slice(1).split('');
  return letters.findIndex((letter) => chars.includes(letter)) === letters.length - 1;
}

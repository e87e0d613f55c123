import { Args, Flags } from '@myshell/sdk';
import { DIALECTS } from './dialects/choose.js';

const DIALECT_NAMES = DIALECTS.map(({ name }) => name);

export const fileToRead = Args.string({ description: 'The file, or - for stdin', required: true });
export const fileToChange = Args.string({ description: 'The file', required: true });
export const SECTION = 'The section, or "" for the keys before any';
export const rawFlag = Flags.boolean({ summary: 'Show values as they are written, with quotes and escapes' });
export const verbatimFlag = Flags.boolean({
  summary: 'Write the value as it is, adding and keeping no quotes',
});
export const dialectFlag = Flags.string({
  summary: `Whose file it is, where its name does not tell: ${DIALECT_NAMES.join(', ')}`,
  helpValue: 'NAME',
  options: DIALECT_NAMES,
});
export const previewFlag = Flags.boolean({ summary: 'Print the file as it would be, and change nothing' });

/** Puts a VALUE such as `-Xmx1g` behind `--`, where no parser takes it for a flag. */
export function shieldValue(argv: string[], flagNames: string[]): string[] {
  const isFlag = (word: string, index: number): boolean =>
    ['json', ...flagNames].some((name) => word === `--${name}`) ||
    word.startsWith('--dialect=') ||
    argv[index - 1] === '--dialect';
  const operands = argv.filter((word, index) => !isFlag(word, index));
  const onlyValueIsDashed = operands.findIndex((word) => word.startsWith('-')) === 3 && !argv.includes('--');
  return onlyValueIsDashed ? [...argv.filter(isFlag), '--', ...operands] : argv;
}

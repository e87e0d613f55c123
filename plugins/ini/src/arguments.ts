import { Args, Flags } from '@myshell/sdk';

export const fileToRead = Args.string({ description: 'The file, or - for stdin', required: true });
export const fileToChange = Args.string({ description: 'The file', required: true });
export const SECTION = 'The section, or "" for the keys before any';
export const rawFlag = Flags.boolean({ summary: 'Keep the quotes around values' });
export const previewFlag = Flags.boolean({ summary: 'Print the file as it would be, and change nothing' });

/** Puts a VALUE such as `-Xmx1g` behind `--`, where no parser takes it for a flag. */
export function shieldValue(argv: string[], flagNames: string[]): string[] {
  const isFlag = (word: string): boolean => ['json', ...flagNames].some((name) => word === `--${name}`);
  const operands = argv.filter((word) => !isFlag(word));
  const onlyValueIsDashed = operands.findIndex((word) => word.startsWith('-')) === 3 && !argv.includes('--');
  return onlyValueIsDashed ? [...argv.filter(isFlag), '--', ...operands] : argv;
}

// How commands and flags are written for people: in help, in errors and in docs/commands.md.
import type { Command } from '@oclif/core';

type Syntax = Pick<Command.Cached, 'id' | 'args' | 'flags' | 'strict' | 'usage'>;

/** How a user types a command: through the function that covers most of it, if there is one. */
export function spelling(id: string, functions: Record<string, string> = {}): string {
  const words = id.replaceAll(':', ' ');
  const covering = Object.entries(functions).filter(([, command]) => `${words} `.startsWith(`${command} `));
  const [best] = covering.sort(([, a], [, b]) => b.length - a.length);
  return best ? best[0] + words.slice(best[1].length) : `myshell ${words}`.trim();
}

/** What may follow a command's name, a line for each form. */
export function usageOf({ id, args, flags, strict, usage }: Syntax): string[] {
  const name = id.replaceAll(':', ' ');
  if (usage)
    return [usage].flat().map((form) => (form.startsWith(name) ? form.slice(name.length) : form).trim());

  const operands = Object.values(args).filter(({ hidden }) => !hidden);
  const words = operands.map((arg) => {
    const repeats = arg.multiple ?? (strict === false && arg === operands.at(-1));
    const word = arg.name.toUpperCase() + (repeats ? '...' : '');
    return arg.required ? word : `[${word}]`;
  });
  const shown = Object.values(flags).filter(({ hidden }) => !hidden);
  const needed = shown.filter(({ required }) => required).map(flagOf);
  return [[...words, ...needed, ...(shown.length > needed.length ? ['[FLAGS]'] : [])].join(' ')];
}

/** `--out DIR` */
export function flagOf(flag: Command.Flag.Cached): string {
  if (flag.type === 'boolean') return `--${flag.allowNo ? '[no-]' : ''}${flag.name}`;
  return `--${flag.name} ${[flag.helpValue ?? flag.options ?? 'VALUE'].flat().join('|')}${flag.multiple ? '...' : ''}`;
}

/** What a flag does, and its default. */
export function purposeOf(flag: Command.Flag.Cached): string {
  if (flag.name === 'json' && flag.helpGroup === 'GLOBAL') return 'Print JSON';
  const purpose = flag.summary ?? flag.description ?? '';
  const fallback = flag.type === 'option' ? (flag.default as string | number | undefined) : undefined;
  const defaults = [flag.env && `$${flag.env}`, fallback].filter(Boolean);
  return defaults.length > 0 ? `${purpose} (default: ${defaults.join(', else ')})`.trim() : purpose;
}

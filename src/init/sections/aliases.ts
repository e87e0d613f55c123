import { split } from 'shlex';
import type { Alias } from '../../config/schema.js';
import { quote } from '../../lib/quote.js';
import type { Target } from '../emit/target.js';
import { call, expanding, lines, undoneBy } from '../emit/words.js';
import type { Section } from './section.js';

export const aliases: Section = {
  title: 'aliases',
  emit(plan, target) {
    // One command for all that hold on every host is the quickest to run.
    const everywhere = plan.aliases.flatMap(({ name, cases: [first] }): [string, Alias][] =>
      first && first.pattern === undefined && first.value !== null ? [[name, first.value]] : [],
    );
    const byHost = plan.aliases.filter(({ cases }) => cases[0]?.pattern !== undefined);
    return lines(
      define(everywhere, target),
      byHost.map(({ name, cases }) => target.byHost(cases, (alias) => define([[name, alias]], target))),
    );
  },
};

/** Last, since the user's own files may add to PATH. */
export const firstAliases: Section = {
  title: 'The choice for each `first` alias',
  emit(plan, target) {
    const names = plan.aliases
      .filter(({ cases }) => cases.some(({ value }) => value !== null && typeof value !== 'string'))
      .map(({ name }) => name);
    if (names.length === 0) return '';
    return lines(
      target.include('init/lookups'),
      target.include('init/first-aliases'),
      call('_myshell_settle_aliases', names),
    );
  },
};

function define(entries: [string, Alias][], { via }: Target): string {
  const words = entries.map(([name, alias]) =>
    quote(`${name}=${typeof alias === 'string' ? alias : `${via} use_alias ${choices(name, alias.first)}`}`),
  );
  const names = entries.map(([name]) => name);
  return lines(words.length > 0 && `alias -- ${words.join(' ')}`, undoneBy('unalias --', names));
}

function choices(name: string, commands: string[]): string {
  const pairs = commands.map((command) => `${expanding(programOf(command))} ${quote(command)}`);
  return `${quote(name)} ${pairs.join(' ')} --`;
}

function programOf(command: string): string {
  try {
    return split(command).find((word) => !/^\w+=/.test(word)) ?? command;
  } catch {
    return command;
  }
}

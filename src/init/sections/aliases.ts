import { type Alias, aliasAsMap } from '../../config/schema.js';
import { quote } from '../../lib/quote.js';
import { programOf } from '../emit/program.js';
import type { Target } from '../emit/target.js';
import { call, expanding, lines, undoneBy } from '../emit/words.js';
import type { Plan } from '../plan.js';
import type { Section } from './section.js';

export type NamedAlias = [name: string, alias: Alias];

export const aliases: Section = {
  title: 'aliases',
  emit(plan, target) {
    // One command for all that hold on every host is the quickest to run.
    const everywhere = plan.aliases.flatMap(({ name, cases: [first] }): NamedAlias[] =>
      first && first.pattern === undefined && first.value !== null ? [[name, first.value]] : [],
    );
    const byHost = plan.aliases.filter(({ cases }) => cases[0]?.pattern !== undefined);
    const emit = (entries: NamedAlias[]): string =>
      lines(defineAliases(entries, target), undoneBy('unalias --', unconditionalNames(entries)));
    return lines(
      includeForAliases(allAliases(plan), target),
      emit(everywhere),
      byHost.map(({ name, cases }) => target.byHost(cases, (alias) => emit([[name, alias]]))),
    );
  },
};

/** Last, since the user's own files may add to PATH. */
export const lateAliases: Section = {
  title: 'The aliases that depend on what is installed',
  emit(plan) {
    const all = allAliases(plan);
    return lines(
      all.some(([, alias]) => aliasAsMap(alias).if) && '_myshell_retry_aliases',
      settleAliases(all),
    );
  },
};

/** The functions that the code of `defineAliases` and `settleAliases` calls. */
export function includeForAliases(entries: NamedAlias[], target: Target): string {
  const has = (key: 'if' | 'first' | 'expand'): boolean =>
    entries.some(([, alias]) => aliasAsMap(alias)[key]);
  return lines(
    (has('if') || has('first') || has('expand')) && target.include('init/lookups'),
    has('if') && target.include('init/alias-if'),
    has('first') && target.include('init/first-aliases'),
    has('expand') && lines(target.include('interactive/capture'), target.include('interactive/expand')),
  );
}

export function defineAliases(entries: NamedAlias[], { via }: Target): string {
  const maps = entries.map(([name, alias]) => {
    const { run, first, if: program, expand } = aliasAsMap(alias);
    const text = first ? `${via} use_alias ${choices(name, first)}` : (run ?? '');
    return { name, text, program, expand };
  });
  const plain = maps.filter(({ program }) => !program).map(({ name, text }) => `${name}=${text}`);
  const expanded = maps.filter(({ expand }) => expand).map(({ name }) => ` ${name} `);
  return lines(
    call('alias --', plain),
    maps.map(({ name, text, program }) =>
      program ? `_myshell_alias_if ${expanding(program)} ${quote(name)} ${quote(text)}` : '',
    ),
    expanded.length > 0 && `_myshell_expanding+=${quote(expanded.join(''))}`,
  );
}

/** Turns the stub of each `first` alias into its choice. */
export function settleAliases(entries: NamedAlias[]): string {
  const names = entries.filter(([, alias]) => aliasAsMap(alias).first).map(([name]) => name);
  return call('_myshell_settle_aliases', [...new Set(names)]);
}

function allAliases(plan: Plan): NamedAlias[] {
  return plan.aliases.flatMap(({ name, cases }) =>
    cases.flatMap(({ value }): NamedAlias[] => (value === null ? [] : [[name, value]])),
  );
}

// One with `if` notes for itself whether there is anything to take back.
function unconditionalNames(entries: NamedAlias[]): string[] {
  return entries.filter(([, alias]) => !aliasAsMap(alias).if).map(([name]) => name);
}

function choices(name: string, commands: string[]): string {
  const pairs = commands.map((command) => `${expanding(programOf(command))} ${quote(command)}`);
  return `${quote(name)} ${pairs.join(' ')} --`;
}

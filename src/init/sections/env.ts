import { pieces } from '../../config/expand.js';
import { type Case, casesByName } from '../../config/hosts.js';
import type { EnvValue } from '../../config/schema.js';
import { programOf } from '../emit/program.js';
import type { Target } from '../emit/target.js';
import { expanding, joinPieces, lines, undoneBy } from '../emit/words.js';
import type { Section } from './section.js';

// A reload never unsets these.
const ESSENTIAL = ['PATH', 'HOME'];

type Variable = [name: string, cases: Case<EnvValue>[]];

export const env: Section = {
  title: 'env',
  emit({ config }, target) {
    const variables = [...casesByName(config, (layer) => layer.env)];
    const values = variables.flatMap(([, cases]) => cases.map(({ value }) => value));
    const emit = (name: string, value: EnvValue): string =>
      lines(
        exported(name, value),
        !ESSENTIAL.includes(name) && !namesIn(value).includes(name) && undoneBy('_myshell_unset', [name]),
      );
    return lines(
      includeForEnv(values, target),
      variables.map(([name, cases]) => target.byHost(cases, (value) => emit(name, value))),
    );
  },
};

/** `path` may need the variables, and a choice needs PATH. So each is made again, with what was built on it. */
export const firstEnv: Section = {
  title: 'The choice for each `first` variable',
  emit({ config }, target) {
    const again: Variable[] = [];
    const isChosen = (value: EnvValue | null): boolean =>
      isChoice(value) || namesIn(value).some((name) => again.some(([earlier]) => earlier === name));
    for (const [name, cases] of casesByName(config, (layer) => layer.env))
      if (cases.some(({ value }) => isChosen(value))) again.push([name, cases]);
    return lines(again.map(([name, cases]) => target.byHost(cases, (value) => exported(name, value))));
  },
};

/** The functions that `exported` calls for these values. */
export function includeForEnv(values: (EnvValue | null)[], target: Target): string {
  return lines(
    values.length > 0 && target.include('init/env'),
    values.some(isChoice) && target.include('init/first-env'),
  );
}

export function exported(name: string, value: EnvValue): string {
  if (isChoice(value)) {
    const pairs = value.first.map((choice) => `${expanding(programOf(choice))} ${expanding(choice)}`);
    return `_myshell_export_first ${name} ${pairs.join(' ')}`;
  }
  const parts = pieces(String(value));
  const self = parts.findIndex((piece) => 'variable' in piece && piece.variable === name);
  if (self < 0) return `_myshell_export ${name} ${joinPieces(parts)}`;
  const around = [parts.slice(0, self), parts.slice(self + 1)].map(joinPieces);
  return `_myshell_extend ${name} "\${${name}-}" ${around.join(' ')}`;
}

function isChoice(value: EnvValue | null): value is { first: string[] } {
  return typeof value === 'object' && value !== null;
}

function namesIn(value: EnvValue | null): string[] {
  if (typeof value !== 'string') return [];
  return pieces(value).flatMap((piece) => ('variable' in piece ? piece.variable : []));
}

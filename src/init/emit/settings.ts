// env, path and aliases. Each notes in _myshell_undo how a reload takes it back.
import { split } from 'shlex';
import { COLOR_NAMES } from '../../config/colors.js';
import { pieces } from '../../config/expand.js';
import type { Shell } from '../../config/paths.js';
import type { Alias } from '../../config/schema.js';
import { quote, quoteAll } from '../../lib/quote.js';
import type { Plan, Setting } from '../plan.js';
import { sharedCode } from '../runtime.js';
import { branch, expanding, joinPieces, lines } from './words.js';

export function undoneBy(command: string, names: string[]): string {
  return names.length > 0 ? `_myshell_undo+=${quote(`${command} ${quoteAll(names)};`)}` : '';
}

export function emitColors(): string {
  const colors = COLOR_NAMES.map((name, code) => `c${name}=$'\\e[3${code}m' cb${name}=$'\\e[1;3${code}m'`);
  return `${colors.join(' ')} creset=$'\\e[0m'`;
}

export function emitEnv(env: Setting<string>[]): string {
  return lines(env.map(({ name, cases }) => branch(cases, (value) => exported(name, value))));
}

function exported(name: string, value: string): string {
  const parts = pieces(value);
  const assignment = `export ${name}=${joinPieces(parts)}`;
  const self = parts.findIndex((piece) => 'variable' in piece && piece.variable === name);
  if (self < 0) return lines(assignment, undoneBy('unset', ['PATH', 'HOME'].includes(name) ? [] : [name]));
  // A value that builds on itself must not grow each time the init is sourced.
  return `[[ \${${name}-} == *${joinPieces(parts.slice(0, self))}*${joinPieces(parts.slice(self + 1))}* ]] || ${assignment}`;
}

export function emitPath(path: Plan['path'], shell: Shell): string {
  if (!path.some(({ value }) => value?.length)) return '';
  const layers = path.map(({ pattern, value }) =>
    branch(
      [{ pattern, value: value ? `+=(${value.map(expanding).join(' ')})` : "=('')" }],
      (edit) => `_myshell_dirs${edit}`,
    ),
  );
  return lines(
    sharedCode('path', shell),
    "_myshell_dirs=('') _myshell_path_wanted=''",
    layers,
    '_myshell_path "${_myshell_dirs[@]}"',
  );
}

export function emitAliases(aliases: Setting<Alias>[]): string {
  const define = (entries: [string, Alias][]): string => {
    const words = entries.map(([name, alias]) => quote(`${name}=${aliasText(name, alias)}`));
    const names = entries.map(([name]) => name);
    return lines(words.length > 0 && `alias -- ${words.join(' ')}`, undoneBy('unalias --', names));
  };
  // One command for all that hold on every host is the quickest to run.
  const everywhere = aliases.flatMap(({ name, cases: [first] }): [string, Alias][] =>
    first && first.pattern === undefined && first.value !== null ? [[name, first.value]] : [],
  );
  const byHost = aliases.filter(({ cases }) => cases[0]?.pattern !== undefined);
  return lines(
    define(everywhere),
    byHost.map(({ name, cases }) => branch(cases, (alias) => define([[name, alias]]))),
  );
}

function aliasText(name: string, alias: Alias): string {
  if (typeof alias === 'string') return alias;
  const choices = alias.first.map((command) => `${expanding(programOf(command))} ${quote(command)}`);
  return `_myshell_do first ${quote(name)} ${choices.join(' ')} --`;
}

function programOf(command: string): string {
  try {
    return split(command).find((word) => !/^\w+=/.test(word)) ?? command;
  } catch {
    return command;
  }
}

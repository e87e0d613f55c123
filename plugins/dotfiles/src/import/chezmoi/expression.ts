// Go's template expressions as Liquid's, as far as Liquid has them: it has no functions and no brackets.
import { Unconvertible } from '../conversion.js';

/** A word, or a command in brackets. */
type Term = string | Term[];

const FACTS: Record<string, string> = {
  os: 'os',
  hostname: 'host',
  username: 'user',
  homeDir: 'home',
  homedir: 'home',
  'osRelease.id': 'distro',
  arch: 'go_arch',
};
const FILTERS: Record<string, string> = {
  quote: 'append: "" | json',
  lower: 'downcase',
  upper: 'upcase',
  trim: 'strip',
};
const COMPARISONS: Record<string, string> = { eq: '==', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=' };
/** By myshell, by Liquid, and by the loops that are converted. */
const TAKEN = ['host', 'os', 'arch', 'distro', 'user', 'home', 'empty', 'blank', 'nil', 'null', 'item'];

/** What a key of chezmoi's data is called here. */
export function varName(key: string): string {
  return TAKEN.includes(key) ? `data_${key}` : key;
}

export function valueOf(text: string): string {
  const [first = [], ...filters] = split(parse(text));
  const [name, argument] = first;
  const isCall = typeof name === 'string' && name in FILTERS && first.length === 2;
  const steps = [...(isCall ? [[name]] : []), ...filters].map(([filter, ...rest]) => {
    return (rest.length === 0 && FILTERS[String(filter)]) || refuse(filter);
  });
  return [operand(isCall ? argument : first), ...steps].join(' | ');
}

export function conditionOf(text: string): string {
  return condition(parse(text));
}

function condition(term: Term | undefined): string {
  const [name, ...args] = Array.isArray(term) ? term : [term];
  if (Array.isArray(name) && args.length === 0) return condition(name);
  // To Go, empty text is false.
  if (args.length === 0) return `${operand(name)} != blank`;
  const [first, ...rest] = args;
  const comparison = COMPARISONS[String(name)];
  if (comparison && rest.length > 0)
    return rest.map((other) => `${operand(first)} ${comparison} ${operand(other)}`).join(' or ');
  if (name === 'contains' && rest.length === 1) return `${operand(rest[0])} contains ${operand(first)}`;
  if (name === 'not' && rest.length === 0) return opposite(condition(first));
  if (name !== 'and' && name !== 'or') return refuse(name);

  // Liquid reads `and` and `or` from the right, so only the last part may mix them.
  const parts = args.map(condition);
  const isMixed = (part: string): boolean => joinsOf(part).some((join) => join !== name);
  if (parts.filter(isMixed).length > 1) return refuse('and with or');
  return [...parts.filter((part) => !isMixed(part)), ...parts.filter(isMixed)].join(` ${name} `);
}

function opposite(liquid: string): string {
  const [, left, operator, right] = /^(\S+) ([=!]=) (.+)$/s.exec(liquid) ?? [];
  if (!left || !right || joinsOf(liquid).length > 0) return refuse('not with more than one comparison');
  return `${left} ${operator === '==' ? '!=' : '=='} ${right}`;
}

function joinsOf(liquid: string): string[] {
  return liquid.replace(/"(\\.|[^"\\])*"/g, '').match(/(?<= )(and|or)(?= )/g) ?? [];
}

function operand(term: Term | undefined): string {
  if (Array.isArray(term)) return term.length === 1 ? operand(term[0]) : refuse(term[0]);
  if (term === undefined) return refuse(term);
  if (/^(-?\d+(\.\d+)?|true|false|"(\\["\\nt]|[^"\\])*")$/.test(term) && !/[%}]\}/.test(term)) return term;
  if (term.startsWith('`')) return operand(JSON.stringify(term.slice(1, -1)));
  if (term === '.') return 'item';
  const [, variable] = /^\$(\w[\w.]*)$/.exec(term) ?? [];
  if (variable) return `my_${variable}`;
  const [, key, rest = ''] = /^\$?\.(\w+)((?:\.\w+)*)$/.exec(term) ?? [];
  if (key === 'chezmoi') return FACTS[rest.slice(1)] ?? refuse(term);
  return key ? varName(key) + rest : refuse(term);
}

function parse(text: string): Term[] {
  const open: Term[][] = [[]];
  for (const [word] of text.matchAll(/"(?:\\.|[^"\\])*"|`[^`]*`|[()|]|[^\s()|]+/g)) {
    const closed = word === ')' && open.length > 1 ? open.pop() : undefined;
    if (word === '(') open.push([]);
    else open.at(-1)?.push(closed ?? word);
  }
  return open[0] ?? [];
}

function split(terms: Term[]): Term[][] {
  const bar = terms.indexOf('|');
  return bar < 0 ? [terms] : [terms.slice(0, bar), ...split(terms.slice(bar + 1))];
}

export function refuse(term: Term | undefined): never {
  throw new Unconvertible(
    `a template here cannot use ${[term ?? 'that'].flat(1).at(0)?.toString() ?? 'that'}`,
  );
}

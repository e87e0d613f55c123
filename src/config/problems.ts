import { didYouMean } from '../lib/nearest.js';
import type { SchemaIssue } from '../sdk/host.js';
import { type KeyPath, keysAt } from './shape.js';

export interface Problem {
  path: KeyPath;
  message: string;
}

interface Issue extends Pick<SchemaIssue, 'message'> {
  path?: readonly (PropertyKey | { key: unknown })[] | undefined;
  kind?: string;
  expected?: string | null;
  received?: string;
  issues?: Issue[];
}

const PLAIN_WORDS: Record<string, string> = {
  Object: 'a map',
  Array: 'a list',
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
};

export function formatKey(path: KeyPath): string {
  return path.map((key) => (/[.\s]/.test(String(key)) ? `"${key}"` : key)).join('.');
}

/** What to end a message about an unknown key with: the nearest right key, or else all of them. */
export function keyHint(typed: string, known: string[]): string {
  const keys = known.filter((key) => key !== '$schema');
  return didYouMean(typed, keys) || (keys.length > 0 ? ` The keys here are ${keys.join(', ')}.` : '');
}

/** Says in plain words what a schema found wrong, and where. */
export function explain(schema: object, issue: Issue, above: KeyPath = []): Problem {
  const keys = (issue.path ?? []).map(
    (step) => (typeof step === 'object' ? step.key : step) as string | number,
  );
  const path = [...above, ...keys];
  // Of a union's alternatives, the one that got inside the value knows best.
  const inner = issue.issues?.find((candidate) => candidate.path?.length ?? candidate.kind === 'validation');
  if (inner) return explain(schema, inner, path);
  if (issue.kind !== 'schema') return { path, message: `${issue.message.replace(/\.$/, '')}.` };
  if (issue.expected === 'never')
    return {
      path,
      message: `unknown key.${keyHint(String(path.at(-1)), keysAt(schema, path.slice(0, -1)))}`,
    };
  if (issue.received === 'undefined') return { path, message: 'this key is required.' };
  return {
    path,
    message: `expected ${inPlainWords(issue.expected)}, but got ${inPlainWords(issue.received)}.`,
  };
}

function inPlainWords(types: string | null | undefined): string {
  const names = (types ?? '').replace(/^\((.*)\)$/, '$1').split(' | ');
  return names.map((name) => PLAIN_WORDS[name] ?? name).join(' or ');
}

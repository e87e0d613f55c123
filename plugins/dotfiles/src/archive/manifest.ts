// The one file of a remote that is not the user's. It holds what a tree of files cannot say.
import { Failure } from '@myshell/sdk';
import { isInStore } from '../forms/stored.js';
import { CONFIG } from '../names.js';
import { type Rule, RULES, type Rules } from '../rules.js';
import { BadArchive } from './bad-archive.js';
import { isPush, type Push } from './pushes.js';

export const MANIFEST = `${CONFIG}/dotfiles.json`;
/** Version 1 is still written where all files are plain and for all hosts. */
const FORMAT = 2;

export interface Manifest {
  rules: Rules;
  /** The files and folders that only their owner may read. Git keeps no such modes. */
  private: Set<string>;
  pushes: Push[];
}

export function renderManifest(manifest: Manifest): Buffer {
  const rules = Object.fromEntries([...manifest.rules].sort(([a], [b]) => (a < b ? -1 : 1)));
  const format = [...manifest.rules.keys()].some(isInStore) ? FORMAT : 1;
  const stored = { format, rules, private: [...manifest.private].sort(), pushes: manifest.pushes };
  return Buffer.from(`${JSON.stringify(stored, undefined, 2)}\n`);
}

export function parseManifest(content: Buffer): Manifest {
  const {
    format,
    rules = {},
    private: closed = [],
    pushes,
  } = parse(content.toString().replace(/^\ufeff/, ''));
  if (typeof format === 'number' && format > FORMAT)
    throw new Failure(`The remote is from a newer myshell (format ${format}). Upgrade myshell to use it.`);
  const entries = typeof rules === 'object' && rules ? Object.entries(rules) : undefined;
  if (
    (format !== 1 && format !== FORMAT) ||
    !entries?.every(isRule) ||
    !Array.isArray(closed) ||
    !closed.every(isName)
  )
    throw new BadArchive(`${MANIFEST} is damaged`);
  return {
    rules: new Map(entries),
    private: new Set(closed),
    pushes: Array.isArray(pushes) ? pushes.filter(isPush) : [],
  };
}

function parse(text: string): Partial<Record<'format' | keyof Manifest, unknown>> {
  try {
    return (JSON.parse(text) as object | null) ?? {};
  } catch {
    return {};
  }
}

function isRule(entry: [string, unknown]): entry is [string, Rule] {
  return isName(entry[0]) && RULES.includes(entry[1] as Rule);
}

function isName(name: unknown): name is string {
  return typeof name === 'string' && !/(^|\/)\.{0,2}(\/|$)|\0/.test(name);
}

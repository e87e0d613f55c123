// The state of a shell, as shell/*/record.* describes it.
import { join } from 'node:path';
import { packageRoot, type Shell } from '../config/paths.js';
import { MIB, readText } from '../lib/read.js';

export type Kind =
  | 'variable'
  /** A scalar's raw value. */
  | 'value'
  | 'function'
  | 'autoload'
  | 'alias'
  | 'completion'
  | 'option'
  | 'setting'
  /** A binary module of zsh. */
  | 'library'
  | 'hook'
  | 'binding';

export interface Item {
  kind: Kind;
  name: string;
  /** In a list of changes, absent for what was removed. */
  text?: string;
}

/** By kind and name. */
export type Snapshot = Map<string, Item>;

// What a shell changes by itself, and scratch variables that nobody means to keep.
const VOLATILE =
  /^(_myshell_.*|BASH(OPTS|PID|_(ALIASES|ARG[CV]0?|CMDS|COMMAND|EXECUTION_STRING|LINENO|MONOSECONDS|REMATCH|SOURCE|SUBSHELL|XTRACEFD))?|COMP_WORDBREAKS|DIRSTACK|EPOCH\w+|ERRNO|FUNCNAME|GROUPS|HISTCMD|LINENO|OLDPWD|OPT(ARG|IND)|PIPESTATUS|S?RANDOM|REPLY|SECONDS|SHELLOPTS|TRY_BLOCK_\w+|TTYIDLE|ZSH_(EVAL_CONTEXT|SUBSHELL)|MATCH|M(BEGIN|END)|m(atch|begin|end)|reply|\W|\d+|_)$/;

/** The file that defines `_myshell_snapshot FILE`. */
export function recorderFile(shell: Shell): string {
  return join(packageRoot, 'shell', shell, `record.${shell}`);
}

export function readSnapshot(file: string): Snapshot | undefined {
  const items = readText(file, 256 * MIB)?.split('\0\x01');
  if (!items) return undefined;
  const snapshot: Snapshot = new Map();
  for (const item of items.slice(1)) {
    // A value in zsh may hold a NUL, as IFS does.
    const [kind, name = '', ...pieces] = item.split('\0') as [Kind, ...string[]];
    const text = pieces.join('\0');
    const isVariable = kind === 'variable' || kind === 'value';
    if (name.startsWith('_myshell_') || (isVariable && VOLATILE.test(name))) continue;
    snapshot.set(`${kind} ${name}`, { kind, name, text: text.replace(/\n$/, '') });
  }
  return snapshot;
}

export function valueIn(snapshot: Snapshot, name: string): string | undefined {
  return snapshot.get(`value ${name}`)?.text;
}

/** Takes the text of a `variable`. */
export function isExported(declaration: string): boolean {
  return /^(export|(declare|typeset)( -g)? -\w*x)/.test(declaration);
}

/** What is new, different or gone. */
export function changesBetween(before: Snapshot, after: Snapshot): Item[] {
  const changed = [...after]
    .filter(([key, { text }]) => before.get(key)?.text !== text)
    .map(([, item]) => item);
  const gone = [...before].filter(([key]) => !after.has(key)).map(([, { kind, name }]) => ({ kind, name }));
  return [...gone, ...changed];
}

// The state of a shell, as shell/*/record.* describes it.
import { join } from 'node:path';
import { packageRoot, type Shell } from '../config/paths.js';
import { decodeName } from '../lib/bytes.js';
import { MIB, readBytes } from '../lib/read.js';

export type Kind =
  | 'variable'
  /** A variable's raw value. The elements of an array have a space between them. */
  | 'value'
  /** The keys and values of an associative array of zsh, quoted, a line each. */
  | 'entries'
  | 'function'
  /** The file that a function came from. */
  | 'source'
  /** A function of zsh that is not loaded yet. */
  | 'autoload'
  | 'alias'
  | 'completion'
  | 'option'
  | 'setting'
  | 'style'
  /** A binary module of zsh. */
  | 'library'
  | 'trap'
  /** Limits of the process, and commands that are switched off. Their text is no code. */
  | 'limit'
  /** What only a running process can have, such as open files. */
  | 'process'
  | 'widget'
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
  /^(BASH(OPTS|PID|_(ALIASES|ARG[CV]0?|CMDS|COMMAND|EXECUTION_STRING|LINENO|MONOSECONDS|REMATCH|SOURCE|SUBSHELL|XTRACEFD))?|DIRSTACK|EPOCH\w+|ERRNO|FUNCNAME|GROUPS|HISTCMD|LINENO|OLDPWD|OPT(ARG|IND)|PIPESTATUS|S?RANDOM|REPLY|SECONDS|SHELLOPTS|TRY_BLOCK_\w+|TTYIDLE|ZSH_(EVAL_CONTEXT|SUBSHELL|DEBUG_CMD)|MATCH|M(BEGIN|END)|m(atch|begin|end)|reply|\W|\d+|_)$/;
const NOT_LOADED = /^.* \(\) \{\n\t# undefined\n(?:\t# traced\n)?\tbuiltin autoload -X(\w*) ?(.*)\n\}$/;
const QUOTED_WORD = String.raw`(?:\$'(?:\\.|[^\\'])*'|'[^']*'|\\.|[^\s'\\])+`;
const STYLE = new RegExp(`^zstyle(?: -e)? (${QUOTED_WORD} ${QUOTED_WORD})(?: ${QUOTED_WORD})*$`, 'gm');

/** Kinds that only say more about another item. */
export const isDetail = ({ kind }: Item): boolean =>
  kind === 'value' || kind === 'entries' || kind === 'source';

export const isVolatile = (name: string): boolean => VOLATILE.test(name);

/** The file that defines `_myshell_snapshot FILE`. */
export function recorderFile(shell: Shell): string {
  return join(packageRoot, 'shell', shell, `record.${shell}`);
}

/** Undefined where the file is missing or cut short. `withOwn` keeps myshell's own names too. */
export function readSnapshot(file: string, withOwn = false): Snapshot | undefined {
  const raw = readBytes(file, 256 * MIB)?.toString('latin1');
  if (!raw?.endsWith('\0\x01end\0end\0')) return undefined;
  const snapshot: Snapshot = new Map();
  for (const bytes of raw.split('\0\x01').slice(1, -1)) {
    const decoded = /[\x80-\xff]/.test(bytes) ? decodeName(Buffer.from(bytes, 'latin1')) : bytes;
    // A value in zsh may hold a NUL, as IFS does.
    const [kind, name = '', ...pieces] = decoded.split('\0') as [Kind, ...string[]];
    const isVariable = kind === 'variable' || kind === 'value' || kind === 'entries';
    if ((!withOwn && /^(flags of )?_myshell_/.test(name)) || (isVariable && isVolatile(name))) continue;
    for (const item of itemsOf(kind, name, pieces.join('\0').replace(/\n$/, '')))
      snapshot.set(`${item.kind} ${item.name}`, item);
  }
  return snapshot;
}

function itemsOf(kind: Kind, name: string, text: string): Item[] {
  if (kind === 'style')
    return [...text.matchAll(STYLE)].map(([line, key = '']) => ({ kind, name: key, text: line }));
  const [, flags, folder] = (kind === 'function' && NOT_LOADED.exec(text)) || [];
  if (flags === undefined) return [{ kind, name, text }];
  return [{ kind: 'autoload', name, text: `${flags} ${folder ?? ''}` }];
}

export function textIn(snapshot: Snapshot, kind: Kind, name: string): string | undefined {
  return snapshot.get(`${kind} ${name}`)?.text;
}

export function valueIn(snapshot: Snapshot, name: string): string | undefined {
  return textIn(snapshot, 'value', name);
}

export function namesIn(items: Snapshot | Item[], kind: Kind): string[] {
  return [...items.values()].flatMap((item) =>
    item.kind === kind && item.text !== undefined ? item.name : [],
  );
}

/** Takes the text of a `variable`. */
export function isExported(declaration: string): boolean {
  return /^(export|(declare|typeset)( -g)? -\w*x)/.test(declaration);
}

/** An item's text, in a form that is the same for equal states. */
export function comparable(snapshot: Snapshot, { kind, name }: Item): string | undefined {
  const text = textIn(snapshot, kind, name);
  // zsh prints the patterns of a `case` with or without spaces, by how they were written.
  if (kind === 'function') return text?.replaceAll(' | ', '|');
  if (kind !== 'variable' || !text || !/^\w+( -g)? -\w*A/.test(text)) return text;
  // An associative array has no order.
  const entries =
    textIn(snapshot, 'entries', name)?.match(/.+\n.+/g) ??
    text.replace(/\)$/, '').split(/(?<=["'] |=\()(?=\[)/);
  return [text.slice(0, text.indexOf('=')), ...entries.sort()].join();
}

/** What is gone, then what is new or different. */
export function changesBetween(before: Snapshot, after: Snapshot): Item[] {
  const changed = [...after]
    .filter(([key, { text }]) => before.get(key)?.text !== text)
    .map(([, item]) => item);
  const gone = [...before].filter(([key]) => !after.has(key)).map(([, { kind, name }]) => ({ kind, name }));
  return [...gone, ...changed];
}

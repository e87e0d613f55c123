// Sorts what a module changed into what each start replays, and what waits for the first call.
import { basename, dirname } from 'node:path';
import type { Shell } from '../config/paths.js';
import { quote } from '../lib/quote.js';
import { effectsOf, quietly } from './effects.js';
import { autoloadCode, withExtglob } from './in-place/state-code.js';
import { LISTS } from './known.js';
import type { Observed } from './observe.js';
import { isExported, type Item, type Kind, type Snapshot, textIn, valueIn } from './snapshot.js';

export interface ListEdit {
  name: string;
  place: 'front' | 'back' | 'out';
  dir: string;
}

export interface Replay {
  /** Edits of PATH and its kin, in the order to make them. */
  edits: ListEdit[];
  /** Exported variables, each with the code that sets it. */
  exports: [name: string, code: string][];
  /** Code for all else that belongs to one shell: its other variables, options and settings. */
  state: string[];
  aliases: [name: string, code: string][];
  /** Only for an interactive shell. */
  completions: string[];
}

const REMOVERS: Partial<Record<Kind, string>> = {
  variable: 'unset',
  alias: 'unalias --',
  function: 'unset -f',
};

/** The changes that are the module's own. A function that zsh loaded from FPATH is left to be loaded again. */
export function ownChanges({ changes, trial: { after } }: Observed): Item[] {
  const folders = valueIn(after, 'FPATH')?.split(':') ?? [];
  const isFromFpath = ({ kind, name, text }: Item): boolean => {
    const source = (kind === 'function' && text && textIn(after, 'source', name)) || '';
    return basename(source) === name && folders.includes(dirname(source));
  };
  return changes
    .filter(({ name }) => !name.startsWith('_myshell_'))
    .map((item) => (isFromFpath(item) ? { kind: 'autoload', name: item.name, text: 'Uz ' } : item));
}

/** What it sets to the value that the clean shell happened to have, and that the user's may lack. */
function exportedAgain({ ran, changes, trial }: Observed): Item[] {
  const code = ran.sources.flatMap((source) => source.ran).join('\n');
  const names = ran.commands.flatMap(({ words: [first, ...operands], depth }) =>
    first === 'export' && depth === 0 ? operands.flatMap((word) => /^\w+(?==)/.exec(word)?.[0] ?? []) : [],
  );
  const isFixed = (name: string): boolean => !LISTS.has(name) && !new RegExp(`\\$\\{?${name}\\b`).test(code);
  return [...new Set(names)]
    .filter((name) => isFixed(name) && !changes.some((item) => item.name === name))
    .flatMap((name) => trial.after.get(`variable ${name}`) ?? []);
}

export function replayOf(observed: Observed): Replay {
  const { before, after } = observed.trial;
  const changes = [...ownChanges(observed), ...exportedAgain(observed)];
  const { libraries, settings } = effectsOf(observed.ran);
  const state = [...quietly([...libraries, ...settings]), ...autoloadCode(changes)];
  const replay: Replay = { edits: [], exports: [], state, aliases: [], completions: [] };
  for (const { kind, name, text } of changes) {
    if (text === undefined) {
      replay.state.push(...removal(kind, name));
    } else if (kind === 'variable' && LISTS.has(name)) {
      replay.edits.push(...listEdits(name, valueIn(before, name), valueIn(after, name)));
      if (isExported(text) && name !== 'PATH') replay.state.push(`export ${name}`);
    } else if (kind === 'variable' && /^(PS1|PROMPT|prompt)$/.test(name) && prefixesPrompt(before, after)) {
      // zsh has three names for it.
      if (name === 'PS1') replay.state.push('PS1=${CONDA_PROMPT_MODIFIER-}${PS1-}');
    } else if (kind === 'variable') {
      // A plain `declare` would be local where the init is sourced by a function.
      const code = text.replace(/^declare -x /, 'export ').replace(/^declare -- (?=\w+=)/, '');
      if (isExported(text)) replay.exports.push([name, code]);
      else replay.state.push(code);
    } else if (kind === 'alias') {
      replay.aliases.push([name, text.replace(/^alias (?=-[^=\s]*=)/, 'alias -- ')]);
    } else if (kind === 'completion') {
      replay.completions.push(text);
    } else if (kind === 'option' || kind === 'setting' || kind === 'style') {
      replay.state.push(text);
    }
  }
  return replay;
}

// conda puts the environment's name in front of whatever prompt there is.
function prefixesPrompt(before: Snapshot, after: Snapshot): boolean {
  const prefix = valueIn(after, 'CONDA_PROMPT_MODIFIER');
  return Boolean(prefix && valueIn(after, 'PS1') === prefix + (valueIn(before, 'PS1') ?? ''));
}

function removal(kind: Kind, name: string): string[] {
  if (kind === 'style') return [`zstyle -d ${name}`];
  const command = REMOVERS[kind];
  return command ? [`${command} ${quote(name)} 2>/dev/null || :`] : [];
}

function listEdits(name: string, was = '', now = ''): ListEdit[] {
  const [old, fresh] = [foldersIn(was), foldersIn(now)];
  const anchor = firstUnmoved(old, fresh);
  const moved = anchor === undefined ? fresh : fresh.slice(0, fresh.indexOf(anchor));
  // A folder that is put in front counts even where the recording began with it there.
  const front = was && now.endsWith(`:${was}`) ? foldersIn(now.slice(0, -was.length - 1)) : moved;
  const gone = old.filter((dir) => !fresh.includes(dir));
  // An empty entry in MANPATH stands for the system's own folders, and always goes last.
  const back = fresh.filter((dir) => !old.includes(dir) && (dir === '' || !front.includes(dir)));
  const edits = (place: ListEdit['place'], dirs: string[]): ListEdit[] =>
    dirs.map((dir) => ({ name, place, dir }));
  return [...edits('out', gone), ...edits('front', front.filter(Boolean).reverse()), ...edits('back', back)];
}

function foldersIn(list: string): string[] {
  return list ? [...new Set(list.split(':'))] : [];
}

// Of the folders in both lists, the longest run at the end that is in its old order has not moved.
function firstUnmoved(old: string[], fresh: string[]): string | undefined {
  const places = fresh.map((dir) => old.indexOf(dir)).filter((place) => place >= 0);
  const start = places.findLast((place, at) => place < (places[at - 1] ?? Infinity));
  return start === undefined ? undefined : old[start];
}

export function editCode({ name, place, dir }: ListEdit): string {
  return `_myshell_edit ${name} ${place} ${quote(dir)}`;
}

/** The file that the first call loads. */
export function bodiesOf(changes: Item[], shell: Shell): string {
  const code = changes.flatMap(({ kind, text }) => (kind === 'function' && text ? text : [])).join('\n');
  return `${shell === 'zsh' ? code : withExtglob(code)}\n`;
}

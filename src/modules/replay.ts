// Sorts what a module changed into what each start replays, and what waits for the first call.
import type { Shell } from '../config/paths.js';
import { quote } from '../lib/quote.js';
import { LISTS } from './known.js';
import { type Item, type Snapshot, valueIn } from './snapshot.js';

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

const isExported = (declaration: string): boolean =>
  /^(export|(declare|typeset)( -g)? -\w*x)/.test(declaration);

export function replayOf(changes: Item[], before: Snapshot, after: Snapshot): Replay {
  const replay: Replay = { edits: [], exports: [], state: [], aliases: [], completions: [] };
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
    } else if (kind === 'option' || kind === 'setting' || kind === 'autoload') {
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

function removal(kind: Item['kind'], name: string): string[] {
  const command = { variable: 'unset', alias: 'unalias --', function: 'unset -f' }[kind as string];
  return command ? [`${command} ${quote(name)} 2>/dev/null || :`] : [];
}

function listEdits(name: string, was = '', now = ''): ListEdit[] {
  const [old, fresh] = [was, now].map((value) => (value ? [...new Set(value.split(':'))] : [])) as [
    string[],
    string[],
  ];
  // The longest run at the end that is in its old order has not moved.
  const kept = fresh.filter((dir) => old.includes(dir));
  const moved = kept
    .slice(
      0,
      kept.findLastIndex((dir, at) => at > 0 && old.indexOf(dir) < old.indexOf(kept[at - 1] ?? '')) + 1,
    )
    .slice(0, -1);
  const anchor = fresh.findIndex((dir) => old.includes(dir) && !moved.includes(dir));
  const front = anchor < 0 ? fresh : fresh.slice(0, anchor);
  const edit =
    (place: ListEdit['place']) =>
    (dir: string): ListEdit => ({ name, place, dir });
  return [
    ...old.filter((dir) => !fresh.includes(dir)).map(edit('out')),
    // An empty entry in MANPATH stands for the system's own folders.
    ...front.toReversed().filter(Boolean).map(edit('front')),
    ...fresh.filter((dir) => !old.includes(dir) && (!front.includes(dir) || !dir)).map(edit('back')),
  ];
}

export function editCode({ name, place, dir }: ListEdit): string {
  return `_myshell_edit ${name} ${place} ${quote(dir)}`;
}

/** The file that the first call loads. */
export function bodiesOf(changes: Item[], shell: Shell): string {
  const texts = (wanted: Item['kind']): string[] =>
    changes.flatMap(({ kind, text }) => (kind === wanted && text ? text : []));
  const code = [...texts('library'), ...texts('function')].join('\n');
  if (shell === 'zsh') return `${code}\n`;
  // The module may have switched this on only while it was parsed.
  return `shopt -q extglob && _myshell_extglob=-s || _myshell_extglob=-u\nshopt -s extglob\n${code}\nshopt $_myshell_extglob extglob\n`;
}

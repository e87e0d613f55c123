// The code of a prompt that is made of segments. It holds only what its layout lists.
import type { Case } from '../../config/hosts.js';
import type { Target } from '../emit/target.js';
import { lines } from '../emit/words.js';
import type { ShellSources } from '../shell-sources.js';
import { CLAIM_ENV } from './classic.js';
import { emitFiles } from './code.js';
import { isPlainText, type Layout } from './plan-layout.js';
import { emitPlainText, emitSegment, filesOf, idOf, sourceOf } from './segment.js';

const ENGINE = [
  'prompt/draw',
  'prompt/lay-out',
  'prompt/style',
  'prompt/width',
  'prompt/screen',
  'prompt/vi-mode',
];

interface Entry {
  id: string;
  /** The function that gives its value. */
  source: string;
}

/** It stands between the two sides. */
const RIGHT: Entry = { id: '_right', source: ':' };

function emitEntries(entries: Entry[]): string {
  return lines(
    `_myshell_layout+=(${entries.map(({ id }) => id).join(' ')})`,
    `_myshell_sources+=(${entries.map(({ source }) => source).join(' ')})`,
    entries.some(({ id }) => id === 'env') && CLAIM_ENV,
  );
}

export function emitLayout(
  layout: Layout,
  git: Case<string>[],
  sources: ShellSources,
  target: Target,
): string {
  const { segments } = layout;
  const entries = [...layout.left, ...layout.right].flatMap(({ value }) => value ?? []);
  const texts = [...new Set(entries.filter(isPlainText))];
  const entryOf = (entry: string): Entry[] => {
    const id = `_text${texts.indexOf(entry)}`;
    if (isPlainText(entry)) return [{ id, source: `_myshell_ask_${id}` }];
    const segment = segments.find(({ name }) => name === entry);
    return segment ? [{ id: idOf(entry), source: sourceOf(segment) }] : [];
  };
  const setting = <T>(variable: string, cases: Case<T>[], word: (value: T) => string | false): string =>
    target.byHost(cases, (value) => `${variable}=${word(value) || "''"}`);
  const lists = (name: string): boolean => entries.includes(name);
  const files = [
    ...ENGINE,
    ...(layout.powerline.some(({ value }) => value) ? ['prompt/powerline'] : []),
    ...(lists('git') && git.some(({ value }) => value === 'status') ? ['runtime/dirty'] : []),
    ...segments.flatMap(filesOf),
  ];
  return lines(
    emitFiles(files, sources, target),
    segments.map((segment) => emitSegment(segment, target)),
    texts.map((text, index) => emitPlainText(`_text${index}`, text)),
    '_myshell_layout=() _myshell_sources=()',
    target.byHost(layout.left, (side) => emitEntries(side.flatMap(entryOf))),
    target.byHost(layout.right, (side) =>
      emitEntries([RIGHT, ...side.filter((entry) => !['newline', 'char'].includes(entry)).flatMap(entryOf)]),
    ),
    setting('_myshell_icons', layout.icons, (isOn) => isOn && '1'),
    setting('_myshell_powerline', layout.powerline, (isOn) => isOn && '1'),
    lists('git') && setting('_myshell_has_marks', git, (mode) => mode === 'status' && '1'),
    lists('dir') && setting('_myshell_dir_keep', layout.dirKeep, (count) => count > 0 && String(count)),
    lists('dir') && setting('_myshell_dir_from', layout.dirFrom, String),
    target.byHost(layout.transient, (isOn) => (isOn ? emitFiles(['prompt/transient'], sources, target) : '')),
  );
}

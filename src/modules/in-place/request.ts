// A request is the state of a shell at a loader that had no recording for it. See shell/replay/ask.sh.
import { readdirSync, rmSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Shell } from '../../config/paths.js';
import { unlessMissing } from '../../lib/errors.js';
import { findProgram } from '../../lib/programs.js';
import { quote } from '../../lib/quote.js';
import type { Stage } from '../clean-shell.js';
import { type Item, readSnapshot, type Snapshot, valueIn } from '../snapshot.js';
import { withBodies } from './lazy-functions.js';
import type { Loader } from './loaders.js';
import { aliasCode, autoloadCode, optionCode, textsOf, variableCode } from './state-code.js';

const NAME = /^(.+)\.(bash|zsh)\.request$/;
const UNFINISHED = /\.request\.\d+(\.\w+)?$/;
// What the recording shell needs before the state is there.
const AT_LAUNCH = ['HOME', 'TERM', 'LANG', 'LC_ALL', 'LC_CTYPE', 'SHELL', 'TMPDIR'];
// It would check for updates, and ask. shell/replay/oh-my-zsh.zsh does that at each start.
const NO_UPDATE_CHECK = "zstyle -e :omz:update mode 'reply=(disabled)'";

export interface Request {
  file: string;
  loader: Loader;
  state: Snapshot;
  /** The files that led to the loader, innermost first. */
  callers: string[];
  /** When it was made, in milliseconds. */
  made: number;
}

export function requestFiles(folder: string): string[] {
  const names = unlessMissing(() => readdirSync(folder)) ?? [];
  return names.filter((name) => NAME.test(name)).map((name) => join(folder, name));
}

/** Removes what a shell that was killed had begun to write. */
export function removeUnfinishedRequests(folder: string): void {
  for (const name of (unlessMissing(() => readdirSync(folder)) ?? []).filter((one) => UNFINISHED.test(one))) {
    const written = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - written > 60_000) rmSync(join(folder, name), { force: true });
  }
}

export function readRequest(file: string): Request | undefined {
  const state = readSnapshot(file, true);
  const [, name, shell] = NAME.exec(file.slice(dirname(file).length + 1)) ?? [];
  const folder = state && valueIn(state, '_myshell_loaders');
  if (!state || !folder || !name) return undefined;
  const callers = (valueIn(state, '_myshell_callers') ?? '')
    .split('\n')
    .filter((one) => isAbsolute(one) && !one.startsWith(`${folder}/`));
  return {
    file,
    loader: { folder, name, shell: shell as Shell },
    state,
    callers,
    made: statSync(file).mtimeMs,
  };
}

export const hasTerminal = ({ state }: Request): boolean => Boolean(valueIn(state, '_myshell_has_terminal'));

/** A shell on a terminal that is as the one that asked. */
export function stageOf({ loader, state }: Request): Stage {
  const { shell } = loader;
  const env = Object.fromEntries(AT_LAUNCH.map((name) => [name, valueIn(state, name)]));
  const items = [...withBodies(state).values()].filter(
    ({ name }) => !/^_myshell_(callers|requests?|probe|phase)$/.test(name),
  );
  // Each by itself, so that one which fails, as a read-only variable does, costs no other.
  const apart = (code: string[]): string[] => code.map((one) => `eval ${quote(one)}`);
  const aliases = valueIn(state, '_myshell_ask_aliases') ?? '';
  const prelude = [
    shell === 'bash' ? 'shopt -u expand_aliases; shopt -s extglob' : 'unsetopt aliases',
    ...textsOf(items, 'library').filter((line) => !/ zsh\/(zle|parameter|main) /.test(line)),
    ...apart(variableCode(items, shell, new Map(), state)),
    ...apart(textsOf(items, 'function')),
    ...autoloadCode(items),
    ...(shell === 'zsh' ? editorCode(items) : textsOf(items, 'completion')),
    ...apart([...textsOf(items, 'setting', 'style'), ...aliasCode(items)]),
    ...(shell === 'zsh' ? [NO_UPDATE_CHECK] : []),
    [...optionCode(items), shell === 'zsh' ? `setopt ${aliases}` : `shopt ${aliases} expand_aliases`].join(
      '; ',
    ),
  ];
  return {
    shell,
    env: { ...env, PATH: process.env.PATH },
    prelude: `${prelude.join('\n')}\n`,
    terminal: findProgram('script') !== undefined,
  };
}

function editorCode(items: Item[]): string[] {
  const widgets = items.flatMap(({ kind, name, text = '' }) => {
    if (kind !== 'widget') return [];
    const [type, first = '', ...rest] = text.split(':');
    if (type === 'user') return `zle -N -- ${quote(name)} ${quote([first, ...rest].join(':'))}`;
    if (type === 'completion') return `zle -C -- ${quote(name)} ${quote(first)} ${quote(rest.join(':'))}`;
    return `_myshell_ensure_widget ${quote(name)}`;
  });
  const [keymaps, bindings] = [true, false].map((isList) =>
    textsOf(
      items.filter(({ name }) => (name === 'keymaps') === isList),
      'binding',
    ),
  );
  // A keymap that is made anew loses the keys that it had.
  const added = (keymaps ?? []).join('\n').replace(/^bindkey -N (emacs|vi\w+|command|isearch|\.safe)$/gm, '');
  return [...widgets, added, ...(bindings ?? [])];
}

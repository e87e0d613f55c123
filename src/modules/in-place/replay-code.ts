// The code that does to a shell what the recorded code did.
import { quote } from '../../lib/quote.js';
import { effectsOf, quietly } from '../effects.js';
import type { Observed } from '../observe.js';
import { answerOwnFile } from '../own-file.js';
import { type Item, textIn, valueIn } from '../snapshot.js';
import { withStubs } from './lazy-functions.js';
import type { Loader } from './loaders.js';
import { withShortcuts } from './shortcuts.js';
import * as state from './state-code.js';

const AT_EACH_PROMPT = ['PROMPT_COMMAND', 'PS0', 'PS1', 'precmd_functions', 'preexec_functions'];

/** It must be parsed with aliases off. */
export function replayCodeOf(observed: Observed, loader: Loader): string {
  const { shell } = loader;
  const { before, after, own, stdout } = observed.trial;
  const changes = observed.changes.filter(
    ({ kind, name }) => kind === 'function' || !name.startsWith('_myshell_'),
  );
  const { libraries, settings } = effectsOf(observed.ran);
  const terminal = shell === 'zsh' ? '"$TTY"' : '"$(tty)"';
  const variables = state
    .variableCode(changes, shell, before, after)
    .map((code) =>
      own.terminal ? code.replace(new RegExp(`="?${own.terminal}"?$`), () => `=${terminal}`) : code,
    );
  // A function that was loaded is not made to wait again by `autoload` alone.
  const unloaded = changes.filter(({ kind, name }) => kind === 'autoload' && before.has(`autoload ${name}`));
  const removed = [...changes, ...unloaded.map(({ kind, name }) => ({ kind, name }))];
  return [
    ...quietly([...libraries, ...state.removalCode(removed, shell)]),
    ...(stdout ? [`builtin printf %s ${quote(stdout)}`] : []),
    ...variables,
    ...functionCode(changes, observed, loader),
    ...state.autoloadCode(changes),
    ...state.textsOf(changes, 'setting', 'style'),
    ...(shell === 'bash' ? state.textsOf(changes, 'completion') : queuedCompdefs(observed)),
    ...quietly(settings),
    ...state.aliasCode(changes),
    // One line, since an option may change how the next is parsed, and a trap runs before each.
    [...state.optionCode(changes), ...state.textsOf(changes, 'trap')].join('; '),
  ].join('\n');
}

function functionCode(changes: Item[], { trial }: Observed, loader: Loader): string[] {
  const assignments = new Set<string>();
  const functions = changes.flatMap(({ kind, name, text }): Required<Item>[] => {
    if (kind !== 'function' || text === undefined) return [];
    const answered = answerOwnFile(text, loader.shell, textIn(trial.after, 'source', name) ?? '');
    assignments.add(answered.assignment);
    return [{ kind, name, text: answered.code }];
  });
  const shortened = withShortcuts(functions, loader);
  if (loader.shell === 'zsh') return [...assignments, ...shortened.map(({ text }) => text)];
  const needed = [
    ...AT_EACH_PROMPT.map((name) => valueIn(trial.after, name)),
    // A function's flags and traps stay only on its real body.
    ...state.textsOf(changes, 'trap', 'setting'),
    ...shortened.flatMap(({ name }) => (functions.some((one) => one.name === name) ? [] : name)),
  ];
  const definitions = withStubs(shortened, needed.join('\n'), trial.after, loader.folder);
  return [...assignments, state.withExtglob(definitions.join('\n'))];
}

/** Before compinit has run, the init's `compdef` keeps its calls for later. */
function queuedCompdefs({ changes }: Observed): string[] {
  return state.textsOf(changes, 'completion').filter((text) => text.startsWith('compdef '));
}

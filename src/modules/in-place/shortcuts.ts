// Some prompt hooks do at each prompt what is seldom needed. The catalogue says which, and when it is.
import { quote, quoteAll } from '../../lib/quote.js';
import { knownByFunctions, type RepeatedWork } from '../known.js';
import type { Item } from '../snapshot.js';
import { type Loader, loaderPath, writeLoader } from './loaders.js';
import { replayCode } from './shell-code.js';

/** The function that holds a hook's own body, once the hook has a shortcut. */
export const wholeHook = (hook: string): string => `_myshell_whole_${hook}`;

/** The same functions, with each such hook renamed, and one of ours in its place. */
export function withShortcuts(functions: Required<Item>[], loader: Loader): Required<Item>[] {
  const repeated = knownByFunctions(functions.map(({ name }) => name)).flatMap(
    ({ eachPrompt }) => eachPrompt,
  );
  return functions.flatMap((item) => {
    const work = repeated.find(({ hook }) => hook === item.name);
    if (!work) return item;
    const name = wholeHook(item.name);
    const whole = { ...item, name, text: name + item.text.slice(item.name.length) };
    return [whole, { ...item, text: shortcut(work, loader) }];
  });
}

function shortcut(work: RepeatedWork, loader: Loader): string {
  const { hook } = work;
  if ('onlyNear' in work) {
    const isNeeded = `[[ -n \${${work.orWhile}-} ]] || _myshell_is_nearby ${quoteAll(work.onlyNear)}`;
    const body = [
      'local _myshell_status=$?',
      `if ${isNeeded}; then ${wholeHook(hook)} "$@" || :; fi`,
      // In bash, the next hook reads the command's status from this one.
      loader.shell === 'bash' ? 'return "$_myshell_status"' : ':',
    ];
    return `${replayCode('nearby.sh')}\nfunction ${hook} {\n${body.join('\n')}\n}`;
  }
  // Its first run is replayed too.
  const first = { ...loader, name: hook.replace(/^_+/, '') };
  writeLoader(first, { code: wholeHook(hook) });
  const seen = `_myshell_seen_${hook.replace(/\W/g, '_')}`;
  const body = [
    `[[ \${${seen}-} != "${work.onlyAfterChangeOf}" ]] || return 0`,
    `{ [[ -z \${${seen}-} ]] && . ${quote(loaderPath(first))} 2>/dev/null; } || ${wholeHook(hook)} "$@"`,
    `typeset -g ${seen}="${work.onlyAfterChangeOf}"`,
  ];
  return `function ${hook} {\n${body.join('\n')}\n}`;
}

// Some prompt hooks do at each prompt what is seldom needed. The catalogue says which, and when it is.
import { shellFile } from '../../config/shell-file.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { knownByFunctions, type RepeatedWork } from '../known.js';
import type { Item } from '../snapshot.js';
import { type Loader, loaderPath, writeLoader } from './loaders.js';

type Work = RepeatedWork | { hook: string; printsTheSameUntil: string };

// A framework's library has no entry there. This hook forks twice to tell the terminal the current folder.
const OF_FRAMEWORKS: Work[] = [
  { hook: 'omz_termsupport_cwd', printsTheSameUntil: '$PWD $HOST ${LC_ALL-} ${LC_CTYPE-} ${LANG-}' },
];

/** The function that holds a hook's own body, once the hook has a shortcut. */
const wholeHook = (hook: string): string => `_myshell_whole_${hook}`;

/** The same functions, with each such hook renamed, and one of ours in its place. */
export function withShortcuts(functions: Required<Item>[], loader: Loader): Required<Item>[] {
  const known = knownByFunctions(functions.map(({ name }) => name));
  const repeated = [...known.flatMap(({ eachPrompt }) => eachPrompt), ...OF_FRAMEWORKS];
  return functions.flatMap((item) => {
    const work = repeated.find(({ hook }) => hook === item.name);
    if (!work) return item;
    const name = wholeHook(item.name);
    const whole = { ...item, name, text: name + item.text.slice(item.name.length) };
    return [whole, { ...item, text: shortcut(work, loader) }];
  });
}

function shortcut(work: Work, loader: Loader): string {
  const { hook } = work;
  const names = { HOOK: hook, WHOLE_HOOK: wholeHook(hook) };
  if ('onlyNear' in work) {
    const slots = { ...names, VARIABLE: `\${${work.orWhile}-}`, FILES: quoteAll(work.onlyNear) };
    return `${shellFile('replay/nearby.sh')}\n${shellFile('replay/hook-if-nearby.sh', slots)}`;
  }
  const variable = `_myshell_seen_${hook.replace(/\W/g, '_')}`;
  const slots = { ...names, VARIABLE: variable, LAST_SEEN: `\${${variable}-}` };
  if ('printsTheSameUntil' in work)
    return shellFile('replay/hook-same-output.zsh', { ...slots, STATE: `"${work.printsTheSameUntil}"` });
  const firstRun = { ...loader, name: hook.replace(/^_+/, '') };
  writeLoader(firstRun, { code: wholeHook(hook) });
  return shellFile('replay/hook-if-changed.zsh', {
    ...slots,
    STATE: `"${work.onlyAfterChangeOf}"`,
    LOADER: quote(loaderPath(firstRun)),
  });
}

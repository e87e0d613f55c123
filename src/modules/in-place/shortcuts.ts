// Some prompt hooks do at each prompt what is seldom needed. The catalogue says which, and when it is.
import { shellFile } from '../../config/shell-file.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { knownByFunctions, type RepeatedWork } from '../known.js';
import type { Item } from '../snapshot.js';
import { type Loader, loaderPath, writeLoader } from './loaders.js';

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
  const names = { HOOK: hook, WHOLE_HOOK: wholeHook(hook) };
  if ('onlyNear' in work) {
    const slots = { ...names, VARIABLE: `\${${work.orWhile}-}`, FILES: quoteAll(work.onlyNear) };
    return `${shellFile('replay/nearby.sh')}\n${shellFile('replay/hook-if-nearby.sh', slots)}`;
  }
  const firstRun = { ...loader, name: hook.replace(/^_+/, '') };
  writeLoader(firstRun, { code: wholeHook(hook) });
  const variable = `_myshell_seen_${hook.replace(/\W/g, '_')}`;
  return shellFile('replay/hook-if-changed.zsh', {
    ...names,
    VARIABLE: variable,
    LAST_SEEN: `\${${variable}-}`,
    STATE: `"${work.onlyAfterChangeOf}"`,
    LOADER: quote(loaderPath(firstRun)),
  });
}

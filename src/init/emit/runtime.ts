// The runtime: all the shell code that a start does not need, and the table of what each stub stands for.
import { quote } from '../../lib/quote.js';
import type { ShellFile } from '../function-files.js';
import { isPrivate, loadable, type ShellFunction, type Unit } from '../shell-function.js';
import type { Target } from './target.js';
import { lines } from './words.js';

// The runtime uses these too, and an init has them only where its config needs them.
const FROM_INIT = ['init/hooks', 'init/lookups', 'init/first-aliases'];

/** `locate` gives, as one word, the path from which the shell is to read a file. */
export function emitRuntime(
  functions: ShellFunction[],
  target: Target,
  locate: (file: ShellFile) => string,
): string {
  const mine = loadable(functions, target.shell);
  const list = (pick: (one: ShellFunction) => string | false): string =>
    quote(mine.map(pick).filter(Boolean).join(' '));
  const files = [...FROM_INIT, ...target.names().filter((name) => name.startsWith('runtime/'))];
  return lines(
    `_myshell_shell=${target.shell} _myshell_via=${quote(target.via)}`,
    `_myshell_functions=${list(({ name }) => name)}`,
    `_myshell_lazies=${list(({ name, kind }) => kind === 'lazy' && name)}`,
    `_myshell_absent=${list(({ name, kind, plugin }) => kind === 'absent' && `${name}=${plugin?.name ?? ''}`)}`,
    `_myshell_units=${quote(unitWords(mine, locate).map(quote).join(' '))}`,
    files.map((name) => target.include(name)),
    '_myshell_loaded_runtime=$_myshell_runtime',
  );
}

/** See `_myshell_load`. */
function unitWords(functions: ShellFunction[], locate: (file: ShellFile) => string): string[] {
  const units = new Map<Unit, Set<string>>();
  for (const { unit, name } of functions)
    if (unit) units.set(unit, (units.get(unit) ?? new Set<string>()).add(name));
  return [...units].flatMap(([{ file, libraries, unstubbed = [] }, stubs]) => {
    const own = new Set([...stubs, ...unstubbed]);
    const others = [...file.functions.keys()].filter((name) => !own.has(name) && !isPrivate(name));
    return [[...own].join(' '), others.join(' '), [...libraries, file].map(locate).join(' ')];
  });
}

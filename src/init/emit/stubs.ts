import type { Shell } from '../../config/paths.js';
import { quote, quoteAll } from '../../lib/quote.js';
import type { Functions, ShellFunction, Unit } from '../functions.js';
import { undoneBy } from './settings.js';
import { lines } from './words.js';

// Asking for a function prints it, so the guarded stubs share one redirection.
const EXISTS: Record<Shell, string> = { bash: 'declare -F', zsh: 'typeset +f' };

export function stubbed(functions: ShellFunction[], shell: Shell): ShellFunction[] {
  return functions.filter(
    ({ kind, clash, shells }) => kind !== 'core' && kind !== 'eager' && !clash && shells.includes(shell),
  );
}

// `function NAME` parses even where NAME is an alias; `NAME()` does not.
export function stub({ name, kind, plugin }: ShellFunction): string {
  const words = kind === 'absent' ? [kind, plugin?.name ?? '', name] : [kind, name];
  return `function ${name} { _myshell_do ${quoteAll(words)} "$@"; }`;
}

/** What the runtime needs to load a stub. `locate` gives the path from which the shell is to read a file. */
export function emitUnits({ functions }: Functions, shell: Shell, locate: (file: string) => string): string {
  const mine = stubbed(functions, shell);
  // Strings, which cost a start next to nothing. The runtime splits them.
  return lines(
    `_myshell_functions=${quote(mine.map(({ name }) => name).join(' '))}`,
    `_myshell_units=${quote(quoteAll(unitWords(mine, locate)))}`,
  );
}

/** The stubs of plugins and of the user's own functions. */
export function emitStubs({ functions, variables }: Functions, shell: Shell): string {
  const mine = stubbed(functions, shell);
  const guarded = mine
    .filter(({ plugin }) => plugin)
    .map((one) => `${EXISTS[shell]} ${one.name} || ${stub(one)}`);
  const assignments = variables.map(
    ([name, value]) => `${name}=${Array.isArray(value) ? `(${quoteAll(value)})` : quote(value)}`,
  );
  return lines(
    ...assignments,
    undoneBy(
      'unset',
      variables.map(([name]) => name),
    ),
    guarded.length > 0 && `{\n${guarded.join('\n')}\n} >/dev/null`,
    ...mine.filter(({ plugin, module }) => !plugin && !module).map(stub),
  );
}

function unitWords(functions: ShellFunction[], locate: (file: string) => string): string[] {
  const units = new Map<Unit, Set<string>>();
  for (const { unit, name } of functions)
    if (unit) units.set(unit, (units.get(unit) ?? new Set<string>()).add(name));
  return [...units].flatMap(([{ file, libraries, unstubbed = [] }, stubs]) => {
    const own = new Set([...stubs, ...unstubbed]);
    const others = [...file.functions.keys()].filter(
      (name) => !own.has(name) && !name.startsWith('_myshell_'),
    );
    return [[...own].join(' '), others.join(' '), quoteAll([...libraries, file.path].map(locate))];
  });
}

export function emitCompletes(functions: ShellFunction[], shell: Shell): string {
  const names = stubbed(functions, shell)
    .filter(({ kind, unit, plugin }) => (kind === 'tool' ? plugin?.state === 'on' : unit?.file.completes))
    .map(({ name }) => name);
  return `[[ $- != *i* ]] || _myshell_completes ${quoteAll(['myshell', ...names])}`;
}

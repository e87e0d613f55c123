import type { Shell } from '../../config/paths.js';
import { quote, quoteAll } from '../../lib/quote.js';
import type { Functions, ShellFunction, Unit } from '../functions.js';
import { sharedCode } from '../runtime.js';
import { type Aside, onFirstCall } from './aside.js';
import { undoneBy } from './settings.js';
import { lines } from './words.js';

export function stubbed(functions: ShellFunction[], shell: Shell): ShellFunction[] {
  return functions.filter(
    ({ kind, clash, shells, rc }) =>
      kind !== 'core' && kind !== 'eager' && !clash && !rc && shells.includes(shell),
  );
}

// `function NAME` parses even where NAME is an alias; `NAME()` does not.
export function stub({ name, kind, plugin }: ShellFunction): string {
  const call = kind === 'absent' ? `_myshell_do absent ${quote(plugin?.name ?? '')} ${name}` : '_myshell_go';
  return `function ${name} { ${call} "$@";}`;
}

/** What the runtime needs to load a stub. `locate` gives the path from which the shell is to read a file. */
export function emitUnits({ functions }: Functions, shell: Shell, locate: (file: string) => string): string {
  const mine = stubbed(functions, shell);
  return lines(
    `_myshell_functions=${quote(mine.map(({ name }) => name).join(' '))}`,
    `_myshell_lazies=${quote(mine.flatMap(({ name, kind }) => (kind === 'lazy' ? name : [])).join(' '))}`,
    `_myshell_units=${quote(quoteAll(unitWords(mine, locate)))}`,
  );
}

/** The stubs of plugins, for those names that the user has not defined. */
function emitGuardedStubs({ functions }: Functions, shell: Shell): string {
  const exists = shell === 'bash' ? 'declare -F' : 'typeset +f';
  const guarded = pluginStubs(functions, shell).map((one) => `${exists} ${one.name} || ${stub(one)}`);
  return guarded.length > 0 ? `{\n${guarded.join('\n')}\n} >/dev/null` : '';
}

const pluginStubs = (functions: ShellFunction[], shell: Shell): ShellFunction[] =>
  stubbed(functions, shell).filter(({ plugin }) => plugin);

/** Asking for each name doubles bash's time, so it first asks whether the user has any function at all. */
function emitPluginStubs(plan: Functions, shell: Shell, aside: Aside | undefined): string {
  const guarded = emitGuardedStubs(plan, shell);
  if (!aside) return guarded;
  const plain = lines(pluginStubs(plan.functions, shell).map(stub));
  return `if compgen -A function -X '_*'; then ${aside('guarded', guarded)}; else ${aside('stubs', plain)}; fi &>/dev/null || :`;
}

/** The settings and stubs of plugins, and the core's own functions. */
export function emitStubs(plan: Functions, shell: Shell, aside?: Aside): string {
  const assignments = plan.variables.map(
    ([name, value]) => `${name}=${Array.isArray(value) ? `(${quoteAll(value)})` : quote(value)}`,
  );
  return lines(
    assignments,
    undoneBy(
      'unset',
      plan.variables.map(([name]) => name),
    ),
    // Before any other function of ours, which would be taken for the user's.
    emitPluginStubs(plan, shell, aside),
    'function myshell { _myshell_do main "$@";}',
    onFirstCall('lazyimport', sharedCode('lazyimport', shell), aside),
  );
}

/** The stubs of the user's functions/ folder. */
export function emitOwnStubs({ functions }: Functions, shell: Shell): string {
  return lines(
    stubbed(functions, shell)
      .filter(({ plugin, module }) => !plugin && !module)
      .map(stub),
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
  const register = shell === 'bash' ? 'complete -o default -o bashdefault -F' : 'compdef';
  return `[[ $- != *i* ]] || ${register} _myshell_tab ${quoteAll(['myshell', ...names])}`;
}

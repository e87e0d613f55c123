// The tests that a shell must pass to be given a recording: all that the code looked at in the shell
// that asked for it is the same. Each is a shell command that needs no fork.
import { shellFile } from '../../config/shell-file.js';
import { quote, quoteAll } from '../../lib/quote.js';
import type { Traced } from '../observe.js';
import type { Ran } from '../ran.js';
import { isVolatile, type Item, namesIn, type Snapshot, textIn, valueIn } from '../snapshot.js';
import { splitWords } from '../trace.js';
import { hasTerminal, type Request } from './request.js';
import { entriesIn, OPTIONS_OF_A_START, SHELLS_OWN } from './state-code.js';

/** These differ in each terminal. Only whether they are set can be a condition. */
export const PER_SESSION =
  /^(SSH_(TTY|CLIENT|CONNECTION|AUTH_SOCK|AGENT_PID)|TMUX(_PANE)?|STY|WINDOWID|GPG_TTY|DIRENV_\w+|\w+_(SESSION|WINDOW|PANE)(_?ID)?|KONSOLE_DBUS_\w+)$/;
// What a trace or a snapshot sets.
const NEVER_COMPARED = /^(_myshell_.*|PS4|PROMPT4|COMP_WORDBREAKS|zle_bracketed_paste|parameters|widgets)$/;
const ALWAYS_COMPARED = [
  'BASH_VERSION',
  'ZSH_VERSION',
  'MACHTYPE',
  'OSTYPE',
  'EUID',
  'HOME',
  'LANG',
  'LC_ALL',
];
const REFERENCE = /(?<=\$\{?(?:\([^()]*\))?[#!+^=~]*|-v )[A-Za-z_]\w*|\b[A-Z][A-Z\d]*_\w+/g;
const ASKS_HOST_NAME = /^(\S*\/)?(hostname|scutil|uname -\w*[an])/;
const ASKS_ABOUT_OTHERS =
  /^(complete( -p.*)?|compgen .*|bindkey( -M \S+)?( -L)?( \S+)?|(declare|typeset) -[fF])$/;

export const all = (tests: string[]): string[] => (tests.length > 0 ? [`[[ ${tests.join(' &&\n')} ]]`] : []);

export interface Conditions {
  tests: string[];
  /** The recording began in an empty folder. These tell whether the shell's own has none of what it looked for. */
  here: string[];
  /** The functions that the tests call. */
  helpers: string[];
}

export function conditionsOf(request: Request, traced: Traced, changes: Item[]): Conditions {
  const { state, loader } = request;
  const { ran, inputs } = traced;
  const live = ran.sources.flatMap((source) => source.live).join('\n');
  const words = new Set(live.match(/\w+/g));
  const did = (sign: RegExp): boolean =>
    ran.commands.some((command) => sign.test(command.words.slice(0, 6).join(' ')));
  const readsStyles = did(/^zstyle -[abgmsLtT]/);
  const usesOurs = ran.commands.some(({ words: [name = ''] }) =>
    textIn(state, 'source', name)?.startsWith(loader.folder),
  );
  const same = (expansion: string, name: string): string =>
    `"${expansion}" == ${quote(valueIn(state, name) ?? '')}`;
  const tests = [
    ...all([
      ...variableTests(request, traced, changes, live),
      ...(words.has('1') || /\$[@*#{]/.test(live) ? [same('$*', '_myshell_arguments')] : []),
      ...(looksForTerminal(ran) ? [hasTerminal(request) ? '-t 0 && -t 1' : '(! -t 0 || ! -t 1)'] : []),
      ...(usesOurs || did(ASKS_ABOUT_OTHERS)
        ? ['_myshell_modules', '_myshell_replayed'].map((name) => same(`\${${name}-}`, name))
        : []),
      ...(loader.shell === 'zsh' && (/\$\{?(\(\w+\))?\+?widgets/.test(live) || did(/^zle -l/))
        ? [same('${(kvj: :)widgets[@]}', 'widgets')]
        : []),
    ]),
    ...optionTests(request, words),
    ...aliasTests(request, traced, did(/^alias( -[pL])?$/)),
    ...functionTests(request, traced),
    ...(readsStyles ? ['_myshell_list_styles', ...all([same('$_myshell_styles', '_myshell_styles')])] : []),
  ];
  const relative = inputs.tested.filter(
    ([, path]) => /^(\.\/)?[\w.][^\n]*$/.test(path) && !/^\.\.?\/?$/.test(path),
  );
  const here = [
    ...(inputs.nearby.length > 0 ? [`! _myshell_is_nearby ${quoteAll(inputs.nearby)}`] : []),
    ...all(relative.map(([test, path]) => `! -${test} ${quote(path)}`)),
  ];
  const helpers = [readsStyles && 'styles.zsh', inputs.nearby.length > 0 && 'nearby.sh'].flatMap((file) =>
    file ? shellFile(`replay/${file}`) : [],
  );
  return { tests, here, helpers };
}

export function looksForTerminal({ commands }: Ran): boolean {
  return commands.some(({ words }) => /^(\[\[?|test) (.* )?-t [012]\b|^(\S*\/)?tty\b/.test(words.join(' ')));
}

/** For code that could not be traced, all that is known is which shell it failed in. */
export function versionTests({ state, loader }: Request): string[] {
  const name = `${loader.shell.toUpperCase()}_VERSION`;
  return all([`$${name} == ${quote(valueIn(state, name) ?? '')}`]);
}

/** Whether code does more with a variable than to ask if it is empty. */
export function usesValue(name: string, code: string): boolean {
  const asking = String.raw`-[nz] +"?(\$\{?\w+(:?-)?\}?)*?\$\{?${name}\b|\$\{?\+${name}\b|\$\{${name}:?\+|\[ "?\$\{?${name}\}?"? \]`;
  const count = (pattern: string): number => code.match(new RegExp(pattern, 'g'))?.length ?? 0;
  return count(String.raw`\b${name}\b`) > count(asking);
}

function variableTests(
  { state, loader }: Request,
  { ran, inputs }: Traced,
  changes: Item[],
  live: string,
): string[] {
  const words = new Set(live.match(/\w+/g));
  const prefixes = [...ran.programs.keys()].map(
    (name) => `${name.replace(/^.*\/|\W.*/g, '').toUpperCase()}_`,
  );
  const usesPath = ran.programs.size + inputs.sought.length > 0 || inputs.seeksAny || words.has('path');
  const implied = [
    ...ALWAYS_COMPARED,
    ...namesIn(changes, 'variable'),
    ...changes.flatMap(({ kind, name, text }) => (kind === 'variable' && text === undefined ? name : [])),
    ...(usesPath ? ['PATH'] : []),
    ...(words.has('fpath') || words.has('autoload') || ran.indexesCompletions ? ['FPATH'] : []),
    ...(/\b(terminfo|termcap|tput|dircolors|echoti)\b/.test(live) ? ['TERM'] : []),
    // Hosts that share a home may differ in nothing else.
    ...(ran.commands.some(({ words }) => ASKS_HOST_NAME.test(words.join(' '))) ? ['HOST', 'HOSTNAME'] : []),
    // These choose zsh's keymap.
    ...(words.has('bindkey') ? ['EDITOR', 'VISUAL'] : []),
  ];
  const present = namesIn(state, 'variable').filter(
    (name) => words.has(name) || prefixes.some((prefix) => name.startsWith(prefix)),
  );
  // zsh's special tables are in no snapshot, and are always there.
  const tables = new Set(valueIn(state, 'parameters')?.split(' '));
  const unset: string[] = [];
  const tests = [...new Set([...implied, ...present, ...(live.match(REFERENCE) ?? [])])]
    .sort()
    .flatMap((name) => {
      if (
        isVolatile(name) ||
        NEVER_COMPARED.test(name) ||
        (SHELLS_OWN.test(name) && !/VERSION|UID|SHLVL/.test(name))
      )
        return [];
      if (name === 'SHLVL' && !ran.sources.some((source) => source.ran.join().includes(name))) return [];
      if (state.has(`variable ${name}`))
        return valueTest(
          name,
          state,
          loader.shell === 'zsh',
          implied.includes(name) || usesValue(name, live),
        );
      if (!tables.has(name)) unset.push(`\${${name}+x}`);
      return [];
    });
  return [...tests, ...(unset.length > 0 ? [`-z ${unset.join('')}`] : [])];
}

function valueTest(name: string, state: Snapshot, isZsh: boolean, counts: boolean): string {
  const value = valueIn(state, name) ?? '';
  if (state.has(`entries ${name}`)) return `\${${name}+\${#${name}[@]}} == ${entriesIn(state, name).size}`;
  const expansion = isZsh ? `"\${(j: :)${name}[@]-}"` : `"\${${name}[@]-}"`;
  if (value === '')
    return isZsh || !/^declare -\w*[aA]/.test(textIn(state, 'variable', name) ?? '')
      ? `-n \${${name}+x} && -z ${expansion}`
      : `-z ${expansion}`;
  const isAsked = !counts && /^[A-Z][A-Z_]+$/.test(name);
  return isAsked || PER_SESSION.test(name) || value.includes('\0')
    ? `-n ${expansion}`
    : `${expansion} == ${quote(value)}`;
}

function optionTests({ state, loader }: Request, words: Set<string>): string[] {
  const options = [...state.values()].filter(
    ({ kind, name }) =>
      kind === 'option' && (!OPTIONS_OF_A_START.test(name) || (/^login/.test(name) && words.has(name))),
  );
  const isOn = ({ text = '' }: Item): boolean => /^(setopt|set -o|shopt -s)/.test(text);
  const [shopts, others] = [true, false].map((wanted) =>
    options.filter(({ text }) => text?.startsWith('shopt') === wanted),
  );
  const flags = (others ?? []).map((option) => `${isOn(option) ? '' : '! '}-o ${option.name}`);
  const on = (shopts ?? []).filter(isOn).map(({ name }) => name);
  const off = (shopts ?? []).filter((option) => !isOn(option) && words.has(option.name));
  return [
    // The trace of `myshell profile` needs options of its own.
    `[[ -n \${_myshell_ps4-} || (${flags.join(' && ')}) ]]`,
    ...(loader.shell === 'bash' && on.length > 0 ? [`shopt -q ${on.join(' ')}`] : []),
    ...off.map(({ name }) => `! shopt -q ${name}`),
  ];
}

/** An alias changes the code that is parsed after it, also in functions that are not called yet. */
function aliasTests({ state, loader }: Request, { ran }: Traced, listsAll: boolean): string[] {
  const table = loader.shell === 'zsh' ? 'aliases' : 'BASH_ALIASES';
  if (loader.shell === 'bash' && valueIn(state, 'BASH_VERSION')?.startsWith('3')) return [];
  const words = new Set(ran.sources.flatMap(({ text }) => text.match(/[\w.:+-]+/g) ?? []));
  const plain = [...state.values()].filter(
    ({ kind, text = '' }) => kind === 'alias' && !text.startsWith('alias -g '),
  );
  const values = plain.flatMap(({ name, text = '' }) => {
    const value =
      splitWords(text)
        .at(-1)
        ?.slice(name.length + 1) ?? '';
    const isCompared = /^\w[\w.:+-]*$/.test(name) && !text.includes("$'") && (listsAll || words.has(name));
    return isCompared ? `"\${${table}[${name}]-}" == ${quote(value)}` : [];
  });
  return all([`\${#${table}[@]} == ${plain.length}`, ...values]);
}

function functionTests({ state, loader }: Request, { ran, inputs }: Traced): string[] {
  const lines = ran.sources.flatMap((source) => source.ran).join('\n');
  const asked = lines.match(/(?<=\bfunctions\[|\b(?:declare|typeset) [-+][fF] )\w[\w.:-]*/g) ?? [];
  const names = [...new Set([...inputs.sought, ...asked, ...(/\bcompdef\b/.test(lines) ? ['compdef'] : [])])];
  const has = (name: string): boolean => state.has(`function ${name}`) || state.has(`autoload ${name}`);
  return loader.shell === 'zsh'
    ? all(names.map((name) => `\${+functions[${name}]} == ${Number(has(name))}`))
    : names.map((name) => `${has(name) ? '' : '! '}declare -F ${name} >/dev/null`);
}

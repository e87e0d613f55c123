// The code that makes items of a snapshot again, wherever it is sourced: in a function too.
import type { Shell } from '../../config/paths.js';
import { shellFile } from '../../config/shell-file.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { isExported, type Item, type Kind, type Snapshot, textIn, valueIn } from '../snapshot.js';

/** Each shell has these for itself. */
export const SHELLS_OWN =
  /^(PWD|PPID|SHLVL|TTY|E?[UG]ID|USERNAME|COLUMNS|LINES|BASH_VERS\w+|ZSH_(ARGZERO|EXECUTION_STRING|SCRIPT)|_myshell_(recorder|ending))$/;
/** Options that say how the shell was started, or that our own code switches. */
export const OPTIONS_OF_A_START =
  /^(interactive|login|monitor|zle|shinstdin|stdin|singlecommand|onecmd|(global)?rcs|hashdirs|privileged|restricted(_shell)?|login_shell|history|histexpand|emacs|xtrace|(expand_)?aliases)$/;

const REMOVERS: Partial<Record<Kind, string>> = {
  variable: 'unset -v',
  alias: 'unalias --',
  function: 'unset -f --',
  autoload: 'unset -f --',
};

const ofKind = (items: Item[], ...kinds: Kind[]): Required<Item>[] =>
  items.filter((item): item is Required<Item> => kinds.includes(item.kind) && item.text !== undefined);

export function textsOf(items: Item[], ...kinds: Kind[]): string[] {
  return ofKind(items, ...kinds).flatMap(({ text }) => text || []);
}

export function removalCode(items: Item[], shell: Shell): string[] {
  return items.flatMap(({ kind, name, text }) => {
    if (text !== undefined) return [];
    if (kind === 'style') return `zstyle -d ${name}`;
    if (kind === 'completion') return shell === 'bash' ? `complete -r ${name}` : [];
    return REMOVERS[kind] ? `${REMOVERS[kind]} ${quote(name)}` : [];
  });
}

/** `before` is the shell that the code is for. */
export function variableCode(items: Item[], shell: Shell, before: Snapshot, after: Snapshot): string[] {
  const declare = /^([1-3]\.|4\.[01])/.test(valueIn(after, 'BASH_VERSION') ?? '') ? 'declare' : 'declare -g';
  const flagsOf = (declaration: string): string | undefined => /^\w+( -[\w-]+)*/.exec(declaration)?.[0];
  return ofKind(items, 'variable').flatMap(({ name, text }) => {
    if (SHELLS_OWN.test(name)) return [];
    const was = textIn(before, 'variable', name);
    if (was !== undefined && flagsOf(was) === flagsOf(text) && before.has(`entries ${name}`))
      return entryCode(name, before, after);
    if (shell === 'zsh') return zshDeclaration(name, text, was, after);
    // A declaration only adds flags.
    const lost =
      was !== undefined &&
      flagsOf(was)
        ?.slice(9)
        .match(/\w/g)
        ?.some((flag) => !flagsOf(text)?.includes(flag, 9));
    return [...(lost ? [`unset -v ${name}`] : []), text.replace(/^declare/, declare)];
  });
}

function zshDeclaration(name: string, text: string, was: string | undefined, after: Snapshot): string[] {
  // It would make the shell's own `path` unique along with PATH. Each has a `setting` for that.
  const declaration = after.has(`setting unique ${name}`)
    ? text.replace(/^(\w+(?: -g)? -\w*)U(?=\w*T )/, '$1')
    : text;
  return [declaration, ...(was && isExported(was) && !isExported(text) ? [`typeset -g +x ${name}`] : [])];
}

/** Only the keys that changed: compinit's table has thousands. */
function entryCode(name: string, before: Snapshot, after: Snapshot): string[] {
  const [old, fresh] = [entriesIn(before, name), entriesIn(after, name)];
  const changed = [...fresh].filter(([key, value]) => old.get(key) !== value);
  const kept = [...old.keys()].every((key) => fresh.has(key));
  return [kept ? `${name}+=(${changed.flat().join(' ')})` : `${name}=(${[...fresh].flat().join(' ')})`];
}

export function entriesIn(snapshot: Snapshot, name: string): Map<string, string> {
  const pairs = (textIn(snapshot, 'entries', name) ?? '').matchAll(/(.+)\n(.+)/g);
  return new Map([...pairs].map(([, key = '', value = '']) => [key, value]));
}

export function autoloadCode(items: Item[]): string[] {
  const byFlags = new Map<string, string[]>();
  for (const { name, text } of ofKind(items, 'autoload')) {
    const [, flags = '', folder] = /^(\w*) (.*)$/.exec(text) ?? [];
    const words = byFlags.get(flags) ?? [];
    words.push(folder ? `${folder}/${name}` : name);
    byFlags.set(flags, words);
  }
  return [...byFlags].map(([flags, words]) => `autoload ${flags && `-${flags} `}-- ${quoteAll(words)}`);
}

export function aliasCode(items: Item[]): string[] {
  return textsOf(items, 'alias').map((text) => text.replace(/^alias (?=-[^=\s]*=)/, 'alias -- '));
}

export function optionCode(items: Item[]): string[] {
  return ofKind(items, 'option').flatMap(({ name, text }) => (OPTIONS_OF_A_START.test(name) ? [] : text));
}

export function withExtglob(code: string): string {
  return shellFile('replay/with-extglob.bash', { CODE: code });
}

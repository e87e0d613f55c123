// Reads aliases, exports and PATH edits, and checks each against what the shell really ended up with.
import * as v from 'valibot';
import { expand } from '../../config/expand.js';
import { aliasName } from '../../config/schema/aliases.js';
import { envName } from '../../config/schema/env.js';
import { variablesIn } from '../../modules/catalogue/places.js';
import { isExported, type Snapshot, valueIn } from '../../modules/snapshot.js';
import { commandsIn, plainWord } from './commands.js';
import type { Item } from './items.js';
import { holdsSecret, isSecretVariable } from './secrets.js';

// These mean something else in the other shell, or in another terminal. bash would cut zsh's history to its own size.
const SHELL_VARIABLE =
  /^(HIST\w+|SAVEHIST|R?PS\d|R?PROMPT\w*|FPATH|CDPATH|IFS|HOME|SHELL|TERM|ENV|ZDOTDIR|ZSH\w*|BASH\w*|MYSHELL\w*|XDG_(CONFIG|DATA|STATE)_HOME)$/;
const SHELL_WORD =
  /\b(noglob|nocorrect|(un)?setopt|shopt|bindkey|rehash|whence|compgen|fc|history|omz|bash-it)\b|\.(zshrc|bashrc|bash_profile|zprofile)\b|\$\{\(|\*\*\//;

export interface Observed {
  snapshot: Snapshot;
  /** What a new terminal gives the shell. */
  env: NodeJS.ProcessEnv;
}

/** The items of a statement, or why it stays. Undefined where it is something else. */
export function plainItems(code: string, observed: Observed): Item[] | string | undefined {
  const { list, straight } = commandsIn(code);
  const found = list.flatMap(([verb = '', ...operands]) => {
    if (verb === 'alias') return operands.map((word) => aliasItem(word, observed));
    const words = verb === 'export' ? operands : operands.length === 0 ? [verb] : [''];
    return words.map((word) => variableItem(word, observed));
  });
  if (!straight || found.length === 0 || found.includes(undefined)) return undefined;
  return found.find((one) => typeof one === 'string') ?? (found.flat() as Item[]);
}

function aliasItem(word: string, { snapshot }: Observed): Item | string | undefined {
  const [name, value] = aliasIn(word) ?? [];
  if (!/^[^-+].*=/s.test(word)) return undefined;
  if (name === undefined || value === undefined) return 'a part of it is worked out as it is defined';
  if (!v.is(aliasName, name)) return 'the config takes no alias of that name';
  if (SHELL_WORD.test(value)) return 'it is meant for this shell alone';
  const final = commandsIn(snapshot.get(`alias ${name}`)?.text ?? '').list[0]?.at(-1) ?? '';
  // zsh prints control characters in a form of its own. The proof will tell of those.
  if (aliasIn(final)?.[1] !== value && !final.includes("$'")) return `something else sets ${name} too`;
  return { kind: 'alias', name, value, isSecret: holdsSecret(value) };
}

function aliasIn(word: string): [name: string, value: string] | undefined {
  const text = plainWord(word);
  if (text === undefined || variablesIn(text).length > 0) return undefined;
  const [, name = '', value = ''] = /^(.*?)=(.*)$/s.exec(expand(text)) ?? [];
  return [name, value];
}

function variableItem(word: string, { snapshot, env }: Observed): Item | [] | string | undefined {
  const [, name = '', operator, typed = ''] = /^(\w+)(?:(\+?=)(.*))?$/s.exec(word) ?? [];
  if (name === 'PATH' || name === 'path') return operator ? pathItem(operator, typed) : [];
  const isPassedOn = isExported(snapshot.get(`variable ${name}`)?.text ?? '');
  if (operator !== '=' || !isPassedOn || !v.is(envName, name)) return undefined;
  if (SHELL_VARIABLE.test(name)) return `${name} belongs to this shell`;
  const value = plainWord(typed);
  if (value === undefined || variablesIn(value).includes('PATH'))
    return 'its value is worked out at each start';
  const given = variablesIn(value).map((one) => [one, one === name ? env[one] : valueIn(snapshot, one)]);
  if (expand(value, { HOME: env.HOME, ...(Object.fromEntries(given) as object) }) !== valueIn(snapshot, name))
    return `something else sets ${name} too`;
  return { kind: 'variable', name, value, isSecret: isSecretVariable(name, value) };
}

function pathItem(operator: string, typed: string): Item | string {
  const isArray = typed.startsWith('(');
  const words = isArray
    ? commandsIn(typed.slice(1, -1)).list.flat().map(plainWord)
    : (plainWord(typed)?.split(':') ?? ['', '']);
  const folders = words.map((one = '') => one.replace(/^\$HOME(?=\/|$)/, '~').replace(/^\$path$/, '$PATH'));
  // `PATH+=:x` begins with an empty piece.
  if (operator === '+=') folders.splice(0, isArray || folders[0] ? 0 : 1, '$PATH');
  const at = folders.indexOf('$PATH');
  const [front, back] = [folders.slice(0, Math.max(at, 0)), folders.slice(at + 1)];
  if (at < 0 || [...front, ...back].some((one) => !/^[~/$]/.test(one) || /^\$PATH\b|[*?[]/.test(one)))
    return 'it does more than add folders to PATH';
  return { kind: 'path', name: 'PATH', front, back };
}

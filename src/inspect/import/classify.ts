// What one statement would become.
import { isDeepStrictEqual } from 'node:util';
import { variablesIn } from '../../modules/catalogue/places.js';
import { commandsIn, plainWord } from './commands.js';
import type { InUse } from './framework.js';
import { functionItem } from './functions.js';
import type { Item } from './items.js';
import { plainItems } from './plain.js';
import type { Subject } from './plan.js';
import { holdsSecret, isSecretVariable } from './secrets.js';
import type { Statement } from './statements.js';

export interface Context extends Subject {
  inUse?: InUse;
  /** The code of the framework's parts that are imported. */
  code: string;
  tools: Map<Statement, string>;
}

/** Its items, none where it is code that only the rc file can hold, or why it stays though it looks plain. */
export function classify(statement: Statement, isBeforeLoader: boolean, context: Context): Item[] | string {
  const { code, isBlock, isFixed } = statement;
  if (!code || isBlock || isFixed) return [];
  // Bytes that are not UTF-8 have no place in YAML.
  if (/\p{Surrogate}/u.test(statement.comment + code)) return [];
  const tool = context.tools.get(statement);
  if (tool) return [{ kind: 'module', name: tool }];
  const setting = isBeforeLoader ? settingIn(code) : undefined;
  if (setting && context.inUse?.reader.obsolete.test(setting.name))
    return [{ kind: 'obsolete', name: setting.name }];

  const found = functionItem(code, context.shell, context.snapshot) ?? plainItems(code, context) ?? [];
  const items = typeof found === 'string' ? [] : [found].flat();
  if (items.length === 0 && setting?.isPlain && isRead(setting.name, context))
    return [{ kind: 'setting', name: setting.name }];
  const clash = items.find((item) => clashes(item, context));
  if (clash) return `the config has another ${clash.name}`;
  return typeof found === 'string' ? found : items;
}

/** One assignment, or one `zstyle`. `isPlain` where it gives the same anywhere, and may travel. */
function settingIn(code: string): { name: string; isPlain: boolean } | undefined {
  const { list, straight } = commandsIn(code);
  const [[first = '', ...rest] = [], another] = list;
  const isFixed = (word: string): boolean =>
    variablesIn(plainWord(word) ?? '$none').every((name) => name === 'HOME');
  if (!straight || another) return undefined;
  if (first === 'zstyle')
    return { name: plainWord(rest[0] ?? '') ?? '', isPlain: rest.every(isFixed) && !holdsSecret(code) };
  const [word = '', more] = first === 'export' ? rest : [first, ...rest];
  const [, name, value = ''] = /^(\w+)\+?=(.*)$/s.exec(word) ?? [];
  const words = value.startsWith('(') ? commandsIn(value.slice(1, -1)).list.flat() : [value];
  return name && !more
    ? { name, isPlain: words.every(isFixed) && !isSecretVariable(name, value) }
    : undefined;
}

// A style for completion is read at each Tab, and a part may set the same one later.
function isRead(name: string, { code }: Context): boolean {
  return name.startsWith(':omz:') || (/^\w+$/.test(name) && new RegExp(`\\b${name}\\b`).test(code));
}

function clashes(item: Item, { config: { merged } }: Context): boolean {
  if (item.kind !== 'alias' && item.kind !== 'variable') return false;
  const present = (item.kind === 'alias' ? merged.aliases : merged.env)?.[item.name];
  return present !== undefined && !isDeepStrictEqual(present, item.value);
}

// What an import comes to, as the data that `--json` prints.
import type { Shell } from '../../config/paths.js';
import { sourceOf } from '../../modules/source.js';
import { diffOf } from '../adopt/changes.js';
import { type Difference, differences as differing, type Traits } from '../adopt/compare.js';
import type { Measured } from '../profile/measure.js';
import { itemsOf } from './items.js';
import { secretVariables } from './new-config.js';
import type { Proven } from './prove.js';

// Keys and Tab are traits of their own, so a widget or a completion that matters shows there.
const INNER =
  /^((function|variable|the body of) _|widget |completion _|variable (FPATH|pre(cmd|exec)_functions)\b)/;

// What only a framework's loader uses, or leaves lying about.
const LOADERS_OWN =
  /^(variable (ZSH(_(THEME|CUSTOM|COMPDUMP))?|BASH_IT\w*|CUSTOM_THEME_DIR|plugins|SHORT_HOST|color|comp(pre|post)funcs)|library zsh\/\w+|function (is_(theme|plugin)|zrecompile|handle_completion_insecurities))$/;

export interface Imported {
  shell: Shell;
  file: string;
  framework: string | null;
  /** Whether the files now hold the diff. */
  applied: boolean;
  diff: string;
  modules: string[];
  aliases: string[];
  env: string[];
  path: string[];
  functions: string[];
  /** The variables and aliases that go to `config_local`. */
  secrets: string[];
  /** The user's own files whose code has moved, and that the rc file no longer reads. */
  unread: string[];
  /** What looks as if it could move, and stays. */
  left: { file: string; line: number; text: string; why: string }[];
  /** `inner` is what no person types or sees: private names, and how widgets and completions are wired. */
  differences: { trait: string; change: 'gone' | 'changed' | 'new'; inner: boolean }[];
  /** The modules that were made of slow lines among those that stay. */
  adopted: string[];
  /** The time of a start. */
  before: number;
  after?: number;
}

export async function summarise(
  { plan, rewrites, differences }: Proven,
  { ms }: Measured,
): Promise<Imported> {
  const { shell, rc, moved, parts, statements, reasons } = plan;
  const names = (items: { name: string }[]): string[] => [...new Set(items.map(({ name }) => name))];
  const secretAliases = itemsOf(moved, 'alias').filter(({ isSecret }) => isSecret);
  const secrets = [...secretVariables(plan), ...names(secretAliases)];
  return {
    shell,
    file: rc,
    framework: plan.inUse?.framework.name ?? null,
    applied: false,
    diff: masked(await diffOf(rewrites), secrets),
    modules: [...parts.map(sourceOf), ...names(itemsOf(moved, 'module'))],
    aliases: names(itemsOf(moved, 'alias')),
    env: names(itemsOf(moved, 'variable')),
    path: [...new Set(itemsOf(moved, 'path').flatMap(({ front, back }) => [...front, ...back]))],
    functions: names(itemsOf(moved, 'function')),
    secrets,
    unread: statements.flatMap(({ opens }) => opens ?? []),
    left: statements.flatMap((one) => {
      const why = reasons.get(one);
      return why ? { file: one.file, line: one.line, text: masked(one.code.trim(), secrets), why } : [];
    }),
    differences: byKey(differences).map(({ trait, before, after }) => ({
      trait,
      change: before === undefined ? 'new' : after === undefined ? 'gone' : 'changed',
      inner:
        INNER.test(trait) ||
        isLateKey(trait, before, after) ||
        (plan.inUse !== undefined && LOADERS_OWN.test(trait)),
    })),
    adopted: [],
    before: Math.round(ms),
  };
}

/** compinit binds some keys to its own widgets, and now does so at the first Tab. */
function isLateKey(trait: string, before = '', after?: string): boolean {
  return trait.startsWith('key ') && before.startsWith(' _') && after === undefined;
}

/** A keymap that differs becomes the keys that do, such as `key ^R`. */
function byKey(differences: Difference[]): Difference[] {
  const keysIn = (text = ''): Traits =>
    new Map(
      [...text.matchAll(/^[^"\n]*"((?:\\.|[^"\\])*)"(.*)/gm)].map(([, key = '', does = '']) => [
        `key ${key}`,
        does,
      ]),
    );
  const all = differences.flatMap((one) => {
    const keys = one.trait.startsWith('binding ') ? differing(keysIn(one.before), keysIn(one.after)) : [];
    return keys.length > 0 ? keys : one;
  });
  return [...new Map(all.map((one) => [one.trait, one])).values()];
}

/** A diff gets pasted into bug reports. Hides the rest of each line that sets one of these names. */
function masked(text: string, names: string[]): string {
  return names.reduce((result, name) => {
    const escaped = name.replace(/\W/g, '\\$&');
    return result.replace(new RegExp(`(?<=[\\s+-]${escaped}(=|: )).+`, 'g'), '********');
  }, text);
}

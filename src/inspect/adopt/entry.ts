// The module that does what a line of the rc file did.
import { basename, dirname } from 'node:path';
import type { ModuleEntry } from '../../config/schema.js';
import { tildify } from '../../lib/home.js';
import { findProgram } from '../../lib/programs.js';
import { portablePath } from '../../modules/add.js';
import { SYSTEM_PATH } from '../../modules/all.js';
import { programOf } from '../../modules/entries.js';
import { readCode } from '../../modules/framework.js';
import { KNOWN, LISTS } from '../../modules/known.js';
import { valueIn } from '../../modules/snapshot.js';
import type { Costed, Measured } from '../profile/measure.js';
import { filesIn } from '../profile/rows.js';
import type { Load } from './loads.js';

// What a recording has anyway, and what the shell keeps for itself.
const GIVEN =
  /^(HOME|USER|LOGNAME|SHELL|LANG|TERM|PWD|IFS|R?PS\d|PROMPT\w*|HIST\w+|(BASH|ZSH)_(VERS|NAME|SOURCE).*|_myshell_.*)$/;
const SECRET = /TOKEN|SECRET|PASSW|CREDENTIAL|(^|_)KEY$/i;
/** Where a tool's variables do not begin with its name. */
const PREFIXES: Record<string, string> = { zoxide: '_ZO', brew: 'HOMEBREW', dircolors: 'TERM' };

/** `steps` are the line's own, and `path` is what it sourced. */
export function entryFor(
  load: Load,
  steps: Costed[],
  path: string | undefined,
  measured: Measured,
): ModuleEntry {
  const { shell, snapshot } = measured;
  const command = load.command?.replace(
    new RegExp(`(?<=^|[\\s='".-])${shell}(?=$|[\\s'"])`, 'g'),
    (word, at) => (at ? '{shell}' : word),
  );
  const tool = basename(path ?? programOf(load.command ?? ''));
  const known = KNOWN.find(({ usually }) => usually.test(path ?? tool));
  const env = neededBy(known?.name ?? tool, load.text, path ? readCode(path) : '', steps, measured);

  const program = path || findProgram(tool, valueIn(snapshot, 'PATH')?.split(':'));
  const isSought = !path && tool === programOf(load.command ?? '');
  if (isSought && program && !SYSTEM_PATH.includes(dirname(program)))
    env.PATH = `${portablePath(dirname(program))}:$PATH`;
  const watch = known
    ? []
    : filesIn(steps).flatMap((one) => (one.file === path ? [] : portablePath(one.file)));
  return {
    ...(path ? { file: portablePath(path) } : { eval: command }),
    ...(Object.keys(env).length > 0 && { env }),
    ...(watch.length > 0 && { watch: watch.sort() }),
    // Its only reason to load at start is the prefix of the prompt, which a replay can make.
    ...(known?.name === 'conda' && { load: 'lazy' }),
    rc: true,
  };
}

/** The variables that were set before the line, and that it names or that are named after its tool. */
function neededBy(
  tool: string,
  line: string,
  code: string,
  [first]: Costed[],
  { steps, env, snapshot }: Measured,
): Record<string, string> {
  const prefix = PREFIXES[tool] ?? tool.replace(/\W.*/, '').toUpperCase();
  const namesIn = (text: string): string[] => [...text.matchAll(/\$\{?(\w+)/g)].map(([, name = '']) => name);
  const [named, read] = [new Set(namesIn(line)), new Set(namesIn(code))];
  const isOwn = (name: string): boolean => name === prefix || name.startsWith(`${prefix}_`);
  const assigned = steps.slice(0, first ? steps.indexOf(first) : 0).flatMap(({ command, depth }) => {
    const name = /^(?:export )?'?(\w+)=/.exec(command)?.[1];
    // Other code has scratch variables, whose names prove nothing.
    return name && (depth === 0 || /^_?[A-Z][A-Z\d]*_/.test(name)) ? name : [];
  });
  const inherited = Object.keys(env).filter((name) => isOwn(name) || named.has(name));
  const needed = [
    ...inherited,
    ...assigned.filter((name) => isOwn(name) || named.has(name) || read.has(name)),
  ];
  return Object.fromEntries(
    needed.flatMap((name) => {
      const value = valueIn(snapshot, name);
      const isKept = name === prefix || !(GIVEN.test(name) || LISTS.has(name) || SECRET.test(name));
      return value === undefined || !isKept ? [] : [[name, asSetting(value)]];
    }),
  );
}

function asSetting(value: string): string {
  return tildify(value).replaceAll('$', '$$$$');
}

// A plugin of oh-my-zsh or bash-it takes its framework for granted. This gives it the little it uses.
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { machineDir } from '../config/paths.js';
import { quote } from '../lib/quote.js';
import { MIB, readText } from '../lib/read.js';
import { functionsIn, outline } from '../lib/script/outline.js';
import { matching } from './files.js';
import { type Framework, FRAMEWORKS } from './known.js';

const COMMAND = /(?<=^|[;&|({`!]|=['"]|\b(?:then|do|else|if|elif|while|until)\s)[ \t]*([A-Za-z_][\w:-]*)/gm;

export const readCode = (file: string): string => readText(file, 16 * MIB) ?? '';

/** The code to run before these files, if they lie in a framework. */
export function frameworkPrelude(files: string[]): string[] {
  const home = files[0] && enclosing(dirname(files[0]));
  if (!home) return [];
  const { root, framework } = home;
  const code = files.map(readCode).join('\n');
  const library = libraryOf(root, framework);
  const needed = neededFrom(library, code);
  const used = [code, ...needed.map((name) => library.get(name))].join('\n');
  const commands = commandsIn(used);
  const cache = join(machineDir(), 'modules/cache');
  if (framework.cache) mkdirSync(join(cache, 'completions'), { recursive: true });
  return [
    ...Object.entries({ [framework.root]: root, ...framework.variables }).map(([name, value]) =>
      unlessSet(name, value),
    ),
    ...(framework.cache ? [unlessSet(framework.cache, cache)] : []),
    ...(framework.loads ?? []).flatMap(([sign, line]) => (sign.test(used) ? line : [])),
    ...framework.annotations
      .filter((name) => commands.has(name))
      .map((name) => unlessDefined(name, `function ${name} { :; }`)),
    ...needed.map((name) => unlessDefined(name, library.get(name) ?? '')),
  ];
}

function unlessSet(name: string, value: string): string {
  return `[[ -n \${${name}-} ]] || ${name}=${quote(value)}`;
}

function unlessDefined(name: string, definition: string): string {
  return `if ! typeset -f ${name} >/dev/null; then\n${definition}\nfi`;
}

function enclosing(dir: string): { root: string; framework: Framework } | undefined {
  const framework = FRAMEWORKS.find(({ marker }) => existsSync(join(dir, marker)));
  if (framework) return { root: dir, framework };
  return dirname(dir) === dir ? undefined : enclosing(dirname(dir));
}

/** Each function of the library, with the statement that defines it. */
function libraryOf(root: string, { library }: Framework): Map<string, string> {
  const definitions = library
    .flatMap((pattern) => matching(root, pattern))
    .map(readCode)
    .flatMap((code) => {
      const { functions, statements } = outline(code);
      return functions.map(({ name, start }): [string, string] => {
        const statement = statements.find(({ end }) => start < end);
        return [name, code.slice(statement?.start, statement?.end)];
      });
    });
  return new Map(definitions);
}

function commandsIn(code: string): Set<string> {
  return new Set([...code.replace(/^\s*#.*/gm, '').matchAll(COMMAND)].map(([, name = '']) => name));
}

function neededFrom(library: Map<string, string>, code: string): string[] {
  const own = new Set(functionsIn(code));
  const isNeeded = (name: string): boolean => library.has(name) && !own.has(name);
  const needed = new Set([...commandsIn(code)].filter(isNeeded));
  // A set's loop goes on to what is added during it.
  for (const name of needed)
    for (const next of commandsIn(library.get(name) ?? '')) if (isNeeded(next)) needed.add(next);
  return [...needed];
}

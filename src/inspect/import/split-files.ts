// A set-up may be split into files that a loop, or another file, sources. Those are edited where they lie.
import { accessSync, constants, existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readRc } from '../../init/rc.js';
import { followLinks } from '../../lib/atomic.js';
import { home, tildify } from '../../lib/home.js';
import { sourcedBy, type Step } from '../profile/trace.js';
import { commandsIn, isLoader, onlyLoadIn } from './commands.js';
import { type Statement, textOf } from './statements.js';

const SHELL_FOLDER = /^~\/(\.config\/|\.)?(dotfiles|shell|(ba|z)?sh(rc)?|aliases)(\.d)?(?=\/)/;
const IF_INTERACTIVE = /^\[\[? (-n "?\$PS1"?|\$- == \*i\*) \]\]? && /;
const PICKS_BY_HOST = /\b(continue|case|uname|OSTYPE|HOST(NAME)?|hostname)\b/;
// Sessions without myshell read these, and would lose what moves.
const OTHER_READERS = ['.profile', '.zshenv', '.zprofile', '.xprofile', '.xsessionrc', '.xinitrc'];

/** One `source` of a start. */
export interface Sourcing {
  file: string;
  /** The file that holds the command, and the line there that led to it. */
  from: string;
  line: number;
}

export function sourcingsIn(steps: Step[]): Sourcing[] {
  return steps.flatMap((step) => {
    const [name, from] = [sourcedBy(step), step.frames.at(-1)?.file];
    const line = step.frames.find(({ file }) => file === from)?.line;
    return name && from && line ? { file: resolve(home(), name), from: followLinks(from), line } : [];
  });
}

/** The files that a statement sourced, unless it would source others on another host. */
export function sourcedAt({ file, line, code }: Statement, sourcings: Sourcing[]): string[] {
  const first = commandsIn(code).list.find((words) => !isLoader(words));
  const isLoop = first?.[0] === 'for' && !PICKS_BY_HOST.test(code);
  if (!isLoop && !onlyLoadIn(code.replace(IF_INTERACTIVE, ''))) return [];
  const [real, end] = [followLinks(file), line + code.trimEnd().split('\n').length];
  return sourcings
    .filter((one) => one.from === real && one.line >= line && one.line < end)
    .map(({ file }) => file);
}

/** Whether the user wrote it, by its place: beside the rc file, or with their dotfiles, and in nobody else's checkout. */
export function isUsersOwn(file: string, rc: string): boolean {
  const real = followLinks(file);
  if (!real.startsWith(`${home()}/`)) return false;
  if ([home(), dirname(rc)].includes(dirname(file))) return true;
  const repository = repositoryOf(real) ?? home();
  if (repository !== home() && repository === repositoryOf(followLinks(rc))) return true;
  const folder = SHELL_FOLDER.exec(tildify(file))?.[0];
  return (
    folder !== undefined && `${followLinks(join(home(), folder.slice(2)))}/`.startsWith(`${repository}/`)
  );
}

function repositoryOf(path: string): string | undefined {
  if (!path.startsWith(`${home()}/`)) return undefined;
  return existsSync(join(path, '.git')) ? path : repositoryOf(dirname(path));
}

export function mayEdit(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return !OTHER_READERS.some((reader) => names(readRc(join(home(), reader)), file));
  } catch {
    return false;
  }
}

/** Whether code seems to source the file. Only its stem counts, as in `~/.{aliases,exports}`. */
export function names(code: string, file: string): boolean {
  const stem = /\w+/.exec(basename(file))?.[0] ?? '';
  return new RegExp(`^(?![ \\t]*alias )[^#\\n]*[/.{,]${stem}\\b`, 'm').test(code);
}

/** The new text of each such file that something moves out of. */
export function newSplitFiles(statements: Statement[], moved: Statement[]): Map<string, string> {
  const files = new Set(moved.flatMap(({ file, isSplit }) => (isSplit ? file : [])));
  const rest = (file: string): string =>
    statements
      .filter((one) => one.isSplit && one.file === file)
      .map((one) => (moved.includes(one) ? one.above : textOf(one)))
      // Where statements have gone, their blank lines do not pile up.
      .reduce((text, more) => text + (/(^|\n\n)$/.test(text) ? more.replace(/^\n+/, '') : more), '');
  return new Map([...files].map((file) => [file, rest(file)]));
}

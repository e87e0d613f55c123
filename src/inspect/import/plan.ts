// Works out what an import would move, and where. Nothing is written.
import { join } from 'node:path';
import type { Config } from '../../config/load.js';
import type { Shell } from '../../config/paths.js';
import type { ModuleEntry } from '../../config/schema/modules.js';
import { rcFile } from '../../init/rc.js';
import { home } from '../../lib/home.js';
import { MIB, readBytes } from '../../lib/read.js';
import { placesOf } from '../../modules/catalogue/places.js';
import { readCode } from '../../modules/framework.js';
import { libraryOf, namesUsedIn } from '../../modules/library.js';
import { type Choice, choose } from './choose.js';
import { classify } from './classify.js';
import { codeAt, entryFor, type InUse, themeLibrary, whereabouts } from './framework.js';
import { gather, type Start } from './gather.js';
import type { Candidate } from './items.js';
import type { Observed } from './plain.js';
import type { Statement } from './statements.js';
import { toolsAmong } from './tools.js';

export interface Subject extends Observed, Start {
  config: Config;
}

export interface Plan extends Choice {
  shell: Shell;
  rc: string;
  statements: Candidate[];
  inUse?: InUse;
  /** The framework's parts in order, and then its theme. */
  parts: ModuleEntry[];
  hasTheme: boolean;
}

/** What a proof has shown must stay where it is. */
export interface Held {
  /** The reason for each, by `placeOf`. */
  statements: Map<string, string>;
  block: boolean;
}

export const placeOf = ({ file, line }: Statement): string => `${file}:${line}`;

/** A small file is opened up only where most of it then moves. */
export function planImport(subject: Subject, held: Held): Plan {
  const whole = new Set<string>();
  for (;;) {
    const plan = planWith(subject, held, whole);
    const isWorthOpening = (file: string): boolean => {
      const own = plan.statements.filter((one) => one.file === file && one.code);
      return own.filter((one) => plan.moved.includes(one)).length * 2 > own.length;
    };
    const more = plan.statements.flatMap(({ opens }) =>
      opens && !whole.has(opens) && !isWorthOpening(opens) ? opens : [],
    );
    if (more.length === 0) return plan;
    for (const file of more) whole.add(file);
  }
}

function planWith(subject: Subject, held: Held, whole: Set<string>): Plan {
  const { shell, snapshot, config, env } = subject;
  const rc = rcFile(shell);
  const { statements: gathered, loader, inUse } = gather(rc, subject, whole);
  const places = placesOf(config);
  Object.assign(places.variables, inUse && whereabouts(inUse));

  const theme = inUse?.reader.theme(inUse);
  const paths = inUse
    ? [...inUse.reader.library(inUse, callsInto(gathered, inUse)), ...inUse.reader.parts(inUse)]
    : [];
  const all = theme ? [...paths, theme] : paths;
  const code = [
    ...all.map((path) => codeAt(path, shell)),
    ...(theme && inUse ? themeLibrary(inUse) : []),
  ].join('\n');
  const context = {
    ...subject,
    inUse,
    code,
    tools: toolsAmong(
      gathered.filter(({ isFixed }) => !isFixed),
      shell,
      snapshot,
      places,
    ),
  };
  const statements = gathered.map((statement, at): Candidate => {
    if (statement === loader) return { ...statement, items: [], isLoader: true };
    const found =
      held.statements.get(placeOf(statement)) ??
      classify(statement, loader !== undefined && at < gathered.indexOf(loader), context);
    return typeof found === 'string'
      ? { ...statement, items: [], why: found }
      : { ...statement, items: found };
  });
  const parts = inUse ? all.map((path) => entryFor(path, inUse, places)) : [];
  return {
    shell,
    rc,
    statements,
    inUse,
    parts,
    hasTheme: Boolean(theme),
    ...choose(statements, new Set(Object.keys(env)), !held.block),
  };
}

/** A test of whether the user's files, or the commands that they have typed, use something of a library file. */
function callsInto(statements: Statement[], inUse: InUse): (file: string) => boolean {
  const history = recentCommands(inUse.framework.shell);
  const own = [...statements.map(({ code }) => code), ...inUse.reader.ownFiles(inUse).map(readCode)];
  const used = new Set([...own, history].flatMap(namesUsedIn));
  return (file) => [...libraryOf([readCode(file)]).keys()].some((name) => used.has(name));
}

function recentCommands(shell: Shell): string {
  try {
    const bytes = readBytes(join(home(), `.${shell}_history`), 256 * MIB) ?? Buffer.alloc(0);
    return bytes
      .subarray(-MIB)
      .toString()
      .replace(/^: \d+:\d+;/gm, '');
  } catch {
    // It only helps to guess, and may be unreadable or a link to /dev/null.
    return '';
  }
}

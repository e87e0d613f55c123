// Lays the rc file and the user's small files out as one list of statements.
import { basename } from 'node:path';
import type { Shell } from '../../config/paths.js';
import { readRc } from '../../init/rc.js';
import { followLinks } from '../../lib/atomic.js';
import { home, tildify } from '../../lib/home.js';
import { lineAt } from '../../lib/text.js';
import { FRAMEWORKS } from '../../modules/known-frameworks.js';
import { type Snapshot, valueIn } from '../../modules/snapshot.js';
import { Failure } from '../../sdk/errors.js';
import { asWord } from '../words.js';
import { onlyLoadIn } from './commands.js';
import { frameworkAt, type InUse } from './framework.js';
import { mayEndFile } from './needs.js';
import { isUsersOwn, mayEdit, sourcedAt, type Sourcing } from './split-files.js';
import { type Statement, statementsIn } from './statements.js';
import { pathOf } from './tools.js';

// Other files may be written by a program, which would go on changing them.
const BY_HAND = /alias|func|export|path|^env\.(ba|z)?sh$/i;
// The user has kept these apart, and what moves would travel.
const KEPT_APART = /local|private|secret|work/i;
const OWN_PLACE = /\$\{?0\b|BASH_SOURCE|%[xN]\b/;

/** What was seen of a start. */
export interface Start {
  shell: Shell;
  snapshot: Snapshot;
  sourcings: Sourcing[];
}

export interface Gathered {
  statements: Statement[];
  /** The statement that loads the framework. */
  loader?: Statement;
  inUse?: InUse;
}

/** The files in `whole` are not opened up, and go on being sourced. */
export function gather(rc: string, { shell, snapshot, sourcings }: Start, whole: Set<string>): Gathered {
  const gathered: Gathered = { statements: [] };
  const framework = FRAMEWORKS.find((one) => one.shell === shell);
  const holdsLoader = (file: string): boolean => loaderLineIn(file, framework?.marker) !== undefined;

  const isListed = (file: string): boolean =>
    [...new Set([rc, ...gathered.statements.map((one) => one.file)])]
      .map(followLinks)
      .includes(followLinks(file));
  const follow = (statement: Statement, isApart: boolean): void => {
    for (const file of sourcedAt(statement, sourcings)) {
      if (!isUsersOwn(file, rc) || isListed(file)) continue;
      const isKept = isApart || KEPT_APART.test(basename(file));
      const isFixed = isKept || !isByHand(file) || !canOpen(file) || !mayEdit(file);
      for (const inner of statementsIn(readRc(file), file).filter(({ isBlock }) => !isBlock)) {
        gathered.statements.push({ ...inner, isSplit: true, isFixed });
        follow(inner, isKept);
      }
    }
  };

  const visit = (file: string, within: string[]): void => {
    for (const statement of statementsIn(readRc(file), file)) {
      const sourced = statement.isBlock ? undefined : pathOf(onlyLoadIn(statement.code)?.file, snapshot);
      const inUse = gathered.inUse ? undefined : frameworkAt(sourced, shell, snapshot);
      const isWanted = (path: string): boolean =>
        path.startsWith(`${home()}/`) &&
        (holdsLoader(path) || (isByHand(path) && isUsersOwn(path, rc) && !whole.has(path)));
      if (!inUse && sourced && !within.includes(sourced) && canOpen(sourced) && isWanted(sourced)) {
        gathered.statements.push({
          ...statement,
          comment: '',
          code: '',
          opens: sourced,
          replaces: statement.code,
        });
        visit(sourced, [...within, sourced]);
        continue;
      }
      gathered.statements.push(statement);
      if (!inUse) {
        follow(statement, false);
        continue;
      }
      Object.assign(gathered, { inUse, loader: statement });
      for (const own of inUse.reader.ownFiles(inUse).filter(hasCode)) {
        const line = { ...statement, above: '', comment: '' };
        const opens = canOpen(own) && !whole.has(own) && !KEPT_APART.test(basename(own));
        gathered.statements.push(
          opens ? { ...line, code: '', opens: own } : { ...line, code: `source ${asWord(own)}\n` },
        );
        if (opens) visit(own, [...within, own]);
      }
    }
  };
  visit(rc, [rc]);

  // The loader has run, and sets this itself.
  if (framework && !gathered.inUse && valueIn(snapshot, framework.custom)) {
    const line = loaderLineIn(rc, framework.marker);
    const where = line
      ? `${tildify(rc)}:${line} does more than load it`
      : `${tildify(rc)} does not load it itself`;
    throw new Failure(
      `This shell has ${framework.name}, but ${where}. Source ${framework.marker} there on a line of its own, or use "myshell adopt".`,
    );
  }
  return gathered;
}

function isByHand(file: string): boolean {
  return BY_HAND.test(basename(file)) && !KEPT_APART.test(basename(file));
}

function hasCode(file: string): boolean {
  return statementsIn(readRc(file), file).some(({ code }) => code);
}

/** Whether its code would do the same in the rc file. */
function canOpen(file: string): boolean {
  try {
    const statements = statementsIn(readRc(file), file);
    const isBound = ({ code, isBlock }: Statement): boolean =>
      Boolean(isBlock) || OWN_PLACE.test(code) || mayEndFile(code);
    return statements.length > 0 && !statements.some(isBound);
  } catch {
    return false;
  }
}

function loaderLineIn(file: string, marker = '\0'): number | undefined {
  const text = readRc(file).replace(/^[ \t]*#.*/gm, '');
  return text.includes(marker) ? lineAt(text, text.indexOf(marker)) : undefined;
}

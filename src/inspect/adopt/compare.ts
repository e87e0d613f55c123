// Tells whether two shells are the same to their user.
import type { Config } from '../../config/load.js';
import { readRecordings } from '../../modules/all.js';
import { LISTS } from '../../modules/known.js';
import { type Item, type Snapshot, valueIn } from '../../modules/snapshot.js';
import { start, type Subject } from '../start.js';
import { exportedIn } from '../subject.js';

/** What a shell has, by the name that a user would give it. */
type Traits = Map<string, string>;

export interface Portrait {
  traits: Traits;
  /** The traits that differ between two starts of this one shell, such as a session's id. */
  unsteady: Set<string>;
  loaded: string[];
}

// Each start has its own. The twins of lists and prompts in zsh would only say the same again.
const IGNORED =
  /^(PPID|TTY|HISTFILE|ZSH_EXECUTION_STRING|ZSH_ARGZERO|(f|cd|man|module_)?path|PROMPT\d?|prompt|_comp_(dumpfile|secure))$/;

/** Two starts, with every lazy module loaded. */
export async function portray(subject: Subject, config: Config): Promise<Portrait> {
  const describe = readRecordings(config)[subject.shell].flatMap((one) =>
    one.load === 'lazy' && !one.rc ? (one.stubs ?? one.functions).slice(0, 1) : [],
  );
  const [first, second] = [await start(subject, { describe }), await start(subject, { describe })];
  const traits = traitsOf(second.snapshot, second.output);
  const unsteady = new Set(differing(traitsOf(first.snapshot, first.output), traits));
  return { traits, unsteady, loaded: second.loaded };
}

/** With what differs in a later portrait of the same shell, such as the time of day, as unsteady too. */
export function withDrift(portrait: Portrait, later: Portrait): Portrait {
  const unsteady = [...portrait.unsteady, ...later.unsteady, ...differing(portrait.traits, later.traits)];
  return { ...portrait, unsteady: new Set(unsteady) };
}

/** What changes from start to start is no difference, unless `replayed`, the modules' code, freezes it. */
export function differences(before: Portrait, after: Portrait, replayed: string): string[] {
  const isFrozen = (trait: string): boolean =>
    !after.unsteady.has(trait) && replayed.includes(`${trait.replace(/^\w+ /, '')}=`);
  return [
    ...differing(before.traits, after.traits).filter((trait) => !before.unsteady.has(trait)),
    ...[...before.unsteady].filter(isFrozen),
  ];
}

function differing(one: Traits, other: Traits): string[] {
  return [...new Set([...one.keys(), ...other.keys()])].filter((name) => one.get(name) !== other.get(name));
}

function traitsOf(snapshot: Snapshot, output: string): Traits {
  const exported = exportedIn(snapshot);
  const traits = [...snapshot.values()].flatMap((item): [string, string][] => {
    const { kind, name } = item;
    if (kind === 'value' || kind === 'library' || (kind === 'variable' && IGNORED.test(name))) return [];
    const text = kind === 'variable' ? variable(item, snapshot, exported.has(name)) : (item.text ?? '');
    // A function's body differs where an alias was expanded in it, and a terminal's name is chance.
    return kind === 'function' || kind === 'autoload'
      ? [[`function ${name}`, '']]
      : [[`${kind} ${name}`, text.replace(/\/dev\/(pts\/|ttys)\d+/g, '')]];
  });
  // An error names its line, and a loader may move that.
  return new Map([...traits, ['what it prints', output.replace(/\d+/g, '')]]);
}

function variable({ name, text = '' }: Item, snapshot: Snapshot, isExported: boolean): string {
  if (!LISTS.has(name)) return text;
  // Only the first mention of a folder counts.
  return JSON.stringify([isExported, ...new Set(valueIn(snapshot, name)?.split(':').filter(Boolean))]);
}

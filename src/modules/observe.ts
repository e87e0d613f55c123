// Runs code twice: under a trace, to learn what it reads, and plainly, to learn what it does.
import { shellFile } from '../config/shell-file.js';
import { findProgram } from '../lib/programs.js';
import { isUnchanged, watchPath, type WatchedPath } from '../lib/watch.js';
import { type Stage, type Trial, tryInShell } from './clean-shell.js';
import { type Inputs, inputsOf } from './inputs.js';
import { type Ran, whatRan } from './ran.js';
import { changesBetween, comparable, isDetail, type Item, valueIn } from './snapshot.js';
import { readCommands } from './trace.js';
import { NEVER_REHEARSED } from './unrepeatable.js';

export interface Traced {
  ran: Ran;
  inputs: Inputs;
  trial: Trial;
}

export interface Observed extends Traced {
  changes: Item[];
  /** What it read, as it was then. */
  watch: WatchedPath[];
  /** What comes out differently each time. */
  unsteady: Item[];
}

// What the trace itself changes, and what each run has for itself.
const NOT_COMPARED =
  /^(variable (PS4|PROMPT4|PWD|PPID|TTY|ZSH_EXECUTION_STRING)|option promptsubst|process .*|\w+ _myshell_.*)$/;

/** The same shell, in which a program on `path` that would start or reach something only fails. */
export function withStandIns(stage: Stage, path = stage.env.PATH): Stage {
  const standIns = NEVER_REHEARSED.filter((name) => findProgram(name, path?.split(':'))).map(
    (name) => `${shellFile('record/stand-in.sh', { PROGRAM: name })}\n`,
  );
  return { ...stage, prelude: standIns.join('') + stage.prelude };
}

/** This first run of the code has stand-ins. */
export async function trace(stage: Stage, code: string, path = stage.env.PATH): Promise<Traced> {
  const trial = await tryInShell(withStandIns(stage, path), code, true);
  const commands = readCommands(trial.trace).filter(({ file }) => !stage.skipped?.includes(file));
  const ran = whatRan(stage.shell, trial, code, commands);
  return { ran, trial, inputs: inputsOf(ran, trial) };
}

export async function observe(stage: Stage, code: string, traced: Traced): Promise<Observed> {
  let watch = traced.inputs.read.map(watchPath);
  let trial = await tryInShell(stage, code);
  let unsteady = differingChanges(traced.trial, trial);
  // The first run may have filled a cache, or the trace got in its way. A third tells.
  if (unsteady.length > 0 || !watch.every(isUnchanged)) {
    const second = trial;
    const changed = new Set(watch.filter((one) => !isUnchanged(one)).map(({ path }) => path));
    watch = traced.inputs.read.map(watchPath);
    trial = await tryInShell(stage, code);
    unsteady = differingChanges(second, trial);
    // What changes with each run is its output.
    watch = watch.filter((one) => isUnchanged(one) || !changed.has(one.path));
  }
  return { ...traced, trial, watch, unsteady, changes: changesBetween(trial.before, trial.after) };
}

/** The items in which the shells differ after two trials, but for what was different before. */
export function differingChanges(one: Trial, other: Trial): Item[] {
  const changed = new Set(
    [one, other].flatMap(({ before, after }) => changesBetween(before, after).map(keyOf)),
  );
  // An earlier module, such as fnm, may have given each shell a folder of its own.
  const [mine = [], theirs = []] = [one, other].map(({ before }) => valueIn(before, 'PATH')?.split(':'));
  const unshared = [...mine, ...theirs].filter((dir) => dir && mine.includes(dir) !== theirs.includes(dir));
  const textOf = ({ after, own }: Trial, item: Item): string | undefined => {
    const whole = comparable(after, item)?.replaceAll(`${own.folder}/code`, '');
    const text = /^path$/i.test(item.name)
      ? unshared.reduce(
          (rest, dir) => rest?.replaceAll(new RegExp(`${dir.replace(/\W/g, '\\$&')}[: ]`, 'g'), ''),
          whole,
        )
      : whole;
    return own.terminal ? text?.replaceAll(own.terminal, '') : text;
  };
  return changesBetween(one.after, other.after).filter((item) => {
    const key = keyOf(item);
    return (
      !isDetail(item) &&
      changed.has(key) &&
      !NOT_COMPARED.test(key) &&
      textOf(one, item) !== textOf(other, item)
    );
  });
}

const keyOf = ({ kind, name }: Item): string => `${kind} ${name}`;

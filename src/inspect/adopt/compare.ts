// Tells whether two shells are the same to their user.
import { withBodies } from '../../modules/in-place/lazy-functions.js';
import { LISTS } from '../../modules/known.js';
import {
  comparable,
  isDetail,
  isExported,
  type Item,
  type Snapshot,
  valueIn,
} from '../../modules/snapshot.js';
import { UNIQUE_NAME } from '../../modules/steady.js';
import type { ProbeResult } from '../profile/probe.js';

/** What a shell has, by the name that a user would give it: `alias ll`, `the prompt`. */
export type Traits = Map<string, string>;

export interface Difference {
  trait: string;
  /** Absent where that shell lacks it. */
  before?: string;
  after?: string;
}

// Each start has its own. The twins of lists and prompts in zsh would only say the same again.
const IGNORED_VARIABLE =
  /^(PPID|TTY|COLUMNS|LINES|MYSHELL_CONFIG_DIR|ZSH_ARGZERO|(f|cd|man|module_)?path|PROMPT\d?|prompt|_comp_secure|COMMAND_DURATION_START_SECONDS|_OMZ_ASYNC_(FDS|PIDS|OUTPUT)|_ZSH_AUTOSUGGEST_(ASYNC_FD|CHILD_PID))$/;
// zsh loads these by itself when they are first needed.
const LOADED_ON_DEMAND =
  /^zsh\/(main|zle|zleparameter|parameter|terminfo|termcap|complete|computil|compctl|zutil|sched|rlimits|regex|watch)$/;
// What oh-my-zsh's update check leaves behind, and is not run for.
const LITTER = /^(function has_typed_input|variable ret)$/;
// What is loaded in its place.
const FOR_THE_UPDATE_CHECK = /^library zsh\/(datetime|stat)$/;
const BODY = 'the body of ';
const LATER = ' at the prompt';

/** `lines` were typed with Tab after them. `unmask` turns the paths of copies into the user's. */
export function traitsOf(seen: ProbeResult, lines: string[], unmask: (text: string) => string): Traits {
  // Clocks, counters and the numbers of lines move on.
  const withoutNumbers = (text: string): string => text.replace(/\d+/g, '0');
  const atEnd = new Map(
    [...stateOf(seen.snapshot)].filter(
      ([trait]) => !trait.startsWith('function ') && !trait.startsWith(BODY),
    ),
  );
  const later = [...stateOf(withBodies(seen.last))].map(([trait, text]): [string, string] =>
    /^(function |the body)/.test(trait)
      ? [trait, text]
      : [trait + LATER, trait.startsWith('variable ') ? withoutNumbers(unmask(text)) : text],
  );
  const [printed, hooksPrinted] = seen.output.map((text) =>
    text.replace(/\x1b(\[[\d;?]*[A-Za-z]|\][^\x07\x1b]*(\x07|\x1b\\))|\r|\^\[\[9871~/g, ''),
  );
  const promptLines = seen.prompt.split('\n').length - 1;
  const all: [string, string][] = [
    ...atEnd,
    ...later,
    ['what it prints', withoutNumbers(unmask(printed ?? ''))],
    [
      'what its hooks print',
      withoutNumbers(
        unmask(hooksPrinted ?? '')
          .split('\n')
          .slice(0, -promptLines)
          .join('\n'),
      ),
    ],
    ['the prompt', withoutNumbers(seen.prompt)],
    ...lines.map((line, at): [string, string] => [
      `Tab after "${line.replace(/\/\S*\//, '')}"`,
      seen.completed[at] ?? '',
    ]),
  ];
  // A terminal's name is chance.
  const steady = (text: string): string =>
    unmask(text)
      .replace(/\/dev\/(pts\/|ttys)\d+/g, '')
      .replace(UNIQUE_NAME, 'orig');
  return new Map(all.map(([trait, text]) => [steady(trait), steady(text)]));
}

function stateOf(snapshot: Snapshot): Traits {
  const traits = [...snapshot.values()].flatMap((item): [string, string][] => {
    const { kind, name, text = '' } = item;
    if (
      isDetail(item) ||
      LITTER.test(`${kind} ${name}`) ||
      kind === 'process' ||
      (kind === 'library' && LOADED_ON_DEMAND.test(name))
    )
      return [];
    if (kind === 'variable')
      return IGNORED_VARIABLE.test(name) ? [] : [[`variable ${name}`, variable(item, snapshot)]];
    if (kind !== 'function' && kind !== 'autoload') return [[`${kind} ${name}`, text]];
    // A stub, a shortcut and a function that is not loaded yet have no body to compare.
    const hasBody = kind === 'function' && !/myshell[_/]/.test(text);
    return [
      [`function ${name}`, ''],
      ...(hasBody ? [[BODY + name, comparable(snapshot, item)] as [string, string]] : []),
    ];
  });
  return new Map(traits);
}

function variable(item: Item, snapshot: Snapshot): string {
  const { name, text = '' } = item;
  if (!LISTS.has(name)) return comparable(snapshot, item) ?? '';
  // Only the first mention of a folder counts.
  return JSON.stringify([isExported(text), ...new Set(valueIn(snapshot, name)?.split(':').filter(Boolean))]);
}

export function differences(before: Traits, after: Traits): Difference[] {
  const differing = [...new Set([...before.keys(), ...after.keys()])].filter(
    (trait) =>
      before.get(trait) !== after.get(trait) &&
      (before.has(trait) || !FOR_THE_UPDATE_CHECK.test(trait.replace(LATER, ''))) &&
      (!trait.startsWith(BODY) || (before.has(trait) && after.has(trait))),
  );
  return differing
    .filter((trait) => !trait.endsWith(LATER) || !differing.includes(trait.slice(0, -LATER.length)))
    .map((trait) => ({ trait, before: before.get(trait), after: after.get(trait) }));
}

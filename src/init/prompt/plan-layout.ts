// A prompt that is made of segments: any but the classic one with no other key set.
import type { Case } from '../../config/hosts.js';
import { SEGMENTS } from '../../config/schema.js';
import { didYouMean } from '../../lib/nearest.js';
import type { Declared } from './declared.js';
import { flatCases, inPrompt, inSegment, type Layers } from './layers.js';
import { type PlannedSegment, planSegment } from './plan-segment.js';
import type { Look } from './themes.js';

export interface Layout {
  /** The names of segments, and plain text. */
  left: Case<string[]>[];
  right: Case<string[]>[];
  transient: Case<boolean>[];
  icons: Case<boolean>[];
  powerline: Case<boolean>[];
  dirKeep: Case<number>[];
  dirFrom: Case<string>[];
  /** Those that are listed for any host, and exist. */
  segments: PlannedSegment[];
  warnings: string[];
}

export function isPlainText(entry: string): boolean {
  return !/^[A-Za-z]/.test(entry);
}

/** `classic` is the look of that theme. A theme that has no left side of its own takes that one. */
export function planLayout(layers: Layers, declared: Map<string, Declared>, classic: Look): Layout {
  const left = planLeft(layers, classic);
  const right = layers.cases(
    inPrompt((prompt) => prompt.right),
    [],
  );
  const listed = [...left, ...right].flatMap(({ value }) => value ?? []).filter((one) => !isPlainText(one));
  const planned = [...new Set(listed)].map((name) => planSegment(name, layers, declared.get(name)));
  const exists = ({ source }: PlannedSegment): boolean => source.some(({ value }) => value);
  const known = [...declared.keys(), ...layers.all().flatMap(({ segments }) => Object.keys(segments ?? {}))];
  const flag = (key: 'transient' | 'icons' | 'powerline'): Case<boolean>[] =>
    layers.cases(
      inPrompt((prompt) => prompt[key]),
      false,
    );
  return {
    left,
    right,
    transient: flag('transient'),
    icons: flag('icons'),
    powerline: flag('powerline'),
    dirKeep: layers.cases(
      inSegment('dir', ({ keep }) => keep),
      0,
    ),
    dirFrom: layers.cases<string>(
      inSegment('dir', ({ from }) => from),
      'home',
    ),
    segments: planned.filter(exists),
    warnings: planned.filter((one) => !exists(one)).map(({ name }) => missing(name, known)),
  };
}

function missing(name: string, known: string[]): string {
  return known.includes(name)
    ? `The segment ${name} is left out: it needs one of env, file, function and command.`
    : `The prompt lists ${name}, which is no segment.${didYouMean(name, known)}`;
}

// `prompt.segments` says what follows the directory in the classic theme.
function planLeft(layers: Layers, classic: Look): Case<string[]>[] {
  const left = inPrompt((prompt) => prompt.left);
  const whole = left(classic) ?? ['dir', 'char'];
  const others = whole.filter((entry) => !SEGMENTS.some((name) => name === entry));
  const ofClassic = flatCases(layers.own(inPrompt(({ segments }) => segments)), (names) => [
    { value: names ? others.toSpliced(others.indexOf('dir') + 1, 0, ...new Set(names)) : whole },
  ]);
  const ofTheme = flatCases(layers.themes, (look) => {
    const value = look && look !== classic ? left(look) : undefined;
    return value ? [{ value }] : ofClassic;
  });
  return flatCases(layers.own(left), (value) => (value ? [{ value }] : ofTheme));
}

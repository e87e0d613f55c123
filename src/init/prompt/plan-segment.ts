// One segment, with all that the config, the theme and its own declaration say of it.
import type { Case } from '../../config/hosts.js';
import { SEGMENT_KINDS, type SegmentOptions } from '../../config/schema/segments.js';
import { parseAge } from '../../lib/duration.js';
import type { Declared } from './declared.js';
import { flatCases, inSegment, type Layers, type Picker } from './layers.js';

type Color = string | number;

export interface Source {
  kind: (typeof SEGMENT_KINDS)[number];
  /** The variable, file, function or command. */
  from: string;
}

export interface PlannedSegment {
  name: string;
  declared?: Declared;
  source: Case<Source>[];
  /** The seconds between two runs of a command, or 0. */
  every: Case<number>[];
  color: Case<Color>[];
  rootColor: Case<Color>[];
  colors: [pattern: string, color: Case<Color>[]][];
  /** Null stands for the declared one. */
  format: Case<string>[];
  rootFormat: Case<string>[];
  /** Shown under `prompt.icons`. */
  icon: Case<string>[];
  /** From the config, and so shown always. */
  ownIcon: Case<string>[];
}

function sourceOf(options: SegmentOptions): Source | undefined {
  return SEGMENT_KINDS.flatMap((kind) => (options[kind] ? { kind, from: options[kind] } : []))[0];
}

export function planSegment(name: string, layers: Layers, declared: Declared | undefined): PlannedSegment {
  const base = declared?.options ?? {};
  const option = <T>(pick: Picker<SegmentOptions, T>, fallback = pick(base)): Case<T>[] =>
    layers.cases(inSegment(name, pick), fallback ?? null);
  const patternsOf = (options?: SegmentOptions | null): string[] => Object.keys(options?.colors ?? {});
  const patterns = [...layers.all().map(({ segments }) => segments?.[name]), base].flatMap(patternsOf);
  const icon = inSegment(name, (options) => options.icon);
  return {
    name,
    declared,
    source: option(sourceOf),
    every: flatCases(
      option(({ every }) => every),
      (every) => [{ value: Math.ceil(parseAge(String(every ?? 0)) / 1000) }],
    ),
    color: option(({ color }) => color),
    // A layer's own colour wins over what a weaker one gives root.
    rootColor: option(({ root, color }) => root?.color ?? color),
    colors: [...new Set(patterns)].map((pattern) => [
      pattern,
      option(({ colors }) => colors && colors[pattern]),
    ]),
    format: option(({ format }) => format, null),
    rootFormat: option(({ root, format }) => root?.format ?? format, base.root?.format ?? null),
    icon: layers.cases(icon, base.icon ?? null),
    ownIcon: layers.own(icon),
  };
}

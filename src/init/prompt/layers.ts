// Each key of the prompt comes from the config, else from the theme, and both may depend on the host.
import { type Case, casesOf } from '../../config/hosts.js';
import type { Config } from '../../config/load.js';
import type { PromptOptions } from '../../config/schema/prompt.js';
import type { SegmentOptions } from '../../config/schema/segments.js';
import { isMap } from '../../config/shape.js';
import type { Look } from './themes.js';

/** Gives null where a layer removes the value, and undefined where it is silent. */
export type Picker<From, T> = (from: From) => T | null | undefined;

export function inPrompt<T>(pick: Picker<PromptOptions, T>): Picker<Look, T> {
  return ({ prompt }) => (isMap(prompt) ? pick(prompt) : prompt === null ? null : undefined);
}

export function inSegment<T>(name: string, pick: Picker<SegmentOptions, T>): Picker<Look, T> {
  return ({ segments }) => {
    if (!segments || !Object.hasOwn(segments, name)) return segments === null ? null : undefined;
    const options = segments[name];
    return options ? pick(options) : null;
  };
}

/** Puts in place of each case the cases that `inner` gives for its value. */
export function flatCases<T, U>(cases: Case<T>[], inner: (value: T | null) => Case<U>[]): Case<U>[] {
  const flat = cases.flatMap(({ pattern, value }) => {
    const found = inner(value);
    if (pattern === undefined) return found;
    // A case has one pattern, so of the inner ones only its own can be told apart.
    const same = found.find((one) => one.pattern === pattern) ?? found.at(-1);
    return [{ pattern, value: same?.value ?? null }];
  });
  return new Set(flat.map(({ value }) => JSON.stringify(value))).size === 1 ? flat.slice(-1) : flat;
}

export class Layers {
  constructor(
    private readonly config: Config,
    readonly themes: Case<Look>[],
  ) {}

  /** What the config itself says. */
  own<T>(pick: Picker<Look, T>): Case<T>[] {
    return casesOf(this.config, pick);
  }

  /** What the theme says. */
  themed<T>(pick: Picker<Look, T>, fallback: T | null): Case<T>[] {
    return flatCases(this.themes, (look) => [{ value: pick(look ?? {}) ?? fallback }]);
  }

  cases<T>(pick: Picker<Look, T>, fallback: T | null): Case<T>[] {
    return flatCases(this.own(pick), (value) => (value === null ? this.themed(pick, fallback) : [{ value }]));
  }

  /** Every layer that may hold, the strongest first. */
  all(): Look[] {
    const { local, hosts, shared } = this.config;
    const themes = this.themes.flatMap(({ value }) => value ?? []);
    return [local.settings, ...hosts.map(([, layer]) => layer).reverse(), shared.settings, ...themes];
  }
}

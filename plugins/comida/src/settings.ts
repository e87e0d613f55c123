import { isAbsolute, resolve } from 'node:path';
import { parseDuration } from '@myshell/lib/duration';
import { messageOf } from '@myshell/lib/errors';
import { expandHome } from '@myshell/lib/home';
import { didYouMean } from '@myshell/lib/nearest';
import { type Host, UsageError } from '@myshell/sdk';
import * as v from 'valibot';
import { parseSchedule } from './schedule.js';
import { parseSource, type Source } from './source.js';
import { isPattern } from './sync/patterns.js';

export interface Mirror {
  name: string;
  source: Source;
  target: string;
  schedule?: string;
  exclude: string[];
  /** More patterns of index files. */
  indexes: string[];
  /** The largest share of its files that one sync may delete, in percent. */
  maxDelete: number;
  timeout: number;
  retries: number;
}

export interface Settings {
  jobs: number;
  mirrors: Mirror[];
}

export function isName(name: string): boolean {
  // valibot drops these two keys from a map.
  return /^(?!(constructor|prototype)$)[a-z\d][\w.+-]{0,99}$/i.test(name);
}

export function parseName(name: string): string {
  if (isName(name)) return name;
  throw new UsageError(`Expected a name of letters, digits, dots and dashes, but got "${name}".`);
}

export function parsePercent(text: string): number {
  // 0.5 could be a half, or half a percent.
  const amount = /^\s*(\d+(?=\s*$)|[\d.]+(?=\s*%\s*$))/.exec(text)?.[1];
  if (Number(amount) <= 100) return Number(amount);
  throw new UsageError(`Expected a share from 0% to 100%, but got "${text}".`);
}

export function parsePattern(text: string): string {
  if (isPattern(text)) return text;
  throw new UsageError(`Expected a pattern such as *.iso, but got "${text}".`);
}

function parseTarget(text: string): string {
  const path = expandHome(text.trim());
  if (isAbsolute(path)) return resolve(path);
  throw new UsageError(`Expected a path that begins with / or ~, but got "${text}".`);
}

/** A setting that `parse` reads, or refuses in its own words. */
function parsed<T>(parse: (text: string) => T): v.GenericSchema<string | number, T> {
  return v.pipe(
    v.union([v.string(), v.number()]),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      try {
        return parse(String(dataset.value));
      } catch (error) {
        addIssue({ message: messageOf(error).replace(/^E/, 'e') });
        return NEVER;
      }
    }),
  );
}

const pattern = parsed(parsePattern);
const patterns = v.optional(v.union([v.array(pattern), pattern]), []);

const mirrorSchema = v.strictObject({
  source: parsed(parseSource),
  target: parsed(parseTarget),
  schedule: v.optional(parsed((text) => (parseSchedule(text), text))),
  exclude: patterns,
  indexes: patterns,
  maxDelete: v.optional(parsed(parsePercent)),
});

const whole = (least: number, most: number): v.GenericSchema<number> => {
  const message = `expected a whole number from ${least} to ${most}`;
  return v.pipe(v.number(), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
};

const schema = v.strictObject({
  jobs: v.optional(whole(1, 64), 3),
  maxDelete: v.optional(parsed(parsePercent), 50),
  timeout: v.optional(parsed(parseDuration), '2m'),
  retries: v.optional(whole(0, 100), 4),
  mirrors: v.optional(
    v.record(v.pipe(v.string(), parsed(parseName) as v.GenericSchema<string>), mirrorSchema),
    {},
  ),
});

export async function loadSettings(host: Host): Promise<Settings> {
  const { jobs, maxDelete, timeout, retries, mirrors } = await host.settings(schema);
  return {
    jobs,
    mirrors: Object.entries(mirrors).map(([name, own]) => ({
      ...own,
      name,
      exclude: [own.exclude].flat(),
      indexes: [own.indexes].flat(),
      maxDelete: own.maxDelete ?? maxDelete,
      timeout,
      retries,
    })),
  };
}

/** The mirrors' names, whatever else is wrong with them. */
export async function loadNames(host: Host): Promise<string[]> {
  const { mirrors } = await host.settings(
    v.object({ mirrors: v.optional(v.record(v.string(), v.unknown()), {}) }),
  );
  return Object.keys(mirrors);
}

export function assertKnown(names: string[], known: string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(
      `There is no mirror "${unknown}".${didYouMean(unknown, known) || ' See "comida add --help".'}`,
    );
}

/** The mirrors that are named, or all where none is. */
export function select(mirrors: Mirror[], names: string[]): Mirror[] {
  assertKnown(
    names,
    mirrors.map(({ name }) => name),
  );
  return names.length === 0 ? mirrors : mirrors.filter(({ name }) => names.includes(name));
}

export { schema as settingsSchema };

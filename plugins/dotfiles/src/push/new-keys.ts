// Release 1.0 refuses a whole config for one key that it does not know. This is all that it knows.
import { parseDocument } from 'yaml';

/** Gives the paths, below `path`, of what release 1.0 cannot read in a value. */
type Check = (value: unknown, path: string) => string[];

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const below = (path: string, key: string): string => (path ? `${path}.${key}` : key);

const anything: Check = () => [];
const scalar: Check = (value, path) => (typeof value === 'object' && value !== null ? [path] : []);

const oneOf =
  (...words: string[]): Check =>
  (value, path) =>
    typeof value === 'string' && !words.includes(value.trim().toLowerCase())
      ? [`${path} (${value})`]
      : scalar(value, path);

const listOf =
  (check: Check): Check =>
  (value, path) =>
    [value].flat().flatMap((item: unknown) => check(item, path));

/** A map with these keys, in any letter case. `rest` is for any other key, which is new without it. */
const mapOf =
  (known: Record<string, Check>, rest: Check = (_value, path) => [path]): Check =>
  (value, path) =>
    Object.entries(isMap(value) ? value : {}).flatMap(([key, inner]) => {
      const check = Object.entries(known).find(
        ([name]) => name.toLowerCase() === key.trim().toLowerCase(),
      )?.[1];
      return (check ?? rest)(inner, below(path, key));
    });

const keys = (...names: string[]): Record<string, Check> =>
  Object.fromEntries(names.map((name) => [name, anything]));

const hostKeys = {
  env: mapOf({}, scalar),
  path: listOf(scalar),
  aliases: mapOf({}, mapOf(keys('first'))),
  prompt: mapOf({
    hostColor: anything,
    segments: listOf(oneOf('git', 'env', 'jobs', 'duration', 'status', 'ssh')),
    git: oneOf('branch', 'status'),
  }),
};
const moduleMap = mapOf(
  keys('file', 'eval', 'git', 'ref', 'use', 'name', 'shells', 'load', 'watch', 'env', 'rc'),
);
const plugin = (...settings: string[]): Check => mapOf(keys('enabled', 'from', 'version', ...settings));

const config = mapOf({
  $schema: anything,
  ...hostKeys,
  modules: listOf((value, path) =>
    typeof value === 'string' ? [`${path} (${value})`] : moduleMap(value, path),
  ),
  plugins: mapOf({ dotfiles: plugin('remote', 'outside'), carry: plugin('env') }, anything),
  hosts: mapOf({}, mapOf(hostKeys)),
});

export function newKeysIn(text: string): string[] {
  try {
    return [...new Set(config(parseDocument(text, { merge: true }).toJS(), ''))];
  } catch {
    // No release reads a config that is broken, and the shell has said so.
    return [];
  }
}

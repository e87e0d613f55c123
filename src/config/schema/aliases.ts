import * as v from 'valibot';
import { choices, key, text, word } from './parts.js';

const ALIAS_NAME = /^[^\s/=$`'"\\;&|<>()\x00-\x1f]+$/;

const aliasMap = v.pipe(
  v.strictObject({
    run: key(text, 'What the alias stands for'),
    first: key(choices, 'Commands, of which the first that is installed is taken'),
    if: key(word, 'A program without which there is no such alias'),
    expand: key(v.boolean(), 'Spell the alias out on the line as you type'),
  }),
  v.check(({ run, first }) => (typeof run === 'string') !== Boolean(first), 'expected either run or first'),
);

export const aliasName = v.pipe(v.string(), v.regex(ALIAS_NAME, 'this cannot be the name of an alias'));
export const alias = v.union([text, aliasMap]);

export type Alias = v.InferOutput<typeof alias>;

/** Text is short for `{ run: text }`. */
export function aliasAsMap(one: Alias): v.InferOutput<typeof aliasMap> {
  return typeof one === 'string' ? { run: one } : one;
}

export const aliasKeys = {
  aliases: key(
    v.record(aliasName, v.nullable(alias)),
    'Aliases: text, or a map with run or first, and perhaps if and expand',
  ),
};

import * as v from 'valibot';
import { key, text, words } from './parts.js';

const ALIAS_NAME = /^[^\s/=$`'"\\;&|<>()\x00-\x1f]+$/;

export const aliasName = v.pipe(v.string(), v.regex(ALIAS_NAME, 'this cannot be the name of an alias'));
export const alias = v.union([
  text,
  v.strictObject({ first: v.pipe(words, v.nonEmpty('expected a command')) }),
]);

export type Alias = v.InferOutput<typeof alias>;

export const aliasKeys = {
  aliases: key(
    v.record(aliasName, v.nullable(alias)),
    'Aliases. { first: [a, b] } picks the first installed',
  ),
};

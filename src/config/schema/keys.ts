import * as v from 'valibot';
import { key, word } from './parts.js';

const keyName = v.pipe(
  v.string(),
  v.regex(/^(ctrl-[a-z]|alt-[a-z\d.,/;=-]|f[1-9]|f1[0-2])$/i, 'expected ctrl-X, alt-X or f1 to f12'),
  v.check(
    (name) => !/^ctrl-[cjmz]$/i.test(name),
    'the terminal needs this key to enter or to stop a command',
  ),
);

export const keyKeys = {
  keys: key(
    v.record(keyName, v.nullable(word)),
    'For ctrl-X, alt-X or f1 to f12, a command to run. The line that was being typed is kept',
  ),
};

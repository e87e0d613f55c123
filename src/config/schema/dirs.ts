import * as v from 'valibot';
import { aliasKeys } from './aliases.js';
import { envKeys } from './env.js';
import { key, text } from './parts.js';

const folder = v.pipe(
  text,
  v.regex(/^(\/|~$|~\/|\$\{?[A-Za-z_])/, 'expected a folder that starts with /, ~/ or a variable'),
);

const entry = v.strictObject({ ...envKeys, ...aliasKeys });

export type DirEntry = v.InferOutput<typeof entry>;

export const dirKeys = {
  dirs: key(
    v.record(folder, v.nullable(entry)),
    'env, path and aliases for a folder or pattern and all below it. They are taken back on leaving',
  ),
};

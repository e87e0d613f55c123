import * as v from 'valibot';
import { choices, key, text, words } from './parts.js';

// Assigning one of these is an error that would cut the init short, or wrecks PATH in zsh.
const ENV_NAME =
  /^(?!(?:E?[UG]ID|PPID|BASHOPTS|SHELLOPTS|BASH_VERSINFO|ARGC|HISTCMD|LINENO|status|path)$)[A-Za-z_]\w*$/;

export const envName = v.pipe(
  v.string(),
  v.regex(ENV_NAME, 'this cannot be the name of an exported variable'),
);

const envValue = v.union([text, v.number(), v.boolean(), v.strictObject({ first: choices })]);

export type EnvValue = v.InferOutput<typeof envValue>;

export const envKeys = {
  env: key(
    v.record(envName, v.nullable(envValue)),
    'Variables to export. A leading ~, $NAME and ${NAME} expand; $$ is a dollar. { first: [a, b] } picks the first installed',
  ),
  path: key(words, 'Folders to put in front of PATH'),
};

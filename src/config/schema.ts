import * as v from 'valibot';
import { COLOR_SYNTAX, parseColor } from './colors.js';
import { SHELLS } from './paths.js';

export const SEGMENTS = ['git', 'env', 'jobs', 'duration', 'status', 'ssh'] as const;
export type Segment = (typeof SEGMENTS)[number];

// Assigning one of these is an error that would cut the init short, or wrecks PATH in zsh.
const ENV_NAME =
  /^(?!(?:E?[UG]ID|PPID|BASHOPTS|SHELLOPTS|BASH_VERSINFO|ARGC|HISTCMD|LINENO|status|path)$)[A-Za-z_]\w*$/;
const ALIAS_NAME = /^[^\s/=$`'"\\;&|<>()\x00-\x1f]+$/;

type Described<T extends v.GenericSchema> = v.NullishSchema<
  v.SchemaWithPipe<readonly [T, v.DescriptionAction<v.InferOutput<T>, string>]>,
  undefined
>;

/** A key that may be left out, or be null to remove what an earlier layer set. */
function key<T extends v.GenericSchema>(schema: T, description: string): Described<T> {
  return v.nullish(v.pipe(schema, v.description<v.InferOutput<T>, string>(description)));
}

const text = v.pipe(v.string(), v.regex(/^[^\0]*$/, 'a NUL character cannot be passed to a shell'));
const word = v.pipe(text, v.nonEmpty('expected some text'));
const words = v.array(word);
const envName = v.pipe(v.string(), v.regex(ENV_NAME, 'this cannot be the name of an exported variable'));

const color = v.pipe(
  v.union([v.string(), v.number()]),
  v.check(
    (value) => parseColor(value) !== undefined,
    ({ received }) => `expected ${COLOR_SYNTAX}, but got ${received}`,
  ),
);

const prompt = v.strictObject({
  hostColor: key(color, `The colour of the host name: ${COLOR_SYNTAX}`),
  segments: key(v.array(v.picklist(SEGMENTS)), 'What follows the directory, in this order'),
  git: key(v.picklist(['branch', 'status']), '"status" adds changed, staged, ahead and behind'),
});

export const aliasName = v.pipe(v.string(), v.regex(ALIAS_NAME, 'this cannot be the name of an alias'));
export const alias = v.union([
  text,
  v.strictObject({ first: v.pipe(words, v.nonEmpty('expected a command')) }),
]);

const hostKeys = {
  env: key(
    v.record(envName, v.nullable(v.union([text, v.number(), v.boolean()]))),
    'Variables to export. A leading ~, $NAME and ${NAME} expand; $$ is a dollar',
  ),
  path: key(words, 'Folders to put in front of PATH'),
  aliases: key(
    v.record(aliasName, v.nullable(alias)),
    'Aliases. { first: [a, b] } picks the first installed',
  ),
  prompt: key(v.union([v.boolean(), prompt]), 'The prompt, or false to leave PS1 and prompt hooks alone'),
};

const module = v.pipe(
  v.strictObject({
    file: key(word, 'A shell file'),
    eval: key(word, 'A command that prints shell code. {shell} stands for bash or zsh'),
    git: key(word, 'A repository: owner/repo on GitHub, or a URL'),
    ref: key(word, 'The branch, tag or commit of a repository'),
    use: key(v.union([word, words]), 'The files or folders to load from a repository'),
    name: key(
      v.pipe(v.string(), v.regex(/^\w[\w.@+-]*$/, 'expected a plain name')),
      'What to call the module',
    ),
    shells: key(v.array(v.picklist(SHELLS)), 'The shells that load it'),
    load: key(v.picklist(['lazy', 'eager']), 'Overrides the way it loads'),
    watch: key(words, 'More paths whose change makes a new recording'),
    env: key(v.record(envName, text), 'Variables that its recording needs. They expand as in env'),
    rc: key(v.boolean(), 'A line that "myshell adopt" put in the rc file loads it, and the init does not'),
  }),
  v.check(
    (entry) => [entry.file, entry.eval, entry.git].filter(Boolean).length === 1,
    'expected exactly one of file, eval and git',
  ),
  v.check((entry) => Boolean(entry.git) || !(entry.ref ?? entry.use), 'ref and use go with git'),
);

const plugin = v.looseObject({
  enabled: key(v.boolean(), 'Whether the plugin is on'),
  from: key(word, 'Where it is installed from'),
  version: key(v.union([word, v.number()]), 'The versions that may be installed'),
});

const hostEntry = v.strictObject(hostKeys);

export const configSchema = v.strictObject({
  $schema: key(v.string(), 'For editors'),
  ...hostKeys,
  modules: key(v.array(module), 'Shell code from elsewhere, recorded once and replayed at start'),
  plugins: key(
    v.record(v.string(), v.nullable(v.union([v.boolean(), plugin]))),
    'Plugins and their settings',
  ),
  hosts: key(
    v.record(word, v.nullable(hostEntry)),
    'Settings for the hosts that match a pattern, or os:NAME',
  ),
});

export type Settings = v.InferOutput<typeof configSchema>;
export type HostSettings = v.InferOutput<typeof hostEntry>;
export type ModuleEntry = v.InferOutput<typeof module>;
export type PluginEntry = v.InferOutput<typeof plugin>;
export type Alias = v.InferOutput<typeof alias>;

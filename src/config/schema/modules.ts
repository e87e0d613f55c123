import * as v from 'valibot';
import { SHELLS } from '../paths.js';
import { envName } from './env.js';
import { key, text, word, words } from './parts.js';

const PLAIN_NAME = /^\w[\w.@+-]*$/;
const CATALOGUE_NAME = /^\w[\w.@+-]*(:\w[\w.@+-]*(\/\w[\w.@+-]*)?)?$/;

const module = v.pipe(
  v.strictObject({
    file: key(word, 'A shell file'),
    eval: key(word, 'A command that prints shell code. {shell} stands for bash or zsh'),
    git: key(word, 'A repository: owner/repo on GitHub, or a URL'),
    line: key(word, 'The command of the rc file that it stands for, where that is a loop or compinit'),
    ref: key(word, 'The branch, tag or commit of a repository'),
    use: key(v.union([word, words]), 'The files or folders to load from a repository or a folder'),
    name: key(
      v.pipe(v.string(), v.regex(CATALOGUE_NAME, 'expected a plain name')),
      'What to call the module. With no file, eval or git: its name in the catalogue',
    ),
    enabled: key(v.boolean(), 'false switches the module off'),
    shells: key(v.array(v.picklist(SHELLS)), 'The shells that load it'),
    load: key(v.picklist(['lazy', 'eager']), 'Overrides the way it loads'),
    watch: key(words, 'More paths whose change makes a new recording'),
    env: key(v.record(envName, text), 'Variables that its recording needs. They expand as in env'),
    rc: key(v.boolean(), 'A line that "myshell adopt" put in the rc file loads it, and the init does not'),
  }),
  v.check(
    (entry) =>
      [entry.file, entry.eval, entry.git, entry.line].filter(Boolean).length === 1 || isByName(entry),
    'expected exactly one of file, eval and git, or only a name from the catalogue',
  ),
  v.check((entry) => isByName(entry) || PLAIN_NAME.test(entry.name ?? 'none'), 'expected a plain name'),
  v.check((entry) => Boolean(entry.rc) || !entry.line, 'line goes with rc: true'),
  v.check((entry) => Boolean(entry.git) || !entry.ref, 'ref goes with git'),
  v.check((entry) => Boolean(entry.git ?? entry.file) || !entry.use, 'use goes with git or file'),
);

const catalogueName = v.pipe(
  v.string(),
  v.regex(CATALOGUE_NAME, 'expected a name from the catalogue, or a map with file, eval or git'),
);

export type ModuleEntry = v.InferOutput<typeof module>;

/** Whether the entry is one of the catalogue. `nvm` is short for `{ name: nvm }`. */
export function isByName(
  entry: Partial<Record<'name' | 'file' | 'eval' | 'git' | 'line', unknown>>,
): boolean {
  return Boolean(entry.name) && !(entry.file ?? entry.eval ?? entry.git ?? entry.line);
}

export const moduleKeys = {
  modules: key(
    v.array(v.union([catalogueName, module])),
    'Shell code from elsewhere, recorded once and replayed at start',
  ),
};

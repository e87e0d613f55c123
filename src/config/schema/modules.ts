import * as v from 'valibot';
import { SHELLS } from '../paths.js';
import { envName } from './env.js';
import { key, text, word, words } from './parts.js';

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

export type ModuleEntry = v.InferOutput<typeof module>;

export const moduleKeys = {
  modules: key(v.array(module), 'Shell code from elsewhere, recorded once and replayed at start'),
};

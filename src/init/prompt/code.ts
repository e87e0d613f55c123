// The shell files of a prompt. A file names those that it needs in a `# uses:` comment.
import type { Target } from '../emit/target.js';
import { lines } from '../emit/words.js';
import type { ShellSources } from '../shell-sources.js';
import { headerOf } from './declared.js';

/** The value of the variable that the variable `memory` names. */
const VALUE_OF_MEMORY = { bash: '${!memory-}', zsh: '${(P)memory-}' };

/** These files and all that they use, each once. */
export function emitFiles(names: string[], sources: ShellSources, target: Target): string {
  const needed = new Set(names);
  for (const name of needed) {
    const files = [`${name}.sh`, `shared/${name}.sh`, `${target.shell}/${name}.${target.shell}`];
    const uses = files.map((file) => headerOf(sources[file], 'uses')).join(' ');
    for (const other of uses.split(' ').filter(Boolean)) needed.add(other);
  }
  const slots = { VALUE_OF_MEMORY: VALUE_OF_MEMORY[target.shell] };
  // An init that holds the whole runtime has its files already.
  const isThere = (name: string): boolean => target.kind !== 'built' && name.startsWith('runtime/');
  return lines([...needed].filter((name) => !isThere(name)).map((name) => target.code(name, slots)));
}

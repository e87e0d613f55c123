// A line that loads a tool of the catalogue becomes its name, where the name would load the same code.
import { basename, join } from 'node:path';
import { expand } from '../../config/expand.js';
import type { Shell } from '../../config/paths.js';
import { followLinks } from '../../lib/atomic.js';
import { locate } from '../../modules/catalogue/locate.js';
import { type Places, variablesIn } from '../../modules/catalogue/places.js';
import { recognise } from '../../modules/catalogue/recognise.js';
import { catalogue } from '../../modules/known.js';
import { type Snapshot, valueIn } from '../../modules/snapshot.js';
import { programOf, usesOf } from '../../modules/source.js';
import { onlyLoadIn, plainWord } from './commands.js';
import type { Statement } from './statements.js';

// Words that change how a command prints its code, and not what that does.
const IMMATERIAL = /^(bash|zsh|\{shell\}|--shell|--print-full-init)$/;

/** The path that a word of the rc file stands for. */
export function pathOf(word: string | undefined, snapshot: Snapshot): string | undefined {
  const plain = plainWord(word ?? '');
  if (!plain) return undefined;
  const values = variablesIn(plain).map((name): [string, string | undefined] => [
    name,
    valueIn(snapshot, name),
  ]);
  const path = expand(plain, Object.fromEntries(values));
  return path.startsWith('/') ? path : undefined;
}

/** The name in the catalogue of each statement that has one. */
export function toolsAmong(
  statements: Statement[],
  shell: Shell,
  snapshot: Snapshot,
  places: Places,
): Map<Statement, string> {
  const loads = statements.flatMap((statement) => {
    const load = onlyLoadIn(statement.code);
    const file = pathOf(load?.file, snapshot);
    return load ? [{ statement, command: load.command, file: file && followLinks(file) }] : [];
  });
  const names = new Map<Statement, string>();
  for (const known of catalogue().filter(({ shells, then }) => shells.includes(shell) && !then)) {
    const { entry, problem } = locate({ name: known.name }, places, false);
    if (problem) continue;
    const files = entry.file ? filesOf(expand(entry.file, places.variables), usesOf(entry), shell) : [];
    const own = loads.filter(({ command, file }) =>
      command
        ? recognise({ eval: command }) === known &&
          known.from.some((source) => essence(source.eval ?? '', shell) === essence(command, shell))
        : files.includes(file ?? ''),
    );
    // The name may bring more than the rc file had, such as a completion. The proof names that.
    if (own.some(({ command, file }) => command ?? file === files[0]))
      for (const { statement } of own) names.set(statement, known.name);
  }
  return names;
}

function filesOf(root: string, uses: string[], shell: Shell): string[] {
  const other = shell === 'bash' ? '.zsh' : '.bash';
  const paths = uses.length > 0 ? uses.map((use) => join(root, use)) : [root];
  return paths.filter((path) => !path.endsWith(other)).map(followLinks);
}

function essence(command: string, shell: Shell): string {
  const program = programOf(command);
  const words = command.replace(/["']/g, '').replace(program, basename(program)).trim().split(/\s+/);
  return words
    .filter((word) => !IMMATERIAL.test(word))
    .join(' ')
    .replaceAll('{shell}', shell);
}

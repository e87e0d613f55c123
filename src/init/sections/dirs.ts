// The `dirs` key. shell/shared/interactive/dirs.sh enters and leaves; this gives it the folders and their settings.
import { pieces } from '../../config/expand.js';
import type { Config } from '../../config/load.js';
import type { DirEntry } from '../../config/schema.js';
import { patternPieces } from '../../lib/host-pattern.js';
import { quote } from '../../lib/quote.js';
import type { Target } from '../emit/target.js';
import { call, expanding, joinPieces, lines, lookupTable } from '../emit/words.js';
import { defineAliases, includeForAliases, settleAliases } from './aliases.js';
import { exported, includeForEnv } from './env.js';
import { includePromptHooks } from './hooks.js';
import type { Section } from './section.js';

/** First, so that `env` and `path` work on the values from outside the folder. */
export const inheritedDirs: Section = {
  title: 'What an outer shell had from dirs',
  emit: ({ config }, target) =>
    entriesOf(config).length > 0
      ? lines(target.include('init/lookups'), target.interactive(target.code('interactive/leave-dirs')))
      : '',
};

/** Last, so that a folder's settings win. */
export const dirs: Section = {
  title: 'dirs',
  emit({ config }, target) {
    const entries = entriesOf(config);
    if (entries.length === 0) return '';
    const tests = entries.map(([folder], index) =>
      target.code('interactive/dirs-test', {
        WILDCARDS: asPattern(folder),
        FOLDER: expanding(folder),
        INDEX: String(index),
      }),
    );
    const settings = entries.map(([, entry], index): [string, string] => [
      String(index),
      emitEntry(entry, target),
    ]);
    return lines(
      includePromptHooks(target),
      target.include('init/env'),
      includeForEnv(
        entries.flatMap(([, { env }]) => present(env).map(([, value]) => value)),
        target,
      ),
      includeForAliases(
        entries.flatMap(([, { aliases }]) => present(aliases)),
        target,
      ),
      target.interactive(
        target.code('interactive/dirs', { TESTS: lines(tests), SETTINGS: lookupTable('$1', settings) }),
      ),
    );
  },
};

function entriesOf({ merged }: Config): [folder: string, entry: DirEntry][] {
  return present(merged.dirs).map(([folder, entry]) => [
    folder.replace(/\/+/g, '/').replace(/(?<=.)\/$/, ''),
    entry,
  ]);
}

function present<T>(map: Record<string, T | null> | null | undefined): [string, T][] {
  return Object.entries(map ?? {}).filter((entry): entry is [string, T] => entry[1] !== null);
}

function emitEntry(entry: DirEntry, target: Target): string {
  const [env, aliases] = [present(entry.env), present(entry.aliases)];
  const names = (entries: [string, unknown][]): string[] => entries.map(([name]) => name);
  return lines(
    call('_myshell_note_variables', names(env)),
    env.map(([name, value]) => exported(name, value)),
    (entry.path ?? []).toReversed().map((folder) => `_myshell_add_dir_path "$2" ${expanding(folder)}`),
    call('_myshell_note_aliases', names(aliases)),
    defineAliases(aliases, target),
    settleAliases(aliases),
  );
}

/** One word for `[[ == ]]`, in which only the wildcards that the user wrote are wild. */
function asPattern(folder: string): string {
  const wild = (text: string): string =>
    patternPieces(text)
      .map((piece, index) => (index % 2 ? piece : piece && quote(piece)))
      .join('');
  return pieces(folder)
    .map((piece) => ('text' in piece ? wild(piece.text) : joinPieces([piece])))
    .join('');
}

// Takes an import back, with the adoptions made since, and keeps what the user has changed in the meantime.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { changeConfig, withConfigLock } from '../../config/change.js';
import { layerFile } from '../../config/layer.js';
import { stateDir } from '../../config/paths.js';
import { build } from '../../init/build.js';
import { readRc } from '../../init/rc.js';
import { followLinks } from '../../lib/atomic.js';
import { tildify } from '../../lib/home.js';
import type { Entry } from '../../lib/journal/changes.js';
import { Journal, type Run } from '../../lib/journal/journal.js';
import { Failure } from '../../sdk/errors.js';
import { withoutAdded, withoutChange } from './rewind.js';

const LAYERS = ['config', 'config_local'] as const;

export const importJournal = (): Journal => new Journal(join(stateDir(), 'import'));

/** One file over all the runs: before the first, and after the last. */
interface Span {
  path: string;
  before: string;
  after: string;
}

/** Gives the files that are restored. */
export function undoImport(dryRun: boolean): Promise<string[]> {
  return withConfigLock(async () => {
    const run = importJournal().last();
    if (!run) throw new Failure('There is no import to undo.');
    const adoptions = new Journal(join(stateDir(), 'adopt'));
    const later = [...adoptions.standing()].filter(({ time }) => time >= run.time).reverse();
    const spans = [['import', run] as const, ...later.map((one) => ['adopt', one] as const)].flatMap(
      ([name, one]) => spansOf(name, one),
    );
    const paths = [...new Set(spans.map(({ path }) => path))];
    const texts = new Map<string, string>();
    for (const path of paths.filter((one) => !layerAt(one))) texts.set(path, rewound(path, spans));
    if (dryRun) return paths;

    for (const journal of [...later.map(() => adoptions), importJournal()]) await journal.undo();
    // The journals leave alone what was edited since.
    for (const span of spans.toReversed()) {
      const layer = layerAt(span.path);
      if (layer)
        await changeConfig((draft) =>
          draft.edit(layer, withoutAdded(readRc(span.path), span.before, span.after)),
        );
    }
    await changeConfig((draft) => {
      for (const [path, text] of texts) if (readRc(path) !== text) draft.write(path, text);
    });
    await build();
    return paths;
  });
}

function layerAt(path: string): (typeof LAYERS)[number] | undefined {
  return LAYERS.find((layer) => followLinks(layerFile(layer)) === path);
}

function spansOf(journal: string, { steps }: Run): Span[] {
  const dir = join(stateDir(), journal);
  const textOf = (entry: Entry): string => {
    if (entry.kind !== 'file') return '';
    const copies = readdirSync(dir).map((folder) => join(dir, folder, 'files', entry.digest));
    return readRc(copies.find((file) => existsSync(file)) ?? '');
  };
  return steps.flatMap((step) =>
    'after' in step && step.after.kind === 'file'
      ? { path: step.path, before: textOf(step.before), after: textOf(step.after) }
      : [],
  );
}

/** The text of a file without the changes of the runs. */
function rewound(path: string, spans: Span[]): string {
  return spans
    .filter((span) => span.path === path)
    .reduceRight((text, { before, after }) => {
      // A file that the import made, and that the user has made their own.
      const result = before === '' && text !== after ? text : withoutChange(text, before, after);
      if (result !== undefined) return result;
      throw new Failure(
        `${tildify(path)} was edited since, on lines that the import changed, so nothing was undone. Its old text is under ${tildify(join(stateDir(), 'import'))}.`,
      );
    }, readRc(path));
}

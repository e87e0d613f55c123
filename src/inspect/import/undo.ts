// Takes an import back, with the adoptions made since, and keeps what the user has changed in the meantime.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { changeConfig, withConfigLock } from '../../config/change.js';
import type { Edit } from '../../config/edit.js';
import { layerFile } from '../../config/layer.js';
import { stateDir } from '../../config/paths.js';
import { isMap, valueAt } from '../../config/shape.js';
import { parse } from '../../config/syntax.js';
import { build } from '../../init/build.js';
import { readRc } from '../../init/rc.js';
import { followLinks } from '../../lib/atomic.js';
import { tildify } from '../../lib/home.js';
import type { Entry } from '../../lib/journal/changes.js';
import { Journal, type Run } from '../../lib/journal/journal.js';
import { Failure } from '../../sdk/errors.js';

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
    for (const path of paths.filter((one) => !layerAt(one))) texts.set(path, await rewound(path, spans));
    if (dryRun) return paths;

    for (const journal of [...later.map(() => adoptions), importJournal()]) await journal.undo();
    // The journals leave alone what was edited since.
    for (const span of spans.toReversed()) {
      const layer = layerAt(span.path);
      if (layer) await changeConfig((draft) => draft.edit(layer, withoutAdded(span)));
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
async function rewound(path: string, spans: Span[]): Promise<string> {
  const { merge } = await import('node-diff3');
  const linesOf = (text: string): string[] => text.split(/(?<=\n)/).filter(Boolean);
  return spans
    .filter((span) => span.path === path)
    .reduceRight((text, { before, after }) => {
      // A file that the import made, and that the user has made their own.
      if (before === '' && text !== after) return text;
      const { conflict, result } = merge(linesOf(text), linesOf(after), linesOf(before));
      if (!conflict) return result.join('');
      throw new Failure(
        `${tildify(path)} was edited since, on lines that the import changed, so nothing was undone. Its old text is under ${tildify(join(stateDir(), 'import'))}.`,
      );
    }, readRc(path));
}

/** Takes out of a config what a run put there and is still so, and puts back the items of a list that it took out. */
function withoutAdded({ path, before, after }: Span): Edit[] {
  const [old, made, now] = [before, after, readRc(path)].map((text): unknown => parse(text).toJS());
  const keys = ['env', 'aliases'].flatMap((section) => {
    const map = valueAt(made, [section]);
    return Object.keys(isMap(map) ? map : {}).map((name) => [section, name]);
  });
  const values = [...keys, ['prompt']]
    .filter((key) => isDeepStrictEqual(valueAt(now, key), valueAt(made, key)))
    .filter((key) => !isDeepStrictEqual(valueAt(now, key), valueAt(old, key)))
    .map((key): Edit => [key, valueAt(old, key)]);
  return [...values, ...['path', 'modules'].flatMap((list) => listEdits(list, old, made, now))];
}

function listEdits(list: string, ...documents: unknown[]): Edit[] {
  const [old = [], made = [], now = []] = documents.map((one) => (valueAt(one, [list]) ?? []) as unknown[]);
  // A module that was switched off since is still the same one.
  const identity = (item: unknown): unknown =>
    typeof item === 'string' ? { name: item, enabled: true } : { ...(item as object), enabled: true };
  const has = (items: unknown[], item: unknown): boolean =>
    items.some((one) => isDeepStrictEqual(identity(one), identity(item)));
  const lost = old.filter((item) => !has(made, item) && !has(now, item));
  return [
    ...lost.map((item, at): Edit => [[list, now.length + at], item]),
    ...now
      .flatMap((item, at): Edit[] => (has(made, item) && !has(old, item) ? [[[list, at], undefined]] : []))
      .reverse(),
  ];
}

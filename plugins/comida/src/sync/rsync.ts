// rsync only ever adds and replaces. What to delete is read from a dry run and done by us, because
// --max-delete deletes up to its limit, and a source may be emptied between a check and a run.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { HOW_TO_GET_RSYNC } from '@myshell/lib/rsync';
import { Failure } from '@myshell/sdk';
import type { Mirror } from '../settings.js';
import { INDEXES, matcher } from './patterns.js';
import { type Context, isFolder, type Plan, type Transfer } from './plan.js';
import { isRemark, isTransfer, type Item, parseFarProtocol, parseItem } from './rsync-output.js';
import { rsync } from './rsync-process.js';

const PROTOCOL_OF_RSYNC_3 = 30;

export async function planRsync(mirror: Mirror, context: Context): Promise<Plan> {
  const found = { files: 0, held: 0, transfers: [] as Transfer[], deletions: [] as string[] };
  const paths = new Set<string>();
  let totalSize = 0;
  const indexes = [...INDEXES, ...mirror.indexes];
  const isIndex = matcher(indexes);
  const passes = { files: false, indexes: false };
  await list(mirror, context, (item) => {
    const { change, path, size } = item;
    const isDeletion = change.startsWith('*');
    if (isDeletion) found.deletions.push(path);
    else paths.add(path);
    if (isFolder(path)) passes.indexes ||= change.startsWith('c');
    else if (isDeletion) found.held++;
    else {
      context.progress.files = ++found.files;
      totalSize += size;
      if (!change.endsWith('+')) found.held++;
      if (!isTransfer(item)) return;
      found.transfers.push({ path, size });
      passes[change[1] === 'L' || isIndex(path) ? 'indexes' : 'files'] = true;
    }
  });

  const transfer = async (): Promise<void> => {
    const onlyFiles = ['--no-links', '--filter=+ */', ...indexes.map((pattern) => `--filter=- ${pattern}`)];
    if (passes.files) await pass(mirror, onlyFiles, context);
    if (!passes.indexes || context.problems.length > 0) return;
    context.progress.phase = 'indexes';
    // This pass takes everything: the source may have gained files since, which its indexes now name.
    await pass(mirror, ['--delay-updates'], context);
  };
  return { ...found, paths, size: () => totalSize, transfer };
}

/** Hands over each item of a dry run. A list with a line that is not understood is not acted on. */
async function list(mirror: Mirror, context: Context, note: (item: Item) => void): Promise<void> {
  // A dry run needs the folder above its target, and we make none before the source has answered.
  const target = existsSync(mirror.target) ? mirror.target : join(context.dir, 'nothing');
  const { source } = mirror;
  const isOverSsh = source.via === 'rsync' && !source.path.startsWith('/');
  const options = ['--dry-run', '--delete', '-ii', ...(isOverSsh ? ['--debug=proto'] : [])];
  const seen: { farProtocol?: number; strange?: string } = {};
  const { problem, isPartial, warning } = await rsync(
    { ...mirror, target },
    options,
    context.signal,
    (line) => {
      const item = parseItem(line);
      if (item) note(item);
      else if (parseFarProtocol(line)) seen.farProtocol = parseFarProtocol(line);
      else if (!isRemark(line)) seen.strange ??= line;
    },
  );

  if (problem && (!isPartial || context.progress.files === 0)) throw new Failure(problem);
  if (seen.strange !== undefined)
    throw new Failure(`Nothing was changed, since this line of rsync's is not understood: ${seen.strange}`);
  if (problem) context.problems.push(problem);
  // openrsync leaves a folder that it cannot read out of its list, with no more than a warning.
  else if (warning && (seen.farProtocol ?? Infinity) < PROTOCOL_OF_RSYNC_3)
    throw new Failure(
      `The source has openrsync or rsync 2, whose list may have holes after "${warning}", so nothing was ` +
        `changed. There: ${HOW_TO_GET_RSYNC}`,
    );
}

async function pass(
  mirror: Mirror,
  options: string[],
  { progress, problems, signal }: Context,
): Promise<void> {
  let [before, current] = [progress.bytes, 0];
  // --force lets a file take the place of a folder, whose content the plan has counted as deleted.
  const { problem } = await rsync(mirror, ['--progress', '--force', ...options], signal, (line) => {
    const item = parseItem(line);
    if (item && !isFolder(item.path) && isTransfer(item)) {
      [before, current] = [before + current, item.size];
      progress.files++;
    }
    const done = /^\s*([\d,]+)\s+\d+%/.exec(line)?.[1];
    if (done) progress.bytes = before + Number(done.replaceAll(',', ''));
  });
  if (problem) problems.push(problem);
}

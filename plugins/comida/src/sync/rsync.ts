// rsync only ever adds and replaces. What to delete is read from a dry run and done by us, because
// --max-delete deletes up to its limit, and a source may be emptied between a check and a run.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { decodeName } from '@myshell/lib/bytes';
import { Failure } from '@myshell/sdk';
import type { Mirror } from '../settings.js';
import { INDEXES, matcher } from './patterns.js';
import { type Context, isFolder, type Plan, type Transfer } from './plan.js';
import { rsync } from './rsync-process.js';

interface Item extends Transfer {
  /** rsync's summary of the change, such as `>f+++++++++` or `*deleting`. */
  change: string;
}

export async function planRsync(mirror: Mirror, context: Context): Promise<Plan> {
  const found = { files: 0, size: 0, held: 0, transfers: [] as Transfer[], deletions: [] as string[] };
  const indexes = [...INDEXES, ...mirror.indexes];
  const isIndex = matcher(indexes);
  const passes = { files: false, indexes: false };
  const note = ({ change, path, size }: Item): void => {
    const isDeletion = change.startsWith('*');
    if (isDeletion) found.deletions.push(path);
    if (isFolder(path)) passes.indexes ||= change.startsWith('c');
    else if (isDeletion) found.held++;
    else {
      context.progress.files = ++found.files;
      found.size += size;
      if (!change.endsWith('+')) found.held++;
      if (!isTransfer(change)) return;
      found.transfers.push({ path, size });
      passes[change[1] === 'L' || isIndex(path) ? 'indexes' : 'files'] = true;
    }
  };
  // A dry run needs the folder above its target, and we make none before the source has answered.
  const target = existsSync(mirror.target) ? mirror.target : join(context.dir, 'nothing');
  const options = ['--dry-run', '--delete', '-ii'];
  const listing = await rsync({ ...mirror, target }, options, context.signal, (line) => {
    const item = parseItem(line);
    if (item) note(item);
  });
  if (listing.problem && (!listing.isPartial || found.files === 0)) throw new Failure(listing.problem);
  if (listing.problem) context.problems.push(listing.problem);

  const transfer = async (): Promise<void> => {
    const onlyFiles = ['--no-links', '--filter=+ */', ...indexes.map((pattern) => `--filter=- ${pattern}`)];
    if (passes.files) await pass(mirror, onlyFiles, context);
    if (!passes.indexes || context.problems.length > 0) return;
    context.progress.phase = 'indexes';
    // This pass takes everything: the source may have gained files since, which its indexes now name.
    await pass(mirror, ['--delay-updates'], context);
  };
  return { ...found, transfer };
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
    if (item && !isFolder(item.path) && isTransfer(item.change)) {
      [before, current] = [before + current, item.size];
      progress.files++;
    }
    const done = /^\s*([\d,]+)\s+\d+%/.exec(line)?.[1];
    if (done) progress.bytes = before + Number(done.replaceAll(',', ''));
  });
  if (problem) problems.push(problem);
}

function isTransfer(change: string): boolean {
  return /^[>ch].\S/.test(change);
}

function parseItem(line: string): Item | undefined {
  const [, change, size, name] = /^([>ch.][fLd].{7,9}|\*deleting) +(\d+) (.+)$/s.exec(line) ?? [];
  if (!change || !name) return undefined;
  const bytes = name.replace(/\\#([0-3][0-7]{2})/g, (_escape, octal: string) =>
    String.fromCharCode(parseInt(octal, 8)),
  );
  return { change, size: Number(size), path: decodeName(Buffer.from(bytes, 'latin1')) };
}

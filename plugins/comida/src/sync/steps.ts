import { mkdirSync } from 'node:fs';
import { Downloader } from '@myshell/lib/download';
import { Failure } from '@myshell/sdk';
import type { Mirror } from '../settings.js';
import { deleteAll } from './local.js';
import { type Context, isFolder, objectionTo, type Plan } from './plan.js';
import { planRsync } from './rsync.js';
import { planWeb } from './web.js';

export interface Done {
  deleted?: number;
  /** What the mirror holds, once it is in step. */
  content?: { files: number; size: number };
  /** In a dry run, the paths that would change. */
  plan?: { transfer: string[]; delete: string[] };
}

/** Lists the source, checks the plan, then brings files, then indexes, and deletes last. */
export async function takeSteps(mirror: Mirror, context: Context, dryRun: boolean): Promise<Done> {
  const { source, timeout, retries } = mirror;
  if (source.via !== 'web') return carryOut(await planRsync(mirror, context), mirror, context, dryRun);
  const downloader = new Downloader({ userAgent: 'comida', timeout, retries, signal: context.signal });
  try {
    const plan = await planWeb(mirror, downloader.credentials.trust(source.url), downloader, context);
    return await carryOut(plan, mirror, context, dryRun);
  } finally {
    downloader.close();
  }
}

async function carryOut(plan: Plan, mirror: Mirror, context: Context, dryRun: boolean): Promise<Done> {
  const { progress, problems, signal } = context;
  const objection = objectionTo(plan, mirror.maxDelete);
  // A listing with holes explains itself better than the deletions that seem to follow from it.
  if (objection && problems.length > 0) return {};
  if (objection) throw new Failure(objection);
  if (dryRun) {
    const transfer = plan.transfers.map(({ path }) => path);
    return { plan: { transfer, delete: problems.length > 0 ? [] : plan.deletions.toSorted() } };
  }

  const totalBytes = plan.transfers.reduce((sum, { size }) => sum + size, 0);
  Object.assign(progress, { phase: 'files', files: 0, totalFiles: plan.transfers.length, totalBytes });
  mkdirSync(mirror.target, { recursive: true });
  await plan.transfer();
  if (problems.length > 0) return {};

  progress.phase = 'deleting';
  await deleteAll(mirror.target, plan.deletions, signal);
  const deleted = plan.deletions.filter((path) => !isFolder(path)).length;
  return { deleted, content: { files: plan.files, size: plan.size } };
}

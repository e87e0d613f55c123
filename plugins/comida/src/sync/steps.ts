import { mkdirSync } from 'node:fs';
import { Downloader } from '@myshell/lib/download';
import { Failure } from '@myshell/sdk';
import type { Mirror } from '../settings.js';
import { keepAside, type Kept } from './keep-aside.js';
import { deleteAll, holds } from './local.js';
import { excluder } from './patterns.js';
import { type Context, isFolder, objectionTo, type Plan } from './plan.js';
import { findRespellings, respell } from './respelling.js';
import { planRsync } from './rsync.js';
import { planWeb } from './web.js';

/** What a sync has done. It is filled in on the way, so that it is true also of one that fails. */
export interface Done {
  deleted?: string[];
  kept?: Kept;
  /** What the mirror holds, once it is in step. */
  content?: { files: number; size: number };
  /** In a dry run, the paths that would change. */
  plan?: { transfer: string[]; delete: string[] };
}

interface Job {
  mirror: Mirror;
  context: Context;
  dryRun: boolean;
  /** Whether the target has never been in step with the source. */
  isFirst: boolean;
  done: Done;
}

/** Lists the source, checks the plan, then brings files, then indexes, and deletes last. */
export async function takeSteps(job: Job): Promise<void> {
  const { mirror, context } = job;
  const { source, timeout, retries } = mirror;
  if (source.via !== 'web') return carryOut(await planRsync(mirror, context), job);
  const downloader = new Downloader({ userAgent: 'comida', timeout, retries, signal: context.signal });
  try {
    await carryOut(await planWeb(mirror, downloader.credentials.trust(source.url), downloader, context), job);
  } finally {
    downloader.close();
  }
}

async function carryOut(plan: Plan, { mirror, context, dryRun, isFirst, done }: Job): Promise<void> {
  const { progress, problems, signal } = context;
  const { target } = mirror;
  const respellings = findRespellings(target, plan);
  const deletions = plan.deletions.filter((path) => !respellings.has(path)).sort();
  const objection = objectionTo({ ...plan, deletions }, mirror.maxDelete);
  // A listing with holes explains itself better than the deletions that seem to follow from it.
  if (objection && problems.length > 0) return;
  if (objection) throw new Failure(objection);
  if (dryRun) {
    const transfer = plan.transfers.map(({ path }) => path);
    done.plan = { transfer, delete: problems.length > 0 ? [] : deletions };
    return;
  }

  // Where one size is not known, nor is their sum.
  const totalBytes = plan.transfers.reduce((sum, { size = NaN }) => sum + size, 0) || 0;
  Object.assign(progress, { phase: 'files', files: 0, totalFiles: plan.transfers.length, totalBytes });
  mkdirSync(target, { recursive: true });
  const settleKept = isFirst ? await keepAside(target, plan, excluder(mirror.exclude)) : undefined;
  try {
    await plan.transfer();
    if (problems.length > 0) return;
    progress.phase = 'deleting';
    await deleteAll(target, deletions, signal);
    respell(target, respellings);
    done.content = { files: plan.files, size: plan.size() };
  } finally {
    done.deleted = deletions.filter((path) => !isFolder(path) && !holds(target, path));
    done.kept = await settleKept?.();
  }
}

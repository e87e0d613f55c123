// The export as myssh reads it: its parts, behind a test of whether they are still current.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { machineDir } from '../../config/paths.js';
import { writeAtomic } from '../../lib/atomic.js';
import { encodeName } from '../../lib/bytes.js';
import { codeOf } from '../../lib/errors.js';
import { isForeign } from '../../lib/home.js';
import { emitFresh, emitWatch } from '../emit/fresh.js';
import { planStamps, writeStamps } from '../stamps.js';
import { emitParts } from './emit.js';
import type { ExportPlan } from './plan.js';

/** Gives the code that sets the parts, and keeps it where the home may be written to. */
export function cacheExport(plan: ExportPlan): Buffer {
  const parts = emitParts(plan);
  try {
    if (!isForeign(machineDir())) save(plan, parts, join(machineDir(), 'export'));
  } catch (error) {
    // ENOENT: another run has swept these stamps away, and its own will do.
    if (!['EACCES', 'EROFS', 'EPERM', 'ENOSPC', 'ENOENT'].includes(codeOf(error) ?? '')) throw error;
  }
  return encodeName(parts);
}

function save(plan: ExportPlan, parts: string, dir: string): void {
  fs.mkdirSync(join(dir, 'stamps'), { recursive: true });
  const old = fs.readdirSync(join(dir, 'stamps'));
  const stamps = planStamps(plan, join(dir, 'stamps', `${Date.now()}-${process.pid}`));
  writeStamps(stamps, stamps.dir);
  // zsh's form of the test holds in bash too.
  const test = `${emitWatch(stamps, 'zsh')}\n${emitFresh(stamps, 'zsh')}`;
  writeAtomic(join(dir, 'parts.sh'), encodeName(`${parts}\n${test}\n`), { mode: 0o600 });
  for (const name of old) fs.rmSync(join(dir, 'stamps', name), { recursive: true, force: true });
}

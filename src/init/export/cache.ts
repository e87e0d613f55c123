// The export as myssh reads it: its parts, behind a test of whether they are still current.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { machineDir } from '../../config/paths.js';
import { writeAtomic } from '../../lib/atomic.js';
import { encodeName } from '../../lib/bytes.js';
import { codeOf } from '../../lib/errors.js';
import { isForeign } from '../../lib/home.js';
import { quote } from '../../lib/quote.js';
import { emitFresh } from '../emit/compile.js';
import { Target } from '../emit/target.js';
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
  const test = `_myshell_home=${quote(plan.host.home)}\n${emitFresh(plan, stamps, new Target(plan.sources, 'bash'))}`;
  writeAtomic(join(dir, 'parts.sh'), encodeName(`${parts}\n${test}\n`), { mode: 0o600 });
  for (const name of old) fs.rmSync(join(dir, 'stamps', name), { recursive: true, force: true });
}

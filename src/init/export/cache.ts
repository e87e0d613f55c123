// The export as a plugin that sends it reads it: its parts, behind a test of whether they are still current.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '../../config/load.js';
import { machineDir } from '../../config/paths.js';
import { writeAtomic } from '../../lib/atomic.js';
import { encodeName } from '../../lib/bytes.js';
import { codeOf, messageOf } from '../../lib/errors.js';
import { isForeign } from '../../lib/home.js';
import { quote } from '../../lib/quote.js';
import { warn } from '../../lib/warn.js';
import { emitFresh } from '../emit/compile.js';
import { Target } from '../emit/target.js';
import { planStamps, writeStamps } from '../stamps.js';
import { emitParts } from './emit.js';
import { lastBuiltConfig } from './last-config.js';
import { type ExportPlan, planExport } from './plan.js';

const folder = (): string => join(machineDir(), 'export');

/**
 * Gives the code that sets the parts. Where the config is wrong, they are made from that of the last build. Where
 * that has a wrong setting too, this throws if the shell has a kept export to turn to, and else passes over it.
 */
export async function partsForShell(): Promise<Buffer> {
  try {
    return cacheExport(await planExport(loadConfig()));
  } catch (error) {
    const last = codeOf(error) === 'MYSHELL_USAGE' ? lastBuiltConfig() : undefined;
    const lenient = !fs.existsSync(join(folder(), 'parts.sh'));
    const plan = last && (await planExport(last, { lenient }).catch(() => undefined));
    if (!plan) throw error;
    warn(messageOf(error).split('\n')[0] ?? '');
    return encodeName(emitParts(plan));
  }
}

/** Keeps the parts where the home may be written to. */
function cacheExport(plan: ExportPlan): Buffer {
  plan.warnings.forEach(warn);
  const parts = emitParts(plan);
  try {
    if (!isForeign(machineDir())) save(plan, parts, folder());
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

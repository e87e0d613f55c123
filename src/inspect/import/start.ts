// What a start does when no line of it is replayed. A replay hides which files an adopted line sources.
import type { Measured } from '../profile/measure.js';
import { probe } from '../profile/probe.js';
import { readTrace, sourcedBy } from '../profile/trace.js';
import type { Start } from './gather.js';
import { sourcingsIn } from './split-files.js';

export async function plainStart(measured: Measured): Promise<Start> {
  const { shell, snapshot, steps, env } = measured;
  if (!steps.some((step) => sourcedBy(step)?.includes('/myshell/load/')))
    return { shell, snapshot, sourcings: sourcingsIn(steps) };
  // Loaders stand aside for a recorder.
  const subject = { ...measured, env: { ...env, _myshell_recorder: '1' } };
  const seen = await probe(subject, { trace: 'plain', snapshot: true });
  return { shell, snapshot: seen.snapshot, sourcings: sourcingsIn(readTrace(seen.trace, shell)) };
}

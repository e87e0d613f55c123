// Runs changes to the installed plugins: one process at a time, each change whole or not at all.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { dataDir, machineDir } from '../../config/paths.js';
import { codeOf, messageOf } from '../../lib/errors.js';
import { assertOwn } from '../../lib/home.js';
import { interruptible } from '../../lib/interrupt.js';
import { acquireLock } from '../../lib/lock.js';
import { runTasks } from '../../lib/progress.js';
import { Interrupted } from '../../lib/signals.js';
import { printable } from '../../lib/text.js';
import type { Workspace } from '../fetch/workspace.js';
import type { PluginResult } from './result.js';
import { Situation } from './situation.js';

export interface Change {
  name: string;
  /** Shown while it runs. One that is done at once needs none. */
  title?: string;
  run(workspace: Workspace): PluginResult | Promise<PluginResult>;
}

/** `plan` is asked once this process has its turn, so it sees what another has just done. */
export async function makeChanges(
  plan: (situation: Situation) => Change[],
  concurrent = 1,
): Promise<PluginResult[]> {
  assertOwn(dataDir());
  const staging = join(machineDir(), 'staging');
  const clear = (): void => rmSync(staging, { recursive: true, force: true, maxRetries: 5 });
  const results = await interruptible(async (signal) => {
    const release = await awaitTurn(signal);
    try {
      mkdirSync(staging, { recursive: true });
      const changes = plan(new Situation());
      return await runAll(changes, staging, signal, concurrent);
    } finally {
      // With what a killed install left here.
      clear();
      release();
    }
  });
  return results ?? [];
}

// SIGQUIT reaches only the runner, and steps on the way put its error inside their own.
function interruptionIn(error: unknown): Interrupted | undefined {
  if (error instanceof Interrupted) return error;
  return error instanceof Error ? interruptionIn(error.cause) : undefined;
}

async function awaitTurn(signal: AbortSignal): Promise<() => void> {
  for (let seconds = 0; ; seconds++) {
    const release = await acquireLock(join(dataDir(), 'locks', 'plugins'), 1000);
    if (release) return release;
    signal.throwIfAborted();
    if (seconds === 0) process.stderr.write('Waiting for another install of plugins to end...\n');
  }
}

async function runAll(
  changes: Change[],
  staging: string,
  signal: AbortSignal,
  concurrent: number,
): Promise<PluginResult[]> {
  const isLive = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const attempt = async (change: Change, report: Workspace['report']): Promise<PluginResult[]> => {
    try {
      signal.throwIfAborted();
      if (change.title && !isLive) process.stderr.write(`${printable(change.title)}...\n`);
      return [await change.run({ dir: mkdtempSync(join(staging, 'work-')), signal, report })];
    } catch (error) {
      if (signal.aborted) return [];
      const interruption = interruptionIn(error);
      if (interruption) {
        process.exitCode = interruption.status;
        return [];
      }
      if (process.env.DEBUG) console.error(error);
      process.exitCode = codeOf(error) === 'MYSHELL_MISSING_PROGRAM' ? 127 : 1;
      return [{ name: change.name, action: 'failed', error: messageOf(error) }];
    }
  };
  if (changes.every(({ title }) => !title)) {
    const results: PluginResult[] = [];
    for (const change of changes) results.push(...(await attempt(change, () => undefined)));
    return results;
  }
  const tasks = changes.map((change) => ({
    title: printable(change.title ?? change.name),
    run: (report: Workspace['report']) => attempt(change, (progress) => report(printable(progress))),
  }));
  const settled = await runTasks(tasks, concurrent);
  return settled.flatMap((one) => (one.status === 'fulfilled' ? one.value : []));
}

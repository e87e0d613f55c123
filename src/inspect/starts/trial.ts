// Starts one of the user's shells in one way, and tells how that went.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eachAtOnce } from '../../lib/each.js';
import { home } from '../../lib/home.js';
import { runGroup, withScratchFolder } from '../../lib/process-group.js';
import { runOnTerminal } from '../terminal.js';
import { commandLine, type Copies, driverScript } from './driver.js';
import { trialEnvironment } from './environment.js';
import { endLeftovers } from './leftovers.js';
import { readTrial, type Trial } from './report.js';
import type { Way } from './ways.js';

const AT_ONCE = 5;

export interface TrialOptions {
  /** In milliseconds. */
  timeout: number;
  copies?: Copies;
  /** Variables beside those of a new session. */
  env?: NodeJS.ProcessEnv;
}

export function tryStart(way: Way, { timeout, copies = new Map(), env: more }: TrialOptions): Promise<Trial> {
  return withScratchFolder('myshell-start-', async (probe) => {
    const env = { ...trialEnvironment(way, probe), ...more };
    const driver = join(probe, 'driver');
    writeFileSync(driver, driverScript(way, probe, env.HOME ?? home(), copies));
    // `script` does not pass on how its command ended.
    const words = ['-c', '"$@"; echo $? >"$0"', join(probe, 'status'), ...commandLine(way, driver)];
    try {
      const ran = way.interactive
        ? await runOnTerminal(['/bin/sh', ...words], env, timeout)
        : await runGroup('/bin/sh', words, { cwd: home(), env, timeout }).then(({ stdout, timedOut }) => ({
            output: stdout,
            timedOut,
          }));
      return readTrial(way, probe, { ...ran, timeout, copies });
    } finally {
      await endLeftovers(probe);
    }
  });
}

/** The trials come in the order of the ways. */
export async function tryEach(ways: Way[], start: (way: Way) => Promise<Trial>): Promise<Trial[]> {
  const trials: Trial[] = [];
  await eachAtOnce(ways.entries(), AT_ONCE, async ([index, way]) => {
    trials[index] = await start(way);
  });
  return trials;
}

// The build that a shell starts uses no network, so the git modules of a pulled lock are fetched here.
import { join } from 'node:path';
import { run } from '@myshell/lib/programs';
import type { Line } from '../report.js';

export function hasNewLock(lines: Line[], configDir: string): boolean {
  const lock = join(configDir, 'myshell.lock');
  return lines.some(({ state, path }) => path === lock && ['added', 'updated', 'replaced'].includes(state));
}

/** Gives whether it worked. What did not is told on stderr. */
export async function fetchModules(myshellRoot: string): Promise<boolean> {
  const words = [join(myshellRoot, 'bin/myshell.js'), 'build'];
  return !(await run(process.execPath, words, { stdio: ['ignore', 'ignore', 'inherit'] })).failed;
}

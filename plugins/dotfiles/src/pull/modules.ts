// The build that a shell starts uses no network, so the git modules of a pulled lock are fetched here.
import { join } from 'node:path';
import { run } from '@myshell/lib/programs';

/** Gives whether it worked. What did not is told on stderr. */
export async function fetchModules(myshellRoot: string): Promise<boolean> {
  const words = [join(myshellRoot, 'bin/myshell.js'), 'build'];
  return !(await run(process.execPath, words, { stdio: ['ignore', 'ignore', 'inherit'] })).failed;
}

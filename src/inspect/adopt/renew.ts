// What a loader starts in the background once it has left a request: see shell/replay/request.sh.
import { spawn } from 'node:child_process';
import { setPriority } from 'node:os';
import { join } from 'node:path';
import { dataDir } from '../../config/paths.js';
import { CLI } from '../../init/launchers.js';
import { assertOwn } from '../../lib/home.js';
import { acquireLock } from '../../lib/lock.js';
import { loaderFolder } from '../../modules/in-place/loaders.js';
import { removeUnfinishedRequests, requestFiles } from '../../modules/in-place/request.js';
import { answerRequests } from './requests.js';

const DETACHED = '_myshell_detached';

export async function renew(): Promise<void> {
  assertOwn(dataDir());
  // It leaves the terminal's session, where Ctrl-C or Ctrl-Z at the prompt would reach it.
  if (!process.env[DETACHED]) {
    const env = { ...process.env, [DETACHED]: '1' };
    spawn(process.execPath, [CLI, 'adopt', '--renew'], {
      env,
      cwd: '/',
      detached: true,
      stdio: 'ignore',
    }).unref();
    return;
  }
  const folder = loaderFolder();
  removeUnfinishedRequests(folder);
  const release = requestFiles(folder).length > 0 ? await acquireLock(join(folder, '.lock')) : undefined;
  if (!release) return;
  try {
    setPriority(10);
    while (requestFiles(folder).length > 0) await answerRequests(folder, { loaders: folder });
  } finally {
    release();
  }
}

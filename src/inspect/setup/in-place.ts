// Where copies will not do, the blocks are tried in the files themselves. There they do nothing for any shell
// but a trial's, and another process puts the files back, so that even `kill -9` leaves them as they were.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, linkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageRoot } from '../../config/paths.js';
import { shellFile } from '../../config/shell-file.js';
import { type BlockEdit, textWith } from '../../init/setup/edits.js';
import { followLinks, writeAtomic } from '../../lib/atomic.js';
import { encodeName } from '../../lib/bytes.js';
import { holdSignals } from '../../lib/signals.js';

/** The environment in which the trial blocks run. */
export const ON_TRIAL = { _myshell_trial: '1' };

const gated = (body: string): string => shellFile('starts/on-trial.sh', { BLOCK: body });

export function withTrialBlocks<T>(edits: BlockEdit[], work: () => Promise<T>): Promise<T> {
  const files = edits.map(({ path, parts }, index) => {
    const file = followLinks(path);
    const beside = (name: string): string =>
      join(dirname(file), `.myshell-${process.pid}-${name}${index}.tmp`);
    const content = encodeName(textWith(path, parts, gated));
    return { file, content, old: existsSync(file) ? beside('old') : '', twin: beside('trial') };
  });
  return holdSignals(async () => {
    const words = files.flatMap(({ file, old, twin }) => [file, old, twin]);
    // Not a group of the runner's, which would end with us.
    const keeper = spawn('/bin/sh', [join(packageRoot, 'shell/starts/put-back.sh'), ...words], {
      env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    await once(keeper, 'spawn');
    const ended = once(keeper, 'exit');
    try {
      for (const { file, content, old, twin } of files) {
        if (old) keep(file, old);
        writeAtomic(twin, content, { mode: 0o600 });
        writeAtomic(file, content);
      }
      return await work();
    } finally {
      keeper.stdin.end();
      await ended;
    }
  });
}

// A second name brings back the very file, with its time and its rights.
function keep(file: string, old: string): void {
  try {
    linkSync(file, old);
  } catch {
    cpSync(file, old, { preserveTimestamps: true });
  }
}

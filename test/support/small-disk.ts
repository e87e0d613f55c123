import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';

/** A test that is skipped, by name, where we may not mount. */
export const mountTest = spawnSync('unshare', ['--mount', 'true']).status === 0 ? test : test.skip;

/** Runs a script in a mount namespace of its own, in which the folder `disk` has only so much room. */
export function withSmallDisk(box, size, script) {
  mkdirSync(box.path('disk'));
  return box.run('unshare', [
    '--mount',
    'sh',
    '-c',
    `mount -t tmpfs -o size=${size} none disk || exit\n${script}`,
  ]);
}

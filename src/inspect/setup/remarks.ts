// What the user should know of a proof that passed.
import type { Shell } from '../../config/paths.js';
import { rcFile } from '../../init/rc.js';
import { tildify } from '../../lib/home.js';
import type { Trial } from '../starts/report.js';
import { missesBlock, onTerminal } from './survey.js';

/** At most one line for each shell. */
export function remarksOn(shells: Shell[], before: Trial[], after: Trial[]): string[] {
  return shells.flatMap((shell) => {
    const [then, now] = [onTerminal(before, shell), onTerminal(after, shell)];
    const untold = then.find(({ failed }) => failed && failed.kind !== 'broken');
    if (untold?.failed) {
      const rc = tildify(rcFile(shell));
      return `It cannot be told whether ${shell} works with myshell: ${untold.way.name} ${untold.failed.how}. Only ${rc} gets a block, and login files get none. If a shell misbehaves, start it with MYSHELL_OFF=1.`;
    }
    const broken = now.find(({ failed }) => failed);
    if (broken?.failed) return `${broken.way.name} ${broken.failed.how}. It did not start before, either.`;
    const unreached = now.find(missesBlock);
    if (unreached)
      return `${unreached.way.name} does not get to myshell's block: a line before it ends the file. Move the block above that line.`;
    const mended = then.find(({ failed }) => failed);
    return mended ? `${mended.way.name} did not start before, and does now.` : [];
  });
}

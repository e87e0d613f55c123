// When this user's oldest bash or zsh began. It may still load what was current then.
import { existsSync, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { run } from '../lib/programs.js';

const SHELL = /(^|[/-])r?(bash|zsh)[^/]*$/;
/** /proc counts in hundredths of a second. */
const TICK = 10;
/** ps gives whole seconds, and file times are coarse too. */
const MARGIN = 2000;

/** Infinity where none runs, and 0 where that cannot be told. */
export async function oldestShellStart(): Promise<number> {
  const starts = existsSync('/proc/self/stat') ? startsInProc() : await startsByPs();
  return starts ? Math.min(...starts) - MARGIN : 0;
}

function startsInProc(): number[] {
  const own = statOf('self').ticks;
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        if (statSync(`/proc/${pid}`).uid !== process.getuid?.()) return [];
        const { name, ticks } = statOf(pid);
        // A script goes by its own name. A container may be told a wrong uptime, so ours is the measure.
        const isShell = SHELL.test(name) || SHELL.test(readlinkSync(`/proc/${pid}/exe`));
        return isShell ? [performance.timeOrigin - (own - ticks) * TICK] : [];
      } catch {
        // It has ended, or is no program of the user's.
        return [];
      }
    });
}

function statOf(pid: string): { name: string; ticks: number } {
  const [, name = '', rest = ''] = /\((.*)\) (.*)/s.exec(readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? [];
  return { name, ticks: Number(rest.split(' ')[19]) };
}

async function startsByPs(): Promise<number[] | undefined> {
  const { failed, stdout } = await run('ps', [
    '-U',
    String(process.getuid?.()),
    '-o',
    'etime=',
    '-o',
    'comm=',
  ]);
  return failed ? undefined : shellAges(stdout).map((age) => Date.now() - age);
}

/** In milliseconds, from lines such as `3-04:05:06 -zsh`. */
export function shellAges(listing: string): number[] {
  return [...listing.matchAll(/^\s*(?:(?:(\d+)-)?(\d+):)?(\d+):(\d+) +(.*)$/gm)]
    .filter((line) => SHELL.test(line[5] ?? ''))
    .map(
      ([, days = 0, hours = 0, minutes, seconds]) =>
        (((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000,
    );
}

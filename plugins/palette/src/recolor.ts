import { recoloring, restoring, SURVEY } from './osc.js';
import type { Palette } from './palette.js';
import { ask, standing } from './terminal.js';

/** Shows the palette during the work, but not while the job is stopped or in the background. */
export async function withPalette<T>(palette: Palette, work: () => Promise<T>): Promise<T> {
  const before = restoring(await ask(SURVEY));
  let shown = false;

  function show(): void {
    if (standing() === 'background') return;
    process.stdout.write(recoloring(palette));
    shown = true;
  }

  function hide(): void {
    if (shown) process.stdout.write(before);
    shown = false;
  }

  function suspend(): void {
    hide();
    // With no listener the signal stops this process, which goes on from here when it is continued.
    process.off('SIGTSTP', suspend);
    process.kill(process.pid, 'SIGTSTP');
    process.on('SIGTSTP', suspend);
    show();
  }

  // A terminal that has hung up has no colours to restore.
  process.stdout.on('error', () => undefined);
  process.on('SIGTSTP', suspend).on('SIGCONT', show);
  show();
  try {
    return await work();
  } finally {
    process.off('SIGTSTP', suspend).off('SIGCONT', show);
    hide();
  }
}

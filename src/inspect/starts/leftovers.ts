// What a trial start may leave running outside the process group that the runner ends.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '../../lib/errors.js';
import { findProgram, run } from '../../lib/programs.js';
import { MIB, readText } from '../../lib/read.js';

export async function endLeftovers(probe: string): Promise<void> {
  endUnfinishedShell(probe);
  const sockets = join(probe, `tmux-${process.getuid?.() ?? 0}`);
  const tmux = findProgram('tmux') ?? 'tmux';
  for (const name of unlessMissing(() => readdirSync(sockets)) ?? [])
    await run(tmux, ['-S', join(sockets, name), 'kill-server'], { timeout: 2000 });
}

// On a terminal the shell leads a group of its own, and may ignore the hang-up.
function endUnfinishedShell(probe: string): void {
  const pid = Number(readText(join(probe, 'pid'), MIB));
  if (!(pid > 1) || existsSync(join(probe, 'status'))) return;
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended.
  }
}

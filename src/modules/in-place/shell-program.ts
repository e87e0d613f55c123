// A home may be used with two versions of a shell, as on a Mac. Each can only replay its own recordings.
import { basename, join } from 'node:path';
import type { Shell } from '../../config/paths.js';
import { runGroup } from '../../lib/process-group.js';
import { isExecutable, searchPath } from '../../lib/programs.js';
import { Failure } from '../../sdk/errors.js';
import { NO_RC } from '../clean-shell.js';
import { type Snapshot, valueIn } from '../snapshot.js';

/** The program of a shell that has this state. */
export async function programOfShell(shell: Shell, state: Snapshot): Promise<string> {
  const variable = `${shell.toUpperCase()}_VERSION`;
  const version = valueIn(state, variable) ?? '';
  const login = valueIn(state, 'SHELL') ?? '';
  const candidates = [
    ...[...searchPath(), '/bin'].map((dir) => join(dir, shell)),
    ...(basename(login) === shell ? [login] : []),
  ];
  for (const program of new Set(candidates.filter(isExecutable))) {
    const { stdout } = await runGroup(program, [...NO_RC[shell], '-c', `echo "$${variable}"`], {
      env: {},
      timeout: 30_000,
    });
    if (stdout.trim() === version) return program;
  }
  throw new Failure(`${shell} ${version} is not on PATH`);
}

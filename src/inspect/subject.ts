// We run inside a shell whose rc file has done its work. A new terminal has none of that yet.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Shell } from '../config/paths.js';
import { noteZshrcs, rcFile } from '../init/rc.js';
import { home } from '../lib/home.js';
import { requireProgram } from '../lib/programs.js';
import { SYSTEM_PATH } from '../modules/all.js';
import { isExported, type Snapshot, valueIn } from '../modules/snapshot.js';
import { probe, type Subject } from './profile/probe.js';

// With these at hand, an rc file does not start another agent or multiplexer.
export const SESSION =
  /^(HOME|USER|LOGNAME|SHELL|TERM|LANG|LC_\w+|TMPDIR|ZDOTDIR|(XDG|MYSHELL|SSH|GPG|DBUS|TMUX|ZELLIJ)\w*|STY|\w*DISPLAY)$/;
// What the user has switched on since the shell started.
const ACTIVATED = /^(_myshell_\w+|_?CONDA_\w+|DIRENV_\w+|VIRTUAL_ENV\w*|OLDPWD|SHLVL|_)$/;

function exportedIn(snapshot: Snapshot): Map<string, string> {
  const exported = [...snapshot.values()].filter(
    ({ kind, text = '' }) => kind === 'variable' && isExported(text),
  );
  return new Map(exported.map(({ name }) => [name, valueIn(snapshot, name) ?? '']));
}

/** Our environment, less what the rc file puts into an empty one. */
export async function findSubject(shell: Shell): Promise<Subject> {
  const ours = Object.entries({ TERM: 'xterm-256color', SHELL: requireProgram(shell), ...process.env });
  const session = Object.fromEntries(ours.filter(([name]) => SESSION.test(name)));
  const system = SYSTEM_PATH.filter((dir) => existsSync(dir));
  // A stale init must not be rebuilt with this short PATH.
  const env = { ...session, PATH: system.join(':'), _myshell_tried: 'new' };
  const { snapshot } = await probe({ shell, env }, { snapshot: true });
  const made = exportedIn(snapshot);
  const zshrc = join(valueIn(snapshot, 'ZDOTDIR') || home(), '.zshrc');
  if (shell === 'zsh' && !existsSync(rcFile(shell)) && existsSync(zshrc)) {
    noteZshrcs([zshrc]);
    if (rcFile(shell) === zshrc) return findSubject(shell);
  }

  const added = (made.get('PATH') ?? '').split(':').filter((dir) => !system.includes(dir));
  // `nvm use` may have put another folder of the same tool on PATH.
  const roots = [...made.values(), process.env.VIRTUAL_ENV, process.env.CONDA_PREFIX].filter(
    (root = '') => root !== home() && root.startsWith(`${home()}/`) && !Object.values(session).includes(root),
  );
  const isAdded = (dir: string): boolean =>
    added.includes(dir) || roots.some((root = '') => dir.startsWith(`${root}/`) && /\d|\/envs\//.test(dir));
  const PATH = (process.env.PATH ?? '').split(':').filter((dir) => !isAdded(dir));
  const kept = ours.filter(([name]) => !made.has(name) && !ACTIVATED.test(name));
  return { shell, env: { ...Object.fromEntries(kept), ...session, PATH: PATH.join(':') } };
}

// The test that every start makes: is all that the init was built from still as it was?
import { existsSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { configDir, type Shell, usualConfigDirs } from '../../config/paths.js';
import { quote } from '../../lib/quote.js';
import type { Stamps } from '../stamps.js';
import { lines } from './words.js';

export function emitFresh({ dir, exact, missing, many }: Stamps, shell: Shell): string {
  // An rc file may have given the shell another name for this machine.
  const machines = [...new Set([hostname(), process.env._myshell_machine ?? hostname()])];
  const dotted = existsSync(usualConfigDirs()[0]);
  const usualDir = dotted ? '${HOME-}/.myshell' : '${XDG_CONFIG_HOME:-${HOME-}/.config}/myshell';
  const changes = [
    machines.map((name) => `$_myshell_machine != ${quote(name)}`).join(' && '),
    existsSync(configDir()) ? `! $d -ef ${quote(configDir())}` : `$d != ${quote(configDir())}`,
    ...(dotted ? [] : ['-e ${HOME-}/.myshell']),
    // bash takes a missing file as older than any other. zsh takes it as neither older nor newer.
    ...(shell === 'zsh' ? ['! -e $s', ...exact.map(({ path }) => `! -e ${pathWord(path)}`)] : []),
    ...exact.map(
      ({ path }, index) => `${pathWord(path)} -nt $s/${index}+ || ${pathWord(path)} -ot $s/${index}-`,
    ),
    ...missing.map((path) => `-e ${pathWord(path)}`),
  ];
  return lines(
    'function _myshell_fresh {',
    `local d="\${MYSHELL_CONFIG_DIR:-${usualDir}}" s=${quote(dir)}`,
    `[[ ! (${changes.join(' || ')}) ]]${many ? ` || return\n${emitNewer(many.folders, shell)}` : ''}`,
    '}',
  );
}

function pathWord(path: string): string {
  return path === configDir() || dirname(path) === configDir()
    ? `$d${path.slice(configDir().length).replace(/.+/s, quote)}`
    : quote(path);
}

// A pattern is a third of the cost of a list of names.
function emitNewer(folders: string[], shell: Shell): string {
  const loop = `for d in ${folders.map((folder) => `${quote(folder)}/*`).join(' ')}; do [[ $d -nt $s ]] && break; done`;
  const body = `s+=/newest; ${loop}; [[ ! $d -nt $s ]]`;
  if (shell === 'zsh') return `emulate -L zsh -o null_glob\n${body}`;
  return `[[ $- != *f* ]] || { set +f; _myshell_fresh && s=0 || s=1; set -f; return "$s"; }\n${body}`;
}

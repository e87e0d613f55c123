// The test that every start makes: has anything changed that the init was built from?
import { existsSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { configDir, type Shell, usualConfigDirs } from '../../config/paths.js';
import { quote } from '../../lib/quote.js';
import type { Stamps } from '../stamps.js';
import { lines } from './words.js';

// The config dir and the stamps' folder. The names are short because each watched path has them twice.
const [DIR, STAMPS] = ['_myshell_d', '_myshell_s'];

const isDotted = (): boolean => existsSync(usualConfigDirs()[0]);

function findConfigDir(): string {
  const usual = isDotted() ? '${HOME-}/.myshell' : '${XDG_CONFIG_HOME:-${HOME-}/.config}/myshell';
  return `${DIR}=\${MYSHELL_CONFIG_DIR:-${usual}}`;
}

/** What `isStale` needs. */
export function emitWatch({ dir, many }: Stamps, shell: Shell): string {
  return lines(`${findConfigDir()} ${STAMPS}=${quote(dir)}`, many && emitAnyNewer(many.folders, shell));
}

export function isStale({ exact, missing, many }: Stamps, shell: Shell): string {
  // An rc file may have given the shell another name for this machine.
  const machines = [...new Set([hostname(), process.env._myshell_machine ?? hostname()])];
  const paths = exact.map(({ path }) => pathWord(path));
  const changes = [
    machines.map((name) => `$_myshell_machine != ${quote(name)}`).join(' && '),
    existsSync(configDir()) ? `! $${DIR} -ef ${quote(configDir())}` : `$${DIR} != ${quote(configDir())}`,
    ...(isDotted() ? [] : ['-e ${HOME-}/.myshell']),
    // bash takes a missing file as older than any other. zsh takes it as neither older nor newer.
    ...(shell === 'zsh' ? [`$${STAMPS}`, ...paths].map((path) => `! -e ${path}`) : []),
    ...paths.map((path, index) => `${path} -nt $${STAMPS}/${index}+ || ${path} -ot $${STAMPS}/${index}-`),
    ...missing.map((path) => `-e ${pathWord(path)}`),
  ];
  return `[[ ${changes.join(' || ')} ]]${many ? ' || _myshell_any_newer' : ''}`;
}

/** The same test for the runtime. The init has it inline, since bash copies a function four times over. */
export function emitFresh(stamps: Stamps, shell: Shell): string {
  return `function _myshell_fresh {\n${findConfigDir()}\n! { ${isStale(stamps, shell)}; }\n}`;
}

function pathWord(path: string): string {
  return [path, dirname(path), dirname(dirname(path))].includes(configDir())
    ? `$${DIR}${path.slice(configDir().length).replace(/.+/s, quote)}`
    : quote(path);
}

// A pattern is a third of the cost of a list of names.
function emitAnyNewer(folders: string[], shell: Shell): string {
  return lines(
    'function _myshell_any_newer {',
    shell === 'zsh'
      ? 'emulate -L zsh -o null_glob'
      : '[[ $- != *f* ]] || { set +f; _myshell_any_newer && set -- 0 || set -- 1; set -f; return "$1"; }',
    `local f s="$${STAMPS}/newest"`,
    `for f in ${folders.map((folder) => `${quote(folder)}/*`).join(' ')}; do [[ $f -nt $s ]] && return; done`,
    'return 1',
    '}',
  );
}

// The test that every start makes: is all that the init was built from still as it was?
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { configDir, type Shell } from '../../config/paths.js';
import { quote, quoteAll } from '../../lib/quote.js';
import type { Stamps } from '../stamps.js';
import { lines } from './words.js';

// The same choice as configDir makes.
const CHOOSE_CONFIG_DIR =
  '[[ -d ${HOME-}/.myshell ]] && d=$HOME/.myshell || d=${XDG_CONFIG_HOME:-${HOME-}/.config}/myshell; d=${MYSHELL_CONFIG_DIR:-$d}';

export function emitFresh({ dir, exact, missing, many }: Stamps, shell: Shell): string {
  // An rc file may have given the shell another name for this machine.
  const machines = new Set([hostname(), process.env._myshell_machine ?? hostname()]);
  const tests = [
    `(${[...machines].map((name) => `$_myshell_machine == ${quote(name)}`).join(' || ')})`,
    '($d == "$_myshell_config" || $d -ef $_myshell_config)',
    '-e $s',
    // bash takes a missing file as older than any other. zsh takes it as neither older nor newer.
    ...exact.map(({ path }, index) => {
      const word = pathWord(path);
      return `${shell === 'zsh' ? `-e ${word} && ` : ''}! ${word} -nt $s/${index}+ && ! ${word} -ot $s/${index}-`;
    }),
    ...missing.map((path) => `! -e ${pathWord(path)}`),
  ];
  return lines(
    'function _myshell_fresh {',
    `local d f s=${quote(dir)}`,
    CHOOSE_CONFIG_DIR,
    `[[ ${tests.join(' &&\n')} ]] || return`,
    many.length > 0 && emitNewer(many.map(({ path }) => path)),
    '}',
  );
}

function pathWord(path: string): string {
  return dirname(path) === configDir() ? `$d${quote(path.slice(configDir().length))}` : quote(path);
}

function emitNewer(paths: string[]): string {
  const folder = `${configDir()}/functions/`;
  const names = quoteAll(paths.map((path) => path.slice(folder.length)));
  return `d+=/functions/ s+=/newest\nfor f in ${names}; do [[ ! $d$f -nt $s ]] || return; done`;
}

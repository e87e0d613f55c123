// A trial start reads the start-up files from a script of ours, in the shell's own order. So it can be
// watched from its first line, and can read a copy in place of a file.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../config/paths.js';
import { shellFile } from '../../config/shell-file.js';
import { LOGIN_FILES } from '../../init/rc.js';
import { followLinks } from '../../lib/atomic.js';
import { findProgram } from '../../lib/programs.js';
import { quote, quoteAll } from '../../lib/quote.js';
import type { Way } from './ways.js';

/** For the real path of a file, the copy to read in its place. */
export type Copies = Map<string, string>;

const SCRIPTS = join(packageRoot, 'shell/starts');
const MULTIPLEXERS = ['tmux', 'tmx2', 'tmate', 'screen', 'zellij', 'byobu'];
const ZSH_ORDER = ['zprofile', 'zshrc', 'zlogin'].flatMap((name) => [`system ${name}`, `user ${name}`]);

const source = (file: string): string => `\\. ${quote(file)}`;

/** The words that start a shell on the script `driver`. */
export function commandLine({ program, interactive, login }: Way, driver: string): string[] {
  const flags = `-${login && program !== 'sh' ? 'l' : ''}${interactive ? 'i' : ''}c`;
  const whole = `${source(driver)}; _myshell_report`;
  if (program === 'sh') return ['sh', flags, whole];
  if (program === 'zsh') return ['zsh', '-f', flags, whole];
  // Only bash knows whether it was built to read a system-wide rc file first.
  return interactive && !login
    ? ['bash', '--rcfile', driver, flags, '_myshell_report']
    : ['bash', '--noprofile', '--norc', flags, whole];
}

/** The script, which writes its results into the folder `probe`. */
export function driverScript(way: Way, probe: string, home: string, copies: Copies): string {
  const multiplexers = way.interactive ? MULTIPLEXERS.filter((name) => findProgram(name)) : [];
  return [
    `_myshell_probe=${quote(probe)} _myshell_scripts=${quote(SCRIPTS)}`,
    `${source(join(SCRIPTS, 'watch.sh'))}; _myshell_stand_in_for ${multiplexers.join(' ')}`,
    way.program === 'sh'
      ? '_myshell_report() { : >|"$_myshell_probe/report"; }'
      : source(join(SCRIPTS, `watch.${way.program}`)),
    // One command, so that it is parsed before the user's aliases exist.
    '{',
    ...(way.program === 'zsh' ? zshSteps(copies) : bourneSteps(way, home, copies)),
    ':; }\n',
  ].join('\n');
}

function zshSteps(copies: Copies): string[] {
  return [
    `typeset -A _myshell_copies; _myshell_copies=(${quoteAll([...copies].flat())})`,
    ...['user zshenv', ...ZSH_ORDER].map((file) => shellFile('starts/read-next.zsh', { FILE: file })),
  ];
}

function bourneSteps({ program, interactive, login }: Way, home: string, copies: Copies): string[] {
  const names = program === 'sh' ? ['.profile'] : login ? LOGIN_FILES : ['.bashrc'];
  const own = names
    .map((name) => join(home, name))
    .map((file) => copies.get(followLinks(file)) ?? file)
    .find((file) => existsSync(file));
  // An error in a file ends an interactive sh's reading of that file, and no more.
  const lenient = program === 'sh' && interactive ? 'command ' : '';
  return [...(login && existsSync('/etc/profile') ? ['/etc/profile'] : []), ...(own ? [own] : [])].map(
    (file) => lenient + source(file),
  );
}

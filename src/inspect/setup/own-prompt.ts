// Has the user a prompt of their own? A distribution's stock prompt is nobody's choice.
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Shell } from '../../config/paths.js';
import { LOGIN_FILES, promptOwner, rcFile, readRc } from '../../init/rc.js';
import { withScratchFolder } from '../../lib/process-group.js';
import type { Trial } from '../starts/report.js';
import { tryStart } from '../starts/trial.js';
import type { Way } from '../starts/ways.js';
import { onTerminal } from './survey.js';

const SKELETON = '/etc/skel';
const STARTER_FILES = ['.bashrc', ...LOGIN_FILES, '.zshrc', '.zprofile'];

// Homes move between systems, so these are stock on any. They also spare most users two more starts.
const DEBIAN_TITLE = '\\[\\e]0;\\u@\\h: \\w\\a\\]';
const STOCK_PROMPTS = [
  ...['', '\\s-\\v\\$ ', '%m%# '], // the shells' own
  ...['\\h:\\W \\u\\$ ', '%n@%m %1~ %# '], // macOS
  ...['[\\u@\\h \\W]\\$ ', '[%n@%m]%~%# '], // Fedora, Arch
  '${debian_chroot:+($debian_chroot)}\\u@\\h:\\w\\$ ', // Debian, Ubuntu
  '${debian_chroot:+($debian_chroot)}\\[\\033[01;32m\\]\\u@\\h\\[\\033[00m\\]:\\[\\033[01;34m\\]\\w\\[\\033[00m\\]\\$ ',
];

/** The first of these shells that has one. Where a shell was not seen to start, its rc file's text decides. */
export async function shellWithOwnPrompt(
  shells: Shell[],
  trials: Trial[],
  timeout: number,
): Promise<Shell | undefined> {
  for (const shell of shells) {
    const seen = onTerminal(trials, shell).filter(({ failed, loaded }) => !failed && !loaded);
    if (seen.length === 0 && promptOwner(readRc(rcFile(shell)))) return shell;
    for (const trial of seen) if (!(await isStock(trial, timeout))) return shell;
  }
  return undefined;
}

async function isStock({ way, prompt, theme }: Trial, timeout: number): Promise<boolean> {
  // Debian's starter .zshrc has `prompt adam1`.
  if (theme === 'adam1' || STOCK_PROMPTS.includes(prompt.replace(DEBIAN_TITLE, ''))) return true;
  const stock = await Promise.all([STARTER_FILES, []].map((files) => promptInNewHome(way, files, timeout)));
  return stock.includes(prompt);
}

/** What a new user of this system gets, in a home with these of its starter files. */
function promptInNewHome(way: Way, files: string[], timeout: number): Promise<string> {
  return withScratchFolder('myshell-home-', async (HOME) => {
    for (const name of files.filter((file) => existsSync(join(SKELETON, file))))
      copyFileSync(join(SKELETON, name), join(HOME, name));
    return (await tryStart(way, { timeout, env: { HOME, ZDOTDIR: HOME } })).prompt;
  });
}

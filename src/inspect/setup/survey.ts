// Starts the user's shells as they are, to learn how they find their files.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { type Shell, SHELLS } from '../../config/paths.js';
import { noteZshrcs, rcFile, rcFiles } from '../../init/rc.js';
import { loginFile } from '../../init/setup/edits.js';
import { guessRoutes, type Routes } from '../../init/setup/login.js';
import { hasRead, type Trial } from '../starts/report.js';
import { tryEach, tryStart } from '../starts/trial.js';
import { waysOf } from '../starts/ways.js';

const isZshrc = (file: string): boolean => basename(file) === '.zshrc';

/** Other shells that are in use are started too, since their files may source those of `shells`. */
export async function survey(shells: Shell[], timeout: number): Promise<Trial[]> {
  const inUse = SHELLS.filter((shell) => shells.includes(shell) || existsSync(rcFile(shell)));
  const trials = await tryEach(waysOf(inUse), (way) => tryStart(way, { timeout }));
  const zshrcs = [...new Set(onTerminal(trials, 'zsh').flatMap(({ files }) => files))].filter(isZshrc);
  const present = zshrcs.filter((file) => existsSync(file));
  noteZshrcs(present.length > 0 ? present : zshrcs);
  return trials;
}

/** The plain interactive start, then the login. */
export function onTerminal(trials: Trial[], shell: Shell): Trial[] {
  return trials.filter(({ way }) => way.program === shell && way.interactive);
}

/** Whether a start ran to its end without the init. A zsh that looks in another ZDOTDIR, and finds no file, is not meant. */
export function missesBlock({ way, failed, loaded, files }: Trial): boolean {
  const findsNoRc =
    way.program === 'zsh' && files.some((file) => isZshrc(file) && !rcFiles('zsh').includes(file));
  return !failed && !loaded && !findsNoRc;
}

export function routesIn(trials: Trial[]): Routes {
  const [plain, login] = onTerminal(trials, 'bash');
  const guess = guessRoutes();
  if (!plain || !login) return guess;
  const rc = rcFile('bash');
  return {
    // A file that is missing or empty leaves no trace.
    loginReadsRc: hasRead(plain, rc) ? hasRead(login, rc) : guess.loginReadsRc,
    rcReadsLogin: hasRead(plain, loginFile()),
  };
}

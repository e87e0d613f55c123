// Does a login bash need a block of its own to get to myshell?
import { withoutBlock } from '../../lib/block.js';
import { BLOCK_NAME, loginFiles, rcFile, withoutComments } from '../rc.js';
import type { LoginPart } from './blocks.js';
import { inFile, loginFile, loginPartIn, sameFile } from './edits.js';

/** How the two files lead to each other. */
export interface Routes {
  loginReadsRc: boolean;
  rcReadsLogin: boolean;
}

/** From the files' text, for where no shell is started. */
export function guessRoutes(): Routes {
  const [, , profile = ''] = loginFiles();
  const names = (file: string, other: string): boolean =>
    inFile(file, (text) => withoutComments(withoutBlock(text, BLOCK_NAME))).includes(
      other.slice(other.lastIndexOf('/')),
    );
  const leads = (from: string, to: string): boolean =>
    sameFile(from, to) || names(from, to) || (names(from, profile) && names(profile, to));
  return {
    loginReadsRc: leads(loginFile(), rcFile('bash')),
    rcReadsLogin: leads(rcFile('bash'), loginFile()),
  };
}

/** What to put into the login file, best first. Undefined stands for no new block. */
export function loginChoices({ loginReadsRc, rcReadsLogin }: Routes): (LoginPart | undefined)[] {
  const present = loginPartIn(loginFile());
  // Through a .bashrc that sources the login file, the user's own lines would run twice.
  const parts: LoginPart[] =
    rcReadsLogin || present === 'login-init' ? ['login-init'] : ['login-bashrc', 'login-init'];
  return loginReadsRc && !present ? [undefined, 'login-init'] : parts;
}

// The user's start-up files.
import { join } from 'node:path';
import type { Shell } from '../config/paths.js';
import { decodeName } from '../lib/bytes.js';
import { home } from '../lib/home.js';
import { MIB, readBytes } from '../lib/read.js';
import { guessZdotdir } from './setup/zdotdir.js';

export const BLOCK_NAME = 'myshell';

/** A login bash reads the first of these that exists. */
export const LOGIN_FILES = ['.bash_profile', '.bash_login', '.profile'];

const PROMPT_OWNERS: [name: string, sign: RegExp][] = [
  ['starship', /\bstarship\s+init\b/],
  ['powerlevel10k', /powerlevel(9|10)k|\bp10k\b/],
  ['oh-my-posh', /\boh-my-posh\b/],
  ['a theme', /\b(ZSH|OSH|BASH_IT)_THEME=["']?[^"'\s]|:prezto:module:prompt|liquidprompt|powerline-/],
  // Debian's starter .zshrc has `prompt adam1`, which nobody chose.
  ['a theme', /^\s*(.*;\s*)?prompt\s+(?!adam1\b|off\b|-)\w/m],
];

let seenZshrcs: string[] = [];

/** Only a running zsh knows its ZDOTDIR for sure. Whoever has started one tells where it looked for `.zshrc`. */
export function noteZshrcs(files: string[]): void {
  seenZshrcs = files;
}

/** zsh has two where `.zprofile` moves ZDOTDIR. */
export function rcFiles(shell: Shell): string[] {
  if (shell === 'bash') return [join(home(), '.bashrc')];
  return seenZshrcs.length > 0 ? seenZshrcs : [join(guessZdotdir(), '.zshrc')];
}

export function rcFile(shell: Shell): string {
  return rcFiles(shell)[0] ?? '';
}

export function loginFiles(): string[] {
  return LOGIN_FILES.map((name) => join(home(), name));
}

/** A file's text, such that `encodeName` gives back its very bytes. Empty where there is no file. */
export function readRc(file: string): string {
  return decodeName(readBytes(file, 16 * MIB) ?? Buffer.alloc(0));
}

export function withoutComments(code: string): string {
  return code.replace(/(^|\s)#.*/g, '');
}

/** What seems to draw the prompt, from the text of an rc file. */
export function promptOwner(rc: string): string | undefined {
  return PROMPT_OWNERS.find(([, sign]) => sign.test(withoutComments(rc)))?.[0];
}

// The user's rc files, and the block that myshell keeps in them.
import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { dataDir, type Shell } from '../config/paths.js';
import { followLinks } from '../lib/atomic.js';
import { type Block, hasBlock } from '../lib/block.js';
import { home } from '../lib/home.js';
import { quote } from '../lib/quote.js';
import { MIB, readBytes } from '../lib/read.js';
import { decodeName } from '../lib/bytes.js';

export const BLOCK_NAME = 'myshell';

const LOGIN_FILES = ['.bash_profile', '.bash_login', '.profile'];

const PROMPT_OWNERS: [name: string, sign: RegExp][] = [
  ['starship', /\bstarship\s+init\b/],
  ['powerlevel10k', /powerlevel(9|10)k|\bp10k\b/],
  ['oh-my-posh', /\boh-my-posh\b/],
  ['a theme', /\b(ZSH|OSH|BASH_IT)_THEME=["']?[^"'\s]|:prezto:module:prompt|liquidprompt|powerline-/],
  // Debian's starter .zshrc has `prompt adam1`, which nobody chose.
  ['a theme', /^\s*(.*;\s*)?prompt\s+(?!adam1\b|off\b|-)\w/m],
];

export function rcFile(shell: Shell): string {
  return shell === 'bash' ? join(home(), '.bashrc') : join(process.env.ZDOTDIR || home(), '.zshrc');
}

/** A file's text, such that `encodeName` gives back its very bytes. Empty where there is no file. */
export function readRc(file: string): string {
  return decodeName(readBytes(file, 16 * MIB) ?? Buffer.alloc(0));
}

/** The block names no path of this host unless it must, since rc files travel. */
export function rcBlock(shell: Shell): Block {
  const usual = `"\${XDG_DATA_HOME:-$HOME/.local/share}/myshell/init.${shell}"`;
  const source = (file: string): string => `\\test -r ${file}; then \\. ${file}`;
  // XDG_DATA_HOME may be set only later in the user's start-up, or not in every shell.
  const moved =
    dataDir() === join(home(), '.local/share/myshell')
      ? ''
      : `\nelif ${source(quote(join(dataDir(), `init.${shell}`)))}`;
  return { name: BLOCK_NAME, body: `if ${source(usual)}${moved}; fi` };
}

export const LOGIN_BLOCK: Block = {
  name: BLOCK_NAME,
  // Other shells read .profile too.
  body: 'if [ -n "${BASH_VERSION-}" ] && [ -z "${_myshell_runtime-}" ] && [ -r "$HOME/.bashrc" ]; then . "$HOME/.bashrc"; fi',
};

export function loginFiles(): string[] {
  return LOGIN_FILES.map((name) => join(home(), name));
}

const withoutComments = (text: string): string => text.replace(/(^|\s)#.*/g, '');

/** The file to mend so that a login bash reads .bashrc, if one needs it. A new one never shadows another. */
export function loginFileToMend(): string | undefined {
  const [first = '', , profile = ''] = loginFiles();
  const file = loginFiles().find((candidate) => existsSync(candidate));
  // .profile comes last, so one that the user makes later is not shadowed either.
  if (!file) return lstatSync(profile, { throwIfNoEntry: false }) ? first : profile;
  if (followLinks(file) === followLinks(rcFile('bash'))) return undefined;
  const text = readRc(file);
  const reads = (code: string, name: string): boolean => withoutComments(code).includes(name);
  const reaches = reads(text, '.bashrc') || (reads(text, '.profile') && reads(readRc(profile), '.bashrc'));
  return reaches && !hasBlock(text, BLOCK_NAME) ? undefined : file;
}

/** What already draws the prompt in an rc file. */
export function promptOwner(rc: string): string | undefined {
  return PROMPT_OWNERS.find(([, sign]) => sign.test(withoutComments(rc)))?.[0];
}

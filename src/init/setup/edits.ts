// Decides which start-up file gets which block. Nothing here writes.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { type Shell, SHELLS } from '../../config/paths.js';
import { followLinks } from '../../lib/atomic.js';
import { withBlock } from '../../lib/block.js';
import { encodeName } from '../../lib/bytes.js';
import { messageOf } from '../../lib/errors.js';
import { findProgram } from '../../lib/programs.js';
import { Failure } from '../../sdk/errors.js';
import { BLOCK_NAME, loginFiles, rcFile, rcFiles, readRc } from '../rc.js';
import { type Action, exists, writing } from './action.js';
import { blockBody, bodyIn, type LoginPart, type Part } from './blocks.js';

export interface BlockEdit {
  path: string;
  parts: Part[];
  /** The file's new text. */
  text: string;
}

const PURPOSES: Record<Part, string> = {
  bash: 'load myshell',
  zsh: 'load myshell',
  'login-bashrc': 'have login shells read .bashrc',
  'login-init': 'load myshell in login shells',
};

export const sameFile = (a: string, b: string): boolean => followLinks(a) === followLinks(b);

export function installedShells(): Shell[] {
  return SHELLS.filter(
    (shell) => findProgram(shell) ?? (basename(process.env.SHELL ?? '') === shell || exists(rcFile(shell))),
  );
}

/** The file that a login bash reads, or the one to make for it. A new one never shadows another. */
export function loginFile(): string {
  const [first = '', , profile = ''] = loginFiles();
  // .profile comes last, so one that the user makes later is not shadowed either.
  return loginFiles().find((file) => existsSync(file)) ?? (exists(profile) ? first : profile);
}

/** What the block in a login file does today. */
export function loginPartIn(file: string): LoginPart | undefined {
  const body = bodyIn(readRc(file)) ?? '';
  if (body.includes('.bashrc')) return 'login-bashrc';
  return body.includes('init.bash') ? 'login-init' : undefined;
}

/** Without `login`, no login file gets a new block. One that it has is still brought up to date. */
export function planBlocks(shells: Shell[], login?: LoginPart): BlockEdit[] {
  const wanted = shells.flatMap((shell) => [...rcFiles(shell), ...(shell === 'bash' ? loginFiles() : [])]);
  const distinct = wanted.filter((path, at) => wanted.findIndex((other) => sameFile(path, other)) === at);
  return distinct
    .filter((path) => !loginFiles().includes(path) || existsSync(path) || path === loginFile())
    .flatMap((path) => {
      const parts = partsFor(path, shells, login);
      const text = textWith(path, parts);
      return parts.length === 0 || text === readRc(path) ? [] : [{ path, parts, text }];
    });
}

/** The parts for these shells, and those that the file has already for the others. */
export function partsFor(path: string, shells: Shell[], login?: LoginPart): Part[] {
  const body = bodyIn(readRc(path)) ?? '';
  const own = SHELLS.filter(
    (shell) =>
      rcFiles(shell).some((file) => sameFile(file, path)) &&
      (shells.includes(shell) || body.includes(`init.${shell}`)),
  );
  if (own.includes('bash') || !loginFiles().some((file) => sameFile(file, path))) return own;
  const part = (sameFile(path, loginFile()) ? login : undefined) ?? loginPartIn(path);
  return part ? [...own, part] : own;
}

export function textWith(path: string, parts: Part[], wrap = (body: string): string => body): string {
  return inFile(path, (text) => withBlock(text, { name: BLOCK_NAME, body: wrap(blockBody(parts)) }));
}

/** Works on a file's text, and names the file if its markers are damaged. */
export function inFile<T>(path: string, work: (text: string) => T): T {
  const text = readRc(path);
  try {
    return work(text);
  } catch (error) {
    throw new Failure(`${path}: ${messageOf(error)}`);
  }
}

export function actionOf({ path, parts, text }: BlockEdit): Action {
  return writing(path, encodeName(text), [...new Set(parts.map((part) => PURPOSES[part]))].join(', '));
}

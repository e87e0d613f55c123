// Copies of the start-up files as they are to be. The shells read these, in the user's real home.
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { loginFiles, rcFile, readRc, withoutComments } from '../../init/rc.js';
import type { BlockEdit } from '../../init/setup/edits.js';
import { followLinks } from '../../lib/atomic.js';
import { encodeName } from '../../lib/bytes.js';
import { expandHome, home } from '../../lib/home.js';
import { quote } from '../../lib/quote.js';
import type { Copies } from '../starts/driver.js';
import type { Trial } from '../starts/report.js';

// A word that is sourced, or tested for as in `[ -f ~/.bashrc ] && . ~/.bashrc`.
const SOURCED = /(?<=(?:^|[\s;&|({\\'])(?:\.|source|-[efrs])[ \t]+)[^\s;&|)\]']+/gm;
const OWN_PATH = /BASH_SOURCE|%[xN]|\$\{?0|funcsourcetrace|funcstack/;

/** Undefined where a copy would not act as its file does, since it asks where it lies. */
export function writeCopies(edits: BlockEdit[], before: Trial[], folder: string): Copies | undefined {
  const texts = new Map(startupFiles(before).map((file) => [followLinks(file), readRc(file)]));
  for (const { path, text } of edits) texts.set(followLinks(path), text);

  const copies: Copies = new Map();
  const copy = (file: string): void => {
    if (copies.has(file)) return;
    copies.set(file, join(folder, String(copies.size), basename(file)));
    // What sources a copied file must source the copy, and so is copied too.
    for (const [other, text] of texts) if (redirected(text, copies) !== text) copy(other);
  };
  for (const { path } of edits) copy(followLinks(path));

  for (const [file, to] of copies) {
    const text = texts.get(file) ?? '';
    if (OWN_PATH.test(withoutComments(text))) return undefined;
    mkdirSync(dirname(to));
    writeFileSync(to, encodeName(redirected(text, copies)));
  }
  return copies;
}

/** Whether a trial got past a copy to the file itself, by a way that `SOURCED` does not know. */
export function missedCopy({ way, files }: Trial, copies: Copies): boolean {
  return way.program === 'bash' && files.some((file) => copies.has(followLinks(file)));
}

function startupFiles(before: Trial[]): string[] {
  const ofZsh = before.flatMap(({ way, files }) => (way.program === 'zsh' ? files : []));
  return [rcFile('bash'), ...loginFiles(), ...ofZsh].filter(
    (file) => existsSync(file) && statSync(file).isFile(),
  );
}

function redirected(text: string, copies: Copies): string {
  return text.replace(SOURCED, (word) => {
    const path = expandHome(word)
      .replaceAll('"', '')
      .replace(/^\$(HOME|\{HOME\})(?=\/)/, home);
    const copy = copies.get(realPath(resolve(home(), path)));
    return copy ? quote(copy) : word;
  });
}

// The word may be anything at all.
function realPath(path: string): string {
  try {
    return followLinks(path);
  } catch {
    return path;
  }
}

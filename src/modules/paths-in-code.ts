// A trace shows neither redirections nor a pattern that matched nothing. Those are read from the code,
// with the values that its variables were seen to have.
import { readdirSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { unlessMissing } from '../lib/errors.js';
import type { Trial } from './clean-shell.js';
import { matching } from './files.js';
import { isSourcing, type Ran } from './ran.js';
import { splitWords } from './trace.js';

export type Values = Map<string, Set<string>>;

const MOST_VALUES = 64;
const MOST_FOLDERS = 200;
const OWN_FOLDER = /\$\{0(:[aAP])?:h\}|\$0(:[aAP])?:h|\$\{BASH_SOURCE(\[0\])?%\/\*\}/;
const VARIABLE = /\$(?:\{[~^=]?(\w+)(?::?\?|:?[-=]([^{}]*))?\}|([A-Za-z_]\w*|\d))/;
const TAKES_LIST = /\b(for|foreach|source)\s|=\(|(^|[\s;])\\?\.\s/;

export function valuesSeen({ commands }: Ran, { before, after }: Trial): Values {
  const values: Values = new Map();
  const note = (name: string, value: string): void => {
    const seen = values.get(name) ?? new Set<string>();
    if (value && value.length < 1024 && seen.size < MOST_VALUES) values.set(name, seen.add(value));
  };
  for (const { kind, name, text = '' } of [...before.values(), ...after.values()])
    if (kind === 'value') note(name, text);
  for (const { text, words } of commands) {
    if (text.length > 4096) continue;
    const [first, name = '', , ...list] = words;
    // Any command may be a function, whose code names these by number.
    for (const [at, word] of words.slice(1, 10).entries())
      if (isAbsolute(word) && isFolder(word)) note(String(at + 1), word);
    if (first === 'for') for (const value of list) note(name, value);
    for (const word of text.includes('=') ? splitWords(text) : []) {
      const [, variable, value = ''] = /^(\w+)=(.*)$/.exec(word) ?? [];
      if (variable) note(variable, value);
    }
  }
  return values;
}

/** What a word of `file` may have expanded to. None where that is not known. */
export function pathsIn(word: string, file: string, values: Values): string[] {
  const plain = word
    .replace(/["']/g, '')
    .replace(OWN_FOLDER, () => dirname(file))
    .replace(/^~(?=\/|$)/, '$HOME');
  const expand = (text: string, depth: number): string[] => {
    const found = VARIABLE.exec(text);
    if (!found || depth === 0) return /[$`]/.test(text) ? [] : [text];
    const [whole, braced, fallback, bare] = found;
    const choices = [...(values.get(braced ?? bare ?? '') ?? (fallback === undefined ? [] : [fallback]))];
    const [head, tail] = [text.slice(0, found.index), text.slice(found.index + whole.length)];
    return choices.flatMap((value) => expand(head + value + tail, depth - 1)).slice(0, MOST_VALUES);
  };
  return expand(plain, 4);
}

/** The folders that its patterns look into. */
export function foldersListed({ sources, commands }: Ran, values: Values): string[] {
  return sources.flatMap(({ file, live, ran }) =>
    live
      .filter((line) => line.includes('*') && TAKES_LIST.test(line))
      .flatMap((line) =>
        (line.match(/["']?[~$/](?:\$\{[^}]*\}|[^\s;|&()])*/g) ?? [])
          .filter((word) => /\/.*\*/.test(word.replace(/\$\{[^}]*\}/g, '')))
          .flatMap((word) => {
            const patterns = pathsIn(word, file, values).filter(isAbsolute);
            const folders = patterns.flatMap(foldersOf);
            if (!ran.includes(line)) return folders.filter((folder) => !values.get('HOME')?.has(folder));
            if (patterns.length > 0) return folders;
            // The files that were sourced from here show where it looked.
            const sourced = commands.filter(
              (command) => (!file || command.file === file) && isSourcing(command),
            );
            return sourced
              .map(({ words }) => dirname(words[1] ?? ''))
              .filter((folder) => !values.get('HOME')?.has(folder));
          }),
      ),
  );
}

function foldersOf(pattern: string): string[] {
  const parts = pattern.split('/').filter(Boolean);
  const listed: string[] = [];
  let folders = ['/'];
  for (const [index, part] of parts.entries()) {
    const isPattern = /[*?[{]/.test(part);
    if (part === '**') folders = folders.flatMap((folder) => withAllBelow(folder));
    // After a pattern, even a plain name decides what matches.
    if (isPattern || listed.length > 0) listed.push(...folders);
    if (part === '**' || index === parts.length - 1) continue;
    folders = isPattern
      ? folders.flatMap((folder) => matching(folder, part)).filter(isFolder)
      : folders.map((folder) => join(folder, part));
  }
  return listed.slice(0, MOST_FOLDERS);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function withAllBelow(top: string): string[] {
  const folders = [top];
  for (const folder of folders) {
    if (folders.length > MOST_FOLDERS) break;
    const entries = unlessMissing(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    for (const entry of entries)
      if (entry.isDirectory() && !entry.name.startsWith('.')) folders.push(join(folder, entry.name));
  }
  return folders;
}

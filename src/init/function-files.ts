// The user's own functions/ folder.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { configDir, packageRoot, type Shell, SHELLS } from '../config/paths.js';
import { messageOf, unlessMissing } from '../lib/errors.js';
import { decodeText, MIB, readBytes } from '../lib/read.js';
import { isPlainFunctionName, outline } from '../lib/script/outline.js';
import { watchPath, type WatchedPath } from '../lib/watch.js';

const FILE_LIMIT = 16 * MIB;
const NOT_CODE = /^[.#]|~$|\.(bak|md|old|orig|rej|sw.|txt|zwc)$|^(README|LICEN[CS]E)$/i;

export interface ShellFile {
  path: string;
  /** A name that ends in .bash or .zsh is for that shell alone. */
  shells: Shell[];
  /** Each function, with the comment above it. */
  functions: Map<string, string>;
  /** Whether it may register a completion. */
  completes: boolean;
  /** What the shell is to load in its place, from a copy in the data dir. */
  copy?: Buffer;
}

export function readShellFile(path: string): ShellFile {
  const bytes = readBytes(path, FILE_LIMIT);
  if (!bytes) throw new Error(`${path} is missing`);
  const source = decodeText(bytes);
  // Bundled functions must outlive the package, which goes with the Node that it was installed under.
  const needsCopy = path.startsWith(join(packageRoot, 'plugins/')) || asShellCode(bytes) !== bytes;
  const only = SHELLS.filter((shell) => extname(path) === `.${shell}`);
  return {
    path,
    shells: only.length > 0 ? only : [...SHELLS],
    functions: new Map(
      outline(source)
        .functions.filter(({ name }) => isPlainFunctionName(name))
        .map(({ name, start }) => [name, commentAbove(source, start)]),
    ),
    completes: /\b(complete\s+-|compdef\s)/.test(source),
    copy: needsCopy ? asShellCode(bytes) : undefined,
  };
}

/** A file as a shell can read it. A Windows editor may have saved it with a byte order mark, or with CRLF. */
export function asShellCode(bytes: Buffer): Buffer {
  const text = bytes.toString('latin1');
  if (/^(\xff\xfe|\xfe\xff)/.test(text)) return Buffer.from(decodeText(bytes));
  if (!/^\xef\xbb\xbf|\r\n/.test(text)) return bytes;
  return Buffer.from(text.replace(/^\xef\xbb\xbf|\r(?=\n)/g, ''), 'latin1');
}

// The first line of the comment that ends on the line before.
function commentAbove(source: string, offset: number): string {
  const lines = source
    .slice(Math.max(0, offset - 2000), offset)
    .split('\n')
    .slice(0, -1);
  const comment = lines.slice(lines.findLastIndex((line) => !/^\s*#(?!!| shellcheck)/.test(line)) + 1);
  return comment.map((line) => line.replace(/^[\s#]+/, '').trim()).find(Boolean) ?? '';
}

export interface FunctionFolder {
  /** In the order that an eager load would take. */
  files: ShellFile[];
  folders: WatchedPath[];
  seen: WatchedPath[];
  warnings: string[];
}

export function readFunctionFolder(): FunctionFolder {
  const found: FunctionFolder = { files: [], folders: [], seen: [], warnings: [] };
  const visited = new Set<string>();
  const visit = (path: string): void => {
    const stats = unlessMissing(() => statSync(path));
    if (stats?.isFile()) {
      found.seen.push(watchPath(path));
      found.files.push(readShellFile(path));
    } else if (stats?.isDirectory() && !visited.has(realpathSync(path))) {
      visited.add(realpathSync(path));
      found.folders.push(watchPath(path));
      for (const name of readdirSync(path).sort()) if (!NOT_CODE.test(name)) tryVisit(join(path, name));
    }
  };
  const tryVisit = (path: string): void => {
    try {
      visit(path);
    } catch (error) {
      const cause = messageOf(error);
      const named = cause.includes(path) ? cause : `${path}: ${cause}`;
      found.warnings.push(`A file of functions is left out: ${named}`);
    }
  };
  tryVisit(join(configDir(), 'functions'));
  return found;
}

// A launcher is a tool as a program, for where there are no shell functions: cron, sudo, xargs.
import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../config/paths.js';
import { shellFile } from '../config/shell-file.js';
import { quote } from '../lib/quote.js';
import { NODE_PATTERNS, nodeCandidates } from '../lib/node.js';

// `_myshell_is_launcher` in the shell runtime looks for the same words.
const HEAD = '#!/bin/sh\n# A myshell launcher';

export const CLI = join(packageRoot, 'bin/myshell.js');

export function toolLauncher(name: string): string {
  const code = shellFile('setup/launcher.sh', {
    NAME: name,
    NODE: quote(process.execPath),
    CLI: quote(CLI),
    OTHER_NODES: nodeCandidates().join(' '),
    GOOD_VERSIONS: NODE_PATTERNS,
  });
  return `${HEAD}\n${code}\n`;
}

/** Without the function, bash would find this launcher on PATH, again and again. */
export function shellLauncher(name: string, init: string): string {
  const gone = `${name}: myshell has no such function. Run "myshell doctor --fix".`;
  const script = `. "$0" && declare -F "$1" >/dev/null || { echo ${quote(gone)} >&2; exit 127; }; "$@"`;
  return `${HEAD}\nunset MYSHELL_OFF\nexec bash -c ${quote(script)} ${quote(init)} ${quote(name)} "$@"\n`;
}

export function isLauncher(file: string): boolean {
  const start = Buffer.alloc(HEAD.length);
  try {
    const descriptor = openSync(file, 'r');
    readSync(descriptor, start);
    closeSync(descriptor);
  } catch {
    return false;
  }
  return start.toString() === HEAD;
}

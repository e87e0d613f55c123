// A launcher is a tool as a program, for where there are no shell functions: cron, sudo, xargs.
import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../config/paths.js';
import { quote } from '../lib/quote.js';

// `_myshell_is_launcher` in the shell runtime looks for the same words.
const HEAD = '#!/bin/sh\n# A myshell launcher';

export const CLI = join(packageRoot, 'bin/myshell.js');

export function toolLauncher(name: string): string {
  const node = quote(process.execPath);
  return `${HEAD}\nnode=${node}\n[ -x "$node" ] || node=node\nexec "$node" ${quote(CLI)} --function ${name} "$@"\n`;
}

export function shellLauncher(name: string, init: string): string {
  return `${HEAD}\nexec bash -c '. "$0" && "$@"' ${quote(init)} ${quote(name)} "$@"\n`;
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

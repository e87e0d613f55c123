// A launcher is a tool as a program, for where there are no shell functions: cron, sudo, xargs.
import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../config/paths.js';
import { quote } from '../lib/quote.js';
import { NODE_PATTERNS, nodeCandidates } from './node.js';

// `_myshell_is_launcher` in the shell runtime looks for the same words.
const HEAD = '#!/bin/sh\n# A myshell launcher';

export const CLI = join(packageRoot, 'bin/myshell.js');

/** cron's PATH is short, so the launcher itself knows where to look once its Node is gone. */
export function toolLauncher(name: string): string {
  return `${HEAD}
node=${quote(process.execPath)}
cli=${quote(CLI)}
if [ ! -x "$node" ]; then
  for node in ${nodeCandidates().join(' ')} ''; do
    [ -r "$cli" ] || [ -r "\${node%/*}/myshell" ] || command -v myshell >/dev/null || continue
    case $("$node" --version 2>/dev/null </dev/null) in ${NODE_PATTERNS}) break ;; esac
  done
fi
# A package that was installed under that Node has gone with it.
[ -r "$cli" ] || cli=\${node%/*}/myshell
[ -r "$cli" ] || cli=$(command -v myshell)
if [ -n "$node" ] && [ -n "$cli" ]; then exec "$node" "$cli" --function ${name} "$@"; fi
echo '${name}: Node or myshell is gone. Install it again, then run "myshell doctor --fix".' >&2
exit 127
`;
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

import { shellFile } from '../config/shell-file.js';
import { findProgram } from '../lib/programs.js';
import { quoteAll } from '../lib/quote.js';

/** The command that runs `words` on a terminal of their own. Without `script` there is none. */
export function onTerminal(words: string[], env: NodeJS.ProcessEnv): string[] {
  const script = findProgram('script');
  if (!script) return words;
  // script runs its command with $SHELL, which may be any shell.
  const command = ['/usr/bin/env', `SHELL=${env.SHELL ?? ''}`, ...words];
  const args =
    process.platform === 'linux'
      ? ['-qc', `exec ${quoteAll(command)}`, '/dev/null']
      : ['-q', '/dev/null', ...command];
  return ['/bin/sh', '-c', shellFile('record/on-terminal.sh'), 'sh', script, ...args];
}

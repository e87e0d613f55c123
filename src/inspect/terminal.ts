// Runs a program on a terminal of its own, since rc files ask whether they have one.
import { home } from '../lib/home.js';
import { runGroup } from '../lib/process-group.js';
import { findProgram } from '../lib/programs.js';
import { quoteAll } from '../lib/quote.js';

export const TIME_LIMIT = 30;

/** Without `script` there is no terminal. Nothing is ever typed. The timeout is in milliseconds. */
export async function runOnTerminal(
  words: string[],
  env: NodeJS.ProcessEnv,
  timeout = TIME_LIMIT * 1000,
): Promise<{ output: string; timedOut: boolean }> {
  const [file = '', ...args] = onTerminal(words, env);
  const { stdout, stderr, timedOut } = await runGroup(file, args, {
    cwd: home(),
    env: { ...env, SHELL: file === words[0] ? env.SHELL : '/bin/sh' },
    timeout,
    // BSD's script refuses a socket, and util-linux's would pass on the end of the input as a key.
    input: file === words[0] || process.platform !== 'linux' ? undefined : '',
  });
  return { output: stdout + stderr, timedOut };
}

export function hasTerminal(): boolean {
  return findProgram('script') !== undefined;
}

function onTerminal(words: string[], env: NodeJS.ProcessEnv): string[] {
  const script = findProgram('script');
  if (!script) return words;
  const command = ['/usr/bin/env', `SHELL=${env.SHELL ?? ''}`, ...words];
  return process.platform === 'linux'
    ? [script, '-qc', `exec ${quoteAll(command)}`, '/dev/null']
    : [script, '-q', '/dev/null', ...command];
}

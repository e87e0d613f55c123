// Runs a program on a terminal of its own, since rc files ask whether they have one.
import { findProgram } from '../lib/programs.js';
import { quoteAll } from '../lib/quote.js';
import { home } from '../lib/home.js';

export const TIME_LIMIT = 30;

/** Without `script` there is no terminal. Nothing is ever typed. */
export async function runOnTerminal(
  words: string[],
  env: NodeJS.ProcessEnv,
): Promise<{ output: string; timedOut: boolean }> {
  const { execa } = await import('execa');
  const [file = '', ...args] = onTerminal(words, env);
  const child = execa(file, args, {
    cwd: home(),
    env: { ...env, SHELL: file === words[0] ? env.SHELL : '/bin/sh' },
    extendEnv: false,
    detached: true,
    reject: false,
    buffer: false,
    // BSD's script refuses a socket, and util-linux's would pass on the end of the input as a key.
    stdin: file === words[0] || process.platform !== 'linux' ? 'ignore' : 'pipe',
  });
  let output = '';
  let timedOut = false;
  const streams = [child.stdout, child.stderr];
  for (const stream of streams)
    stream.on('data', (data: Buffer) => (output = (output + data.toString()).slice(-65_536)));
  // A daemon that the rc file starts may hold the pipes open.
  child.once('exit', () => setTimeout(() => streams.forEach((stream) => stream.destroy()), 200).unref());
  const end = (): void => void child.kill('SIGKILL');
  const timer = setTimeout(() => {
    timedOut = true;
    end();
  }, TIME_LIMIT * 1000);
  process.once('exit', end);
  await child;
  process.off('exit', end);
  clearTimeout(timer);
  return { output, timedOut };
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

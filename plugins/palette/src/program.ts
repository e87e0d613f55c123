import { signalStatus } from '@myshell/lib/interrupt';
import { notFound } from '@myshell/lib/programs';
import { Failure } from '@myshell/sdk';
import { standing } from './terminal.js';

const FROM_KEYS: NodeJS.Signals[] = ['SIGINT', 'SIGQUIT'];
const SIGNALS: NodeJS.Signals[] = [...FROM_KEYS, 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2', 'SIGALRM'];

/** Goes around the run of a program, and gives its status. */
type Wrapper = (run: () => Promise<number>) => Promise<number>;

/**
 * Runs a program on our own input and output, and gives its status as a shell would. Signals are passed on to
 * it, and end neither us nor the wrapper, which so always gets to clean up.
 */
export async function runProgram(file: string, args: string[], wrap: Wrapper): Promise<number> {
  const { execa } = await import('execa');
  let child: { kill(signal: NodeJS.Signals): boolean } | undefined;
  let early: NodeJS.Signals | undefined;

  function pass(signal: NodeJS.Signals): void {
    if (!child) early = signal;
    // The terminal sends these to the whole job, so the program has its own.
    else if (!(FROM_KEYS.includes(signal) && standing() === 'foreground')) child.kill(signal);
  }

  async function run(): Promise<number> {
    if (early) return signalStatus(early);
    const options = {
      stdio: descriptors(args),
      reject: false,
      cleanup: false,
      forceKillAfterDelay: false,
    } as const;
    const running = execa(file, args, options);
    child = running;
    const { exitCode, signal, code, originalMessage } = await running;
    if (signal) return signalStatus(signal);
    if (exitCode !== undefined) return exitCode;
    if (code === 'ENOENT') throw notFound(file);
    throw new Failure(`Cannot run ${file}: ${code === 'EACCES' ? 'permission denied' : originalMessage}.`);
  }

  for (const signal of SIGNALS) process.on(signal, pass);
  try {
    return await wrap(run);
  } finally {
    for (const signal of SIGNALS) process.off(signal, pass);
  }
}

/** The standard three, and those that the shell made for `<(…)`, which Node would close. */
function descriptors(args: string[]): ['inherit', 'inherit', 'inherit', ...('inherit' | 'ignore')[]] {
  const named = args
    .flatMap((arg) => /\/(?:dev|proc\/self)\/fd\/(\d{1,3})$/.exec(arg)?.[1] ?? [])
    .map(Number);
  const length = Math.max(2, ...named) - 2;
  const more = Array.from({ length }, (_, index) => (named.includes(index + 3) ? 'inherit' : 'ignore'));
  return ['inherit', 'inherit', 'inherit', ...more];
}

// Not execa: loading it would be a third of all that a run with nothing to do adds to rsync.
import { execFile } from 'node:child_process';

// Near the longest string that Node can hold.
const OUTPUT_LIMIT = 500_000_000;

export interface Ended {
  /** With one character for each byte, as is `stderr`. */
  stdout: string;
  stderr: string;
  /** Undefined where it did not end by itself. */
  status: number | undefined;
}

/** Runs a program to its end, which `signal` hastens. `watch` sees its output as it comes. */
export function runWatched(
  file: string,
  args: string[],
  signal: AbortSignal,
  watch?: (output: string) => void,
): Promise<Ended> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      file,
      args,
      { encoding: 'latin1', maxBuffer: OUTPUT_LIMIT },
      (error, stdout, stderr) => {
        signal.removeEventListener('abort', stop);
        if (typeof error?.code === 'string') reject(new Error(error.message, { cause: error }));
        else resolve({ stdout, stderr, status: child.exitCode ?? undefined });
      },
    );
    const stop = (): void => void child.kill();
    signal.addEventListener('abort', stop);
    child.stdin?.end();
    if (watch) child.stdout?.on('data', watch);
  });
}

import { MIB } from '@myshell/lib/read';
import { SSH_FAILED } from '@myshell/lib/ssh';
import type { Host } from '@myshell/lib/hosts/address';

/** The most that one host may print. */
export const OUTPUT_LIMIT = 16 * MIB;
export const NOTHING = Buffer.alloc(0);

/** How the work on one host ended. */
export interface Outcome {
  /** Null where it did not come to an end of its own. */
  status: number | null;
  stdout: Buffer;
  stderr: Buffer;
  /** Why there is no status. */
  error?: string;
}

export interface Result extends Outcome {
  host: Host;
  seconds: number;
  /** With --out, the files that hold its output. */
  files?: string[];
}

export function succeeded(text: string): Outcome {
  return { status: 0, stdout: Buffer.from(text), stderr: NOTHING };
}

export function failed(error: string): Outcome {
  return { status: null, stdout: NOTHING, stderr: NOTHING, error };
}

/** Whether the host was reached and its command came to an end, well or not. */
export function hasAnswered({ status }: Outcome): boolean {
  return status !== null && status !== SSH_FAILED;
}

export const INTERRUPTED = 'interrupted';
export const FLOODED = `printed more than the limit of ${OUTPUT_LIMIT / MIB} MiB`;

export function timedOut(milliseconds: number): string {
  return `timed out after ${milliseconds / 1000}s`;
}

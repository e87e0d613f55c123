import { MIB } from '@myshell/lib/read';
import type { Host } from '../hosts/address.js';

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
}

export function succeeded(text: string): Outcome {
  return { status: 0, stdout: Buffer.from(text), stderr: NOTHING };
}

export function failed(error: string): Outcome {
  return { status: null, stdout: NOTHING, stderr: NOTHING, error };
}

export const FLOODED = `printed more than the limit of ${OUTPUT_LIMIT / MIB} MiB`;

export function timedOut(milliseconds: number): string {
  return `timed out after ${milliseconds / 1000}s`;
}

import { codeOf, messageOf } from '@myshell/lib/errors';
import { withProgress } from '@myshell/lib/progress';
import { printable } from '@myshell/lib/text';
import { Failure } from '@myshell/sdk';
import type { Address } from './address.js';

/** Talks to a server, with a spinner on a terminal. A fault names the remote. */
export async function transfer<T>({ shown }: Address, work: () => Promise<T>): Promise<T> {
  try {
    return await (process.stderr.isTTY ? withProgress(printable(shown), work) : work());
  } catch (error) {
    if (codeOf(error) === 'MYSHELL_FAILED') throw error;
    // Where every address of a host refuses, the error has a code and no message.
    throw new Failure(`${shown}: ${messageOf(error).trim() || (codeOf(error) ?? 'it failed')}`);
  }
}

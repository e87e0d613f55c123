// The last field of a line. It is text with one character for each byte, so that a pipe gets the very bytes.
import { SSH_FAILED } from '@myshell/lib/ssh';
import type { Outcome } from '../run/outcome.js';

/** The output, stdout first, without the last line end of either. */
export function outputOf({ stdout, stderr }: Outcome): string {
  const streams = [stdout, stderr].filter(({ length }) => length > 0);
  return streams.map((bytes) => withoutLineEnd(bytes.toString('latin1'))).join('\n');
}

/** Why a host failed. ssh's own failures speak for themselves, in the output. */
export function reasonOf({ status, stderr, error }: Outcome): string {
  if (status === 0 || (status === SSH_FAILED && stderr.length > 0)) return '';
  return error === undefined ? `exit status ${String(status)}` : toBytes(withoutLineEnd(error));
}

/** The reason and the output, as one line. */
export function answerOf(outcome: Outcome): string {
  const answer = [reasonOf(outcome), outputOf(outcome)].filter(Boolean).join(': ');
  return answer.replaceAll('\n', '\\n').replaceAll('\r', '\\r');
}

export function toBytes(text: string): string {
  return /^[ -~]*$/.test(text) ? text : Buffer.from(text).toString('latin1');
}

export function withoutLineEnd(text: string): string {
  return text.slice(0, text.endsWith('\r\n') ? -2 : text.endsWith('\n') ? -1 : text.length);
}

// The last field of a line. It is text with one character for each byte, so that a pipe gets the very bytes.
import { SSH_FAILED } from '@myshell/lib/ssh';
import type { Outcome } from '../run/outcome.js';

/** The output, stdout first; for a failure, its reason before that. */
export function answerOf({ status, stdout, stderr, error }: Outcome): string {
  const streams = [stdout, stderr].filter(({ length }) => length > 0);
  const output = streams.map((bytes) => oneLine(bytes.toString('latin1'))).join('\\n');
  // ssh's own failures speak for themselves.
  if (status === 0 || (status === SSH_FAILED && stderr.length > 0)) return output;
  const reason = error === undefined ? `exit status ${String(status)}` : oneLine(toBytes(error));
  return output ? `${reason}: ${output}` : reason;
}

export function toBytes(text: string): string {
  return /^[ -~]*$/.test(text) ? text : Buffer.from(text).toString('latin1');
}

function oneLine(text: string): string {
  const end = text.endsWith('\r\n') ? -2 : text.endsWith('\n') ? -1 : text.length;
  return text.slice(0, end).replaceAll('\n', '\\n').replaceAll('\r', '\\r');
}

import { labelOf } from '@myshell/lib/hosts/address';
import type { Result } from '../run/outcome.js';

interface Answer {
  ok: boolean;
  status: number | null;
  stdout: string;
  stderr: string;
  error: string | null;
}

export type Entry =
  | (Answer & { host: string; address: string; tags: string[]; time: number; files?: string[] })
  /** With --group or --diff. */
  | (Answer & { hosts: string[]; diff?: string | null });

export function hostEntry(result: Result): Entry {
  const { host, seconds, files } = result;
  return {
    host: labelOf(host),
    address: host.address,
    tags: host.tags,
    ...answerIn(result),
    time: seconds,
    ...(files && { files }),
  };
}

export function groupEntry(model: Result, hosts: string[]): Entry {
  return { hosts, ...answerIn(model) };
}

function answerIn({ status, stdout, stderr, error }: Result): Answer {
  return {
    ok: status === 0,
    status,
    stdout: stdout.toString(),
    stderr: stderr.toString(),
    error: error ?? null,
  };
}

// What ssh says of itself on stderr, cut down to the cause.
import { tildify } from '@myshell/lib/home';
import type { Outcome } from './outcome.js';

// OpenSSH 10 warns of a key exchange in these three lines. A jump host's ssh does so whatever LogLevel says.
const KEY_EXCHANGE_WARNING =
  /^\*\* WARNING: connection is not using a post-quantum.*\r?\n(?:\*\* .*\r?\n){0,2}/gm;
const BANNER = /^@{20,}\r?\n@ +WARNING: (.*?)! +@\r?\n@{20,}\r?\n(?:.*\r\n|The fingerprint for .*\n)*/m;
// Follows any failure on the way to a host.
const CONNECTION_CLOSED =
  /^(?:(?:kex|ssh)_exchange_identification: Connection closed|Connection closed by UNKNOWN|stdio forwarding failed|scp: Connection closed).*\r?\n/gm;

/** The text with ssh's banner as one line, and without its warnings of a key exchange. */
export function shortened(text: string): string {
  return text.replace(KEY_EXCHANGE_WARNING, '').replace(BANNER, bannerAsLine);
}

export function withShortCause(outcome: Outcome): Outcome {
  if (!outcome.stderr.includes('WARNING: ')) return outcome;
  return { ...outcome, stderr: Buffer.from(shortened(outcome.stderr.toString('latin1')), 'latin1') };
}

/** What is left of ssh's words without those that say only that the connection has ended. */
export function causeIn({ stderr }: Outcome): string {
  return stderr.toString().replace(CONNECTION_CLOSED, '');
}

function bannerAsLine(banner: string, title: string): string {
  const start = banner.includes('Host key verification failed') ? 'Host key verification failed' : 'Warning';
  const lastLine = banner.trimEnd().split('\n').at(-1) ?? '';
  // Under StrictHostKeyChecking=no, ssh goes on, and may then fail for another reason.
  const sequel = /Permission denied|^ssh: /.test(lastLine) ? ` ${lastLine}` : '';
  const offending = /^Offending \S+ key in (.*)/m.exec(banner)?.[1];
  const openKey = /^Permissions \d+ for '(.*)' are too open/m.exec(banner)?.[1];
  const host = /^Host key for (\S+) has changed/m.exec(banner)?.[1] ?? 'the host';
  if (offending)
    return `${start}: the key of ${host} has changed. The old one is at ${tildify(offending)}.${sequel}\n`;
  if (openKey) return `${start}: ${tildify(openKey)} is not used, since others can read it.${sequel}\n`;
  return `${start}: ${title.toLowerCase()}.${sequel}\n`;
}

// In `dt web scp *.conf` the last file is the destination, and would be overwritten on every host.
import { statSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { quoteAll } from '@myshell/lib/quote';
import { counted, printable } from '@myshell/lib/text';
import { hasAnswered } from '../run/outcome.js';
import { readScript, type Work } from '../run/session.js';
import { scriptCall } from '../run/sudo.js';
import type { Context, DoubtfulWork } from './action.js';
import { remotePath } from './scp-archive.js';

/** The status of keep-copy.sh where a file is there, and could not be copied. */
const NO_COPY = 73;

/** Whether the destination is here too, and more like one more file to send than like a place on a host. */
export function looksLikeSource(destination: string, files: string[]): boolean {
  const path = resolve(destination);
  const sources = files.map((file) => resolve(file));
  if (/(?:^|\/)\.{0,2}$/.test(destination) || sources.includes(path)) return false;
  try {
    const isRelativeFile = statSync(path).isFile() && !isAbsolute(destination);
    return isRelativeFile || sources.some((source) => dirname(source) === dirname(path));
  } catch {
    return false;
  }
}

export function withDoubt(
  work: Work,
  files: string[],
  destination: string,
  { hosts, root, sudo }: Context,
): DoubtfulWork {
  const [sources, target] = [printable(quoteAll(files)), printable(quoteAll([destination]))];
  const keepCopy = scriptCall(readScript(root, 'keep-copy.sh'), [remotePath(destination)], sudo);
  return {
    ...work,
    question: `${target} is here too, but stands last. Copy ${sources} to ${target} on ${counted(hosts.length, 'host')}?`,
    refusal: 'Nothing was copied. To send them all, end with a folder, such as "." for the home.',
    careful: {
      note: `${target} is here too, but is taken as the destination. A host keeps the file that this replaces as ${target}.dt-NUMBER, unless --yes is given.`,
      async run(host, session) {
        const kept = await keepCopy(host, session);
        // An account that may only copy files runs no script, and must still get them.
        return kept.status === NO_COPY || !hasAnswered(kept) ? kept : work.run(host, session);
      },
    },
  };
}

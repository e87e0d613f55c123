// The questions before a run.
import { confirm } from '@myshell/lib/confirm';
import type { Host } from '@myshell/lib/hosts/address';
import { counted, printable } from '@myshell/lib/text';
import { Failure } from '@myshell/sdk';
import type { DoubtfulWork } from './actions/action.js';
import { listOf } from './hosts/choose.js';
import type { OutputFolder } from './output/files.js';
import type { Work } from './run/session.js';

interface Answers {
  yes: boolean;
}

const canAsk = (): boolean => process.stdin.isTTY && process.stderr.isTTY;

/** For hosts that dt has only gathered from ssh's files. */
export async function confirmGuessedHosts(command: string, hosts: Host[], answers: Answers): Promise<void> {
  const question = `Run ${command} on ${counted(hosts.length, 'host')} (${listOf(hosts)})?`;
  if (!(await confirm(question, answers))) throw new Failure('Nothing was run.');
}

/** Gives the work to do. */
export async function settleDoubt(work: Work | DoubtfulWork, { yes }: Answers): Promise<Work> {
  if (yes || !('question' in work)) return work;
  if (!canAsk()) {
    process.stderr.write(`${work.careful.note}\n`);
    return work.careful;
  }
  if (!(await confirm(work.question))) throw new Failure(work.refusal);
  return work;
}

/** Makes the folder of --out. In a script its files are replaced, as by a redirection. */
export async function prepareFolder(folder: OutputFolder, hosts: Host[], answers: Answers): Promise<void> {
  const [first, ...others] = canAsk() ? folder.existing(hosts) : [];
  const more = others.length > 0 ? ` and ${counted(others.length, 'other file')}` : '';
  if (first !== undefined && !(await confirm(`Replace ${printable(first)}${more}?`, answers)))
    throw new Failure('Nothing was run.');
  folder.make();
}

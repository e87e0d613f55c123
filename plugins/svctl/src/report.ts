// Acts on many services at once, and shows the outcome.
import { paint } from '@myshell/lib/color';
import { messageOf } from '@myshell/lib/errors';
import { table } from '@myshell/lib/table';
import { printable } from '@myshell/lib/text';
import prettyMs from 'pretty-ms';
import type { Status } from '../data/service.js';
import { Service } from './service.js';

const COLORS = { up: 'green', down: 'red', finish: 'yellow' } as const;

/** A service that fails is named on stderr and sets the exit status. The others go on. */
export async function forEachService(
  names: string[],
  act: (service: Service) => Promise<Status>,
): Promise<Status[]> {
  const outcomes = await Promise.allSettled(names.map(async (name) => act(new Service(name))));
  return outcomes.flatMap((outcome) => {
    if (outcome.status === 'fulfilled') return [outcome.value];
    warn(messageOf(outcome.reason));
    process.exitCode = 1;
    return [];
  });
}

export function warn(message: string): void {
  process.stderr.write(`${paint('red', 'svctl:', process.stderr)} ${printable(message)}\n`);
}

export function statusTable(statuses: Status[]): string {
  const rows = statuses.map((status) => [
    printable(status.name),
    paint(COLORS[status.state], status.state),
    String(status.pid ?? '-'),
    prettyMs(status.uptime * 1000, { unitCount: 2 }).replace(/^0ms$/, '0s'),
    remarks(status).join(', '),
  ]);
  return table(rows, { header: ['service', 'state', 'pid', 'for'], right: [2, 3] }).join('\n');
}

/** What is not as one would assume from the state. */
function remarks({ state, want, paused, normallyUp, logger }: Status): string[] {
  const isUp = state !== 'down';
  return [
    paused && 'paused',
    isUp !== (want === 'up') && `want ${want}`,
    isUp !== normallyUp && `normally ${normallyUp ? 'up' : 'down'}`,
    logger === 'down' && 'logger down',
  ].filter((remark) => remark !== false);
}

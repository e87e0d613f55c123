import { paint } from '@myshell/lib/color';
import { table } from '@myshell/lib/table';
import { printable } from '@myshell/lib/text';
import type { Connection } from './probe.js';

const COLORS = { alive: 'green', frozen: 'red', stale: 'yellow' } as const;

export function tableOf(connections: Connection[]): string {
  const rows = connections.map(({ host, state, pid, socket }) => [
    printable(host ?? '?'),
    paint(COLORS[state], state),
    String(pid ?? '-'),
    printable(socket),
  ]);
  return table(rows, { header: ['host', 'state', 'pid', 'socket'], right: [2] }).join('\n');
}

/** A line for each connection that was ended, or would be. */
export function endingsOf(connections: Connection[], dryRun: boolean): string {
  return connections
    .map(({ host, state, socket }) => {
      const [done, planned] = state === 'stale' ? ['Removed', 'Would remove'] : ['Ended', 'Would end'];
      return `${dryRun ? planned : done} ${printable(host ?? socket)} (${state})`;
    })
    .join('\n');
}

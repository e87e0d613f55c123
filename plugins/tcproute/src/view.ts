import { paint } from '@myshell/lib/color';
import { printable } from '@myshell/lib/text';
import type { Hop } from './hops.js';
import type { Verdict } from './verdict.js';

const STATE_COLORS = { open: 'green', closed: 'red', filtered: 'yellow' } as const;

export function hopLine({ hop, probes }: Hop): string {
  let sender: string | null = null;
  const words = probes.flatMap(({ address, name, ms, note }) => {
    if (ms === null) return paint('dim', '*');
    const who = address === sender ? [] : [name ? `${printable(name)} (${address ?? ''})` : (address ?? '')];
    sender = address;
    return [...who, `${ms.toFixed(ms < 10 ? 2 : 1)} ms${note ? ` ${paint('red', printable(note))}` : ''}`];
  });
  return `${String(hop).padStart(2)}  ${words.join('  ')}`;
}

export function verdictLine(
  host: string,
  port: number,
  { state, reachedAt, after, reason }: Verdict,
): string {
  const subject = `Port ${port} of ${host} is ${paint(['bold', STATE_COLORS[state]], state)}`;
  const place = after ? `, after hop ${after.hop} (${after.address})` : '';
  const why = reason ? `: ${reason}` : '';
  if (state === 'filtered' && reachedAt)
    return `${subject} by the host itself at hop ${reachedAt}${place}${why}.`;
  if (reachedAt) return `${subject} at hop ${reachedAt}${place}.`;
  if (state !== 'filtered')
    return `${subject}${place}. A connection showed it; the probes did not get that far.`;
  return after ? `${subject}${place}${why}.` : `${subject}: no hop answered.`;
}

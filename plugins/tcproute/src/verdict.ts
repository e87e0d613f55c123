import { type Hop, isSilent } from './hops.js';
import type { Trace } from './trace.js';

export interface Verdict {
  state: 'open' | 'closed' | 'filtered';
  /** The hop at which the host itself answered. */
  reachedAt: number | null;
  /** The last router that answered before the host, or before the probes were stopped. */
  after: { hop: number; address: string } | null;
  /** What the ICMP error that stopped them said. */
  reason: string | null;
}

const REASONS: Record<string, string> = {
  '!X': 'prohibited',
  '!A': 'prohibited',
  '!Z': 'prohibited',
  '!H': 'host unreachable',
  '!N': 'network unreachable',
  '!P': 'protocol unreachable',
  '!p': 'port unreachable',
};

export function judge({ hops, address, connection, hidesFlags }: Trace): Verdict {
  const reached = hops.find(
    (hop) => hop.port ?? hop.probes.some((probe) => address && probe.address === address),
  );
  const routers = hops.filter((hop) => hop.hop < (reached?.hop ?? Infinity) && !isSilent(hop));
  const note = hops.at(-1)?.probes.find((probe) => probe.note)?.note;
  const [before, last] = [routers.at(-2), routers.at(-1)];
  // A router that turns probes back answers twice: as its own hop, and in place of the next.
  const isRepeat = !reached && last && before && senderOf(last) === senderOf(before);
  const router = isRepeat ? before : last;
  const after = router ? { hop: router.hop, address: senderOf(router) } : null;
  const where = { reachedAt: reached?.hop ?? null, after };

  if (reached?.port) return { state: reached.port, ...where, reason: null };
  if (connection === 'open') return { state: 'open', ...where, reason: null };
  // A connection cannot tell the host's reset from a firewall's "port unreachable"; traceroute just stops at that.
  const isRejected = connection === 'refused' && (reached ? !hidesFlags : isRepeat);
  const reason = note ? (REASONS[note] ?? `ICMP error ${note}`) : isRejected ? 'port unreachable' : null;
  return { state: connection === 'refused' && !reason ? 'closed' : 'filtered', ...where, reason };
}

function senderOf({ probes }: Hop): string {
  return probes.find(({ address }) => address)?.address ?? '';
}

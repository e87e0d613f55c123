// Checks one target.
import { explain } from '@myshell/lib/net/cause';
import { connect, type Dialer } from '@myshell/lib/net/connect';
import { proxyFor } from '@myshell/lib/net/proxy';
import { counted } from '@myshell/lib/text';
import { probeHost } from './host.js';
import type { Clock } from './pacing.js';
import type { Target } from './targets.js';

const DAY = 86_400_000;

export interface Result {
  target: string;
  up: boolean;
  ms: number;
  /** Why it is down, or what will soon bring it down. */
  cause: string | null;
  detail: string | null;
  /** Of HTTP. */
  status: number | null;
  /** Of the certificate. */
  expires: string | null;
}

interface Contact {
  detail?: string;
  ms?: number | undefined;
  status?: number;
  expires?: Date | undefined;
}

export async function check(
  target: Target,
  dialer: Dialer,
  clock: Clock,
  expiryDays: number,
): Promise<Result> {
  // The time is the server's own: it runs from when the name is known.
  let start = 0;
  const lookup = async (name: string): Promise<string[]> => {
    const addresses = await dialer.lookup(name);
    start = clock.elapsed;
    return addresses;
  };
  const resultOf = (up: boolean, cause: string | null, { ms, detail, status, expires }: Contact): Result => ({
    target: target.label,
    up,
    ms: Math.round((ms ?? clock.elapsed - start) * 10) / 10,
    cause,
    detail: detail ?? null,
    status: status ?? null,
    expires: expires?.toJSON() ?? null,
  });
  try {
    const contact = await reach(target, { ...dialer, lookup });
    const { status = 0, expires } = contact;
    if (status >= 400) return resultOf(false, `HTTP ${status}`, contact);
    const daysLeft = expires ? (expires.getTime() - Date.now()) / DAY : Infinity;
    if (!(daysLeft < expiryDays)) return resultOf(true, null, contact);
    const left = daysLeft < 1 ? 'less than a day' : counted(Math.round(daysLeft), 'day');
    return resultOf(true, 'expiring certificate', { ...contact, detail: `${left} left` });
  } catch (error) {
    const { kind, detail } = explain(error);
    return resultOf(false, kind, { detail });
  }
}

async function reach(target: Target, dialer: Dialer): Promise<Contact> {
  if (target.kind === 'host') return probeHost(target.host, dialer);
  if (target.kind === 'http') {
    const { get } = await import('@myshell/lib/net/get');
    const { status, expires } = await get(target.url, proxyFor(target.url), dialer);
    return { status, expires };
  }
  const socket = await connect(target.host, target.port, dialer);
  if (target.kind === 'tcp') return {};
  const { secure } = await import('@myshell/lib/net/tls');
  return { expires: (await secure(socket, target.host, dialer)).expires };
}

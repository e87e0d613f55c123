// Whether a machine is there at all, whatever it serves.
import { explain, NetworkError } from '@myshell/lib/net/cause';
import { addressesOf, connectTo, type Dialer } from '@myshell/lib/net/connect';
import { pause } from '@myshell/lib/net/deadline';
import { ping } from '@myshell/lib/net/ping';

const PORTS = [22, 80, 443];
// A ping costs a process, so it is kept for the hosts that no port has answered for by then.
const PING_AFTER = 200;

export interface Sign {
  detail: string;
  /** The round trip, where the probe did not start with the check. */
  ms?: number;
}

export async function probeHost(host: string, dialer: Dialer): Promise<Sign> {
  const { signal } = dialer;
  const addresses = sample(await addressesOf(host, dialer));
  const knocks = addresses.flatMap((address) => PORTS.map((port) => tryPort(address, port, signal)));
  const anyPort = Promise.any(knocks);
  const echoes = Promise.race([anyPort, pause(PING_AFTER, signal)])
    .catch(() => undefined)
    .then((early) =>
      typeof early === 'object' ? early : Promise.any(addresses.map((to) => tryPing(to, signal))),
    );
  try {
    return await Promise.any([anyPort, echoes]);
  } catch {
    const causes = await Promise.all(knocks.map((knock) => knock.then(() => undefined, explain)));
    throw (
      causes.find((cause) => cause?.kind === 'timed out') ?? causes[0] ?? new NetworkError('no such name')
    );
  }
}

/** The first two of a name's addresses, and one of each family. */
function sample(addresses: string[]): string[] {
  const ofEach = [
    addresses.find((address) => address.includes(':')),
    addresses.find((address) => !address.includes(':')),
  ];
  return addresses.filter((address, index) => index < 2 || ofEach.includes(address));
}

/** A refusal too comes from a machine that is up. */
async function tryPort(address: string, port: number, signal: AbortSignal): Promise<Sign> {
  await connectTo(address, port, signal).catch((error: unknown) => {
    if (explain(error).kind !== 'refused') throw error;
  });
  return { detail: 'answers TCP' };
}

async function tryPing(address: string, signal: AbortSignal): Promise<Sign> {
  const { reply, ms } = await ping(address, signal);
  if (reply !== 'answered') throw new NetworkError('timed out');
  return { detail: 'answers ping', ms };
}

import { once } from 'node:events';
import { connect as open, type Socket } from 'node:net';
import { codeOf } from '../errors.js';
import { NetworkError } from './cause.js';
import { onAbort, pause, until } from './deadline.js';
import type { Lookup } from './lookup.js';

// RFC 8305's head start for each address of a name.
const STAGGER = 250;

export interface Dialer {
  lookup: Lookup;
  /** Ends the attempt, and closes what it opened. */
  signal: AbortSignal;
  /** Lets a caller with many connections pace the costly part. */
  beforeHandshake?: () => Promise<void>;
}

/** The addresses of a host. Silence here is told apart from that of the host itself. */
export function addressesOf(host: string, { lookup, signal }: Dialer): Promise<string[]> {
  return until(signal, lookup(host)).catch((error: unknown) => {
    throw signal.aborted ? new NetworkError('name lookup failed', 'timed out') : error;
  });
}

/** Has a socket closed when the signal aborts, and keeps a late reset from being an uncaught error. */
export function tie<T extends Socket>(socket: T, signal: AbortSignal): T {
  // Node crashes if the socket under TLS is destroyed in the turn in which the handshake ends.
  onAbort(signal, () => setImmediate(() => socket.destroy()));
  return socket.on('error', () => undefined);
}

/** Connects to one address. */
export async function connectTo(address: string, port: number, signal: AbortSignal): Promise<Socket> {
  const socket = tie(open({ host: address, port }), signal);
  await until(signal, once(socket, 'connect'));
  return socket;
}

/**
 * Connects to whichever address of a host answers first. Node's own `autoSelectFamily` gives up each
 * attempt as it starts the next, which fails on a slow line.
 */
export async function connect(host: string, port: number, dialer: Dialer): Promise<Socket> {
  const attempts: Promise<Socket>[] = [];
  for (const address of await addressesOf(host, dialer)) {
    attempts.push(connectTo(address, port, dialer.signal));
    const early = await Promise.race([
      Promise.any(attempts).catch(() => undefined),
      pause(STAGGER, dialer.signal).then(() => undefined),
    ]);
    if (early) return early;
  }
  return Promise.any(attempts).catch((error: unknown) => {
    throw mostTelling((error as AggregateError).errors);
  });
}

/** A missing route for one family says less than what happened on the other. */
function mostTelling(errors: unknown[]): unknown {
  const withCode = (code: string): unknown => errors.find((error) => codeOf(error) === code);
  return withCode('ECONNREFUSED') ?? withCode('ETIMEDOUT') ?? errors[0];
}

/** Tries a port. A refusal too shows that something is there. */
export function knock(
  address: string,
  port: number,
  signal: AbortSignal,
): Promise<'open' | 'refused' | undefined> {
  return connectTo(address, port, signal).then(
    (socket) => {
      socket.destroy();
      return 'open';
    },
    (error: unknown) => (codeOf(error) === 'ECONNREFUSED' ? 'refused' : undefined),
  );
}

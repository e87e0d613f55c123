import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import { connect, createSecureContext, type TLSSocket } from 'node:tls';
import { NetworkError } from './cause.js';
import { type Dialer, tie } from './connect.js';
import { until } from './deadline.js';

const FAULTS: Record<string, string> = {
  CERT_HAS_EXPIRED: 'expired',
  CERT_NOT_YET_VALID: 'not valid yet',
  DEPTH_ZERO_SELF_SIGNED_CERT: 'self-signed',
  SELF_SIGNED_CERT_IN_CHAIN: 'unknown issuer',
  UNABLE_TO_GET_ISSUER_CERT: 'unknown issuer',
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: 'unknown issuer',
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: 'unknown issuer',
  ERR_TLS_CERT_ALTNAME_INVALID: 'made for another name',
};

// Reading the authorities is slow, so it is done once.
const secureContext = createSecureContext();

/** Starts TLS on a connection, and refuses a certificate that is not good for the host. */
export async function secure(
  socket: Socket,
  host: string,
  { signal, beforeHandshake }: Dialer,
): Promise<TLSSocket> {
  await until(signal, Promise.resolve(beforeHandshake?.()));
  if (socket.destroyed) throw new NetworkError('connection closed');
  const servername = isIP(host) ? undefined : host.replace(/\.$/, '');
  // The certificate is judged below, where its fault can be told from other failures.
  const secured = tie(
    connect({ socket, host, servername, secureContext, rejectUnauthorized: false }),
    signal,
  );
  await until(signal, once(secured, 'secureConnect'));
  if (secured.authorized) return secured;
  const code = String(secured.authorizationError);
  throw new NetworkError('bad certificate', FAULTS[code] ?? code.toLowerCase().replaceAll('_', ' '));
}

export function expiryOf(socket: TLSSocket): Date {
  return new Date(socket.getPeerX509Certificate()?.validTo ?? Number.NaN);
}

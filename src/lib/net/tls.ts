import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import { checkServerIdentity, connect, createSecureContext, type TLSSocket } from 'node:tls';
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

export interface Secured {
  socket: TLSSocket;
  expires: Date;
}

/** Starts TLS on a connection, and refuses a certificate that is not good for the host. */
export async function secure(
  plain: Socket,
  host: string,
  { signal, beforeHandshake }: Dialer,
): Promise<Secured> {
  await until(signal, Promise.resolve(beforeHandshake?.()));
  if (plain.destroyed) throw new NetworkError('connection closed');
  let validTo = '';
  const socket = connect({
    socket: plain,
    host,
    servername: isIP(host) ? undefined : host.replace(/\.$/, ''),
    secureContext,
    // The certificate is judged below, where its fault can be told from other failures.
    rejectUnauthorized: false,
    // Node has the certificate in hand here, so its date is noted on the way.
    checkServerIdentity(name, certificate) {
      validTo = certificate.valid_to;
      return checkServerIdentity(name, certificate);
    },
  });
  await until(signal, once(tie(socket, signal), 'secureConnect'));
  if (socket.authorized) return { socket, expires: new Date(validTo) };
  const code = String(socket.authorizationError);
  throw new NetworkError('bad certificate', FAULTS[code] ?? code.toLowerCase().replaceAll('_', ' '));
}

import { codeOf, messageOf } from '../errors.js';

const CAUSES: Record<string, string> = {
  ENOTFOUND: 'no such name',
  ENODATA: 'no such name',
  EAI_AGAIN: 'name lookup failed',
  EAI_FAIL: 'name lookup failed',
  ESERVFAIL: 'name lookup failed',
  ECONNREFUSED: 'refused',
  EREFUSED: 'refused',
  ETIMEDOUT: 'timed out',
  ETIMEOUT: 'timed out',
  ECANCELLED: 'timed out',
  ENETUNREACH: 'unreachable',
  EHOSTUNREACH: 'unreachable',
  ENETDOWN: 'unreachable',
  EHOSTDOWN: 'unreachable',
  EADDRNOTAVAIL: 'unreachable',
  EAFNOSUPPORT: 'unreachable',
  EACCES: 'prohibited',
  EPERM: 'prohibited',
  ECONNRESET: 'connection closed',
  EPIPE: 'connection closed',
};

/** Why a probe failed: a cause from a fixed set of words, and what more is known. */
export class NetworkError extends Error {
  constructor(
    readonly kind: string,
    readonly detail?: string,
  ) {
    super(detail ? `${kind}: ${detail}` : kind);
  }
}

/** Puts what a socket, the resolver, TLS or the HTTP parser threw into plain words. */
export function explain(error: unknown): NetworkError {
  if (error instanceof NetworkError) return error;
  const code = codeOf(error) ?? '';
  const known = CAUSES[code];
  if (known) return new NetworkError(known);
  if (code.startsWith('HPE_')) return new NetworkError('bad answer', 'not HTTP');
  if (code === 'ERR_SSL_WRONG_VERSION_NUMBER') return new NetworkError('bad answer', 'not TLS');
  const { reason } = error as { reason?: string };
  if (code.startsWith('ERR_SSL_') || code === 'EPROTO') return new NetworkError('TLS failed', reason);
  return new NetworkError('failed', messageOf(error));
}

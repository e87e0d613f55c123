import { getSystemErrorMap } from 'node:util';
import { codeOf, messageOf } from '../errors.js';
import { Failure } from '../../sdk/errors.js';

interface Details {
  /** Another try may work. */
  transient?: boolean;
  /** The HTTP status, or the one that an FTP reply amounts to. */
  status?: number;
  /** How many milliseconds the server asked us to wait. */
  retryAfter?: number;
}

/** Why one URL could not be had. The message does not name the URL. */
export class Fault extends Failure {
  constructor(
    message: string,
    readonly details: Details = {},
  ) {
    super(message);
  }
}

/** Thrown in place of following a redirect, for a caller that follows them itself. */
export class Redirect extends Fault {
  constructor(readonly target: URL) {
    super(`moved to ${target.href}`);
  }
}

const REDIRECT_LIMIT = 20;

/** Refuses a redirect that leads back into its chain, or makes it too long. */
export function assertMayFollow(chain: string[], target: string): void {
  if (chain.includes(target)) throw new Fault('redirect loop');
  if (chain.length > REDIRECT_LIMIT) throw new Fault(`more than ${REDIRECT_LIMIT} redirects`);
}

export function cutShort(): Fault {
  return new Fault('the connection was cut', { transient: true });
}

export function stalled(timeout: number): Fault {
  return new Fault(`timed out: nothing came for ${timeout / 1000}s`, { transient: true });
}

/** Whether the disk is at fault, so that every other download would fail too. */
export function isDiskFault(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EROFS'].includes(codeOf(error) ?? '');
}

/** What went wrong, without the call and the path that Node puts in a system error. */
export function plainReason(error: unknown): string {
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
}

/** Puts an error of a socket in plain words. One that is refused is tried again only if it `wasUp`. */
export function networkFault(error: unknown, wasUp: boolean): Fault {
  if (error instanceof Fault) return error;
  const cause: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const code = codeOf(cause) ?? '';
  if (code === 'ECONNRESET' || code === 'EPIPE') return cutShort();
  if (code === 'ENOTFOUND') return new Fault('no such host');
  if (code === 'EPROTO') return new Fault('the TLS handshake failed');
  const transient =
    ['ETIMEDOUT', 'EAI_AGAIN'].includes(code) || (wasUp && Object.hasOwn(cause as object, 'syscall'));
  return new Fault(plainReason(cause), { transient });
}

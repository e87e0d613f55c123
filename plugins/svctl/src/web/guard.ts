// Who may ask. There is no cookie: a browser would send it to every port of this host, and for any site.
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { UsageError } from '@myshell/sdk';
import type { MiddlewareHandler } from 'hono';

// Any port, since ssh may forward another to ours.
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

export function chooseToken(): string {
  const token = process.env.SVCTL_TOKEN || randomBytes(24).toString('base64url');
  if (!/^[\w.~-]{16,}$/.test(token))
    throw new UsageError('Expected SVCTL_TOKEN to be 16 or more letters, digits or any of "_.~-".');
  return token;
}

/** A browser that opens the page with a wrong token is shown `refusal`. */
export function guard(token: string, refusal: string): MiddlewareHandler {
  return async (context, next) => {
    const { host = '', origin, authorization = '', accept = '' } = context.req.header();
    // A site that points its own name at loopback shows in Host. Any other site shows in Origin.
    if (!LOOPBACK_HOST.test(host) || (origin !== undefined && origin !== `http://${host}`))
      return context.json({ error: 'Requests from other sites are refused.' }, 403);

    const given = /^Bearer +(.+)/i.exec(authorization)?.[1] ?? context.req.query('token') ?? '';
    if (!timingSafeEqual(digest(given), digest(token))) {
      const error = 'The token is missing or wrong. Use the address that "svctl serve" printed.';
      context.header('WWW-Authenticate', 'Bearer');
      const isPage = context.req.path === '/' && accept.includes('text/html');
      return isPage ? context.html(refusal, 401) : context.json({ error }, 401);
    }
    return next();
  };
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

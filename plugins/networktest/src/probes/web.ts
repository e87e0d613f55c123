import type { IncomingMessage } from 'node:http';
import { explain } from '@myshell/lib/net/cause';
import type { Dialer } from '@myshell/lib/net/connect';
import { firstOf } from '@myshell/lib/net/deadline';
import { get } from '@myshell/lib/net/get';
import { type Proxy, proxyFor } from '@myshell/lib/net/proxy';
import { portalIn } from './portal.js';

const BODY_LIMIT = 16_384;

export interface Visit {
  url: URL;
  proxy: Proxy | undefined;
  /** `error` is an HTTP status or a bad certificate: something answered. With `silent`, nothing did. */
  outcome: 'ok' | 'portal' | 'error' | 'silent';
  /** The status, the cause, or where to sign in. */
  detail: string;
}

const MOST_TELLING_FIRST: Visit['outcome'][] = ['portal', 'error', 'silent'];

/** The first visit that goes well, else the one that tells most. */
export async function probeWeb(urls: URL[], dialer: Dialer): Promise<Visit> {
  const visits = urls.map((url) => visit(url, proxyFor(url), dialer));
  const good = await firstOf(visits.map((made) => made.then((done) => done.outcome === 'ok' && done)));
  const rank = ({ outcome }: Visit): number => MOST_TELLING_FIRST.indexOf(outcome);
  return good ?? (await Promise.all(visits)).reduce((best, next) => (rank(next) < rank(best) ? next : best));
}

async function visit(url: URL, proxy: Proxy | undefined, dialer: Dialer): Promise<Visit> {
  try {
    const { status, response } = await get(url, proxy, dialer);
    const body = response.headers.location ? '' : await startOf(response);
    const portal = portalIn({ status, location: response.headers.location, body }, url);
    if (portal) return { url, proxy, outcome: 'portal', detail: portal };
    return { url, proxy, outcome: status < 400 ? 'ok' : 'error', detail: `HTTP ${status}` };
  } catch (error) {
    const { kind, message } = explain(error);
    return { url, proxy, outcome: /^bad |^TLS/.test(kind) ? 'error' : 'silent', detail: message };
  }
}

async function startOf(response: IncomingMessage): Promise<string> {
  let body = '';
  try {
    for await (const chunk of response.setEncoding('utf8')) {
      body += chunk as string;
      if (body.length >= BODY_LIMIT) break;
    }
  } catch {
    // A page that was cut short is judged by what came.
  }
  return body.slice(0, BODY_LIMIT);
}

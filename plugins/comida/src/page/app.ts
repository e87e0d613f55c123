import { createHash } from 'node:crypto';
import { Hono } from 'hono';
import type { Status } from '../status.js';
import { renderPage } from './page.js';
import { SCRIPT } from './script.js';
import { STYLE } from './style.js';

interface Source {
  status(): Status;
  readonly configBrokenSince: string | undefined;
}

const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The status page and its JSON. Nothing in it changes anything, or reads a file that a request names. */
export function statusApp(source: Source): Hono {
  const policy = `default-src 'none'; script-src ${hash(SCRIPT)}; style-src ${hash(STYLE)}; connect-src 'self'; img-src data:`;
  const app = new Hono();
  app
    .use(async (context, next) => {
      context.header('Content-Security-Policy', policy);
      context.header('X-Content-Type-Options', 'nosniff');
      context.header('Cache-Control', 'no-store');
      await next();
    })
    .get('/', async (context) =>
      context.html(
        await renderPage(source.status(), { live: true, configBrokenSince: source.configBrokenSince }),
      ),
    )
    .get('/status.json', (context) => context.json(source.status()))
    .get('*', (context) => context.text('Not found\n', 404))
    .all('*', (context) => context.text('This page is read-only\n', 405, { Allow: 'GET, HEAD' }));
  return app;
}

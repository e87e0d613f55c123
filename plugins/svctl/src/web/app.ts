import { codeOf, messageOf } from '@myshell/lib/errors';
import { Hono } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { ServiceError } from '../error.js';
import type { Service } from '../service.js';
import { guard } from './guard.js';
import type { Page } from './page.js';
import type { PendingOrders } from './pending.js';

/** How long a POST waits for the new state before it answers 202, in milliseconds. */
const PATIENCE = 3000;
const HTTP_STATUS: Record<string, ContentfulStatusCode> = { NOT_FOUND: 404, NO_SUPERVISOR: 503 };

interface Site {
  token: string;
  page: Page;
  pending: PendingOrders;
  /** All that may be seen or changed. A name in a URL is never taken as a path. */
  services: () => Service[];
}

export function createApp({ token, page, pending, services }: Site): Hono {
  const find = (name: string): Service => {
    const service = services().find((candidate) => candidate.name === name);
    if (!service) throw new ServiceError('NOT_FOUND', `There is no service "${name}".`);
    return service;
  };
  const report = async (service: Service): Promise<object> => {
    const status = await service.status();
    return { ...status, pending: pending.of(status) };
  };
  const app = new Hono();

  app.use(
    (context, next) => {
      context.header('Content-Security-Policy', page.policy);
      context.header('Cache-Control', 'no-store');
      context.header('Referrer-Policy', 'same-origin');
      context.header('X-Content-Type-Options', 'nosniff');
      return next();
    },
    guard(token, page.refusal),
  );

  app.get('/', (context) => context.html(page.html));
  app.get('/service/status', async (context) => {
    const describe = (service: Service): Promise<object> =>
      report(service).catch((error: unknown) => ({ name: service.name, error: messageOf(error) }));
    return context.json(await Promise.all(services().map(describe)));
  });
  app.get('/service/status/:name{.+}', async (context) =>
    context.json(await report(find(context.req.param('name')))),
  );

  for (const order of ['up', 'down', 'restart'] as const) {
    app.all(`/service/${order}/:name{.+}`, async (context) => {
      if (context.req.method !== 'POST') return context.json({ error: 'Use POST.' }, 405, { Allow: 'POST' });
      const service = find(context.req.param('name'));
      const status = await pending.give(service, order, PATIENCE);
      return status ? context.json(status) : context.json(await report(service), 202);
    });
  }

  app.notFound((context) => context.json({ error: 'There is no such route.' }, 404));
  app.onError((error, context) =>
    context.json({ error: messageOf(error) }, HTTP_STATUS[codeOf(error) ?? ''] ?? 500),
  );
  return app;
}

import type { Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { codeOf, messageOf } from './errors.js';
import { Failure } from '../sdk/errors.js';
import type { Hono } from 'hono';

export interface Serving {
  url: string;
  /** Stops listening, and cuts the connections that are open. */
  close: () => Promise<void>;
}

const REASONS: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Choose another with --port',
  EACCES: 'only root may use that port. Choose another with --port',
  EADDRNOTAVAIL: 'this host has no such address',
  ENOTFOUND: 'there is no such host',
};

/** Serves an app over HTTP. Port 0 picks a free one. */
export async function serve(app: Hono, { bind, port }: { bind: string; port: number }): Promise<Serving> {
  const server = createAdaptorServer({ fetch: app.fetch }) as Server;
  const host = isIPv6(bind) ? `[${bind}]` : bind;
  await new Promise<void>((resolve, reject) => {
    server.on('error', (error) => {
      const reason = REASONS[codeOf(error) ?? ''] ?? messageOf(error);
      reject(new Failure(`Cannot listen on ${host}:${port}: ${reason}.`));
    });
    // Node would take an empty address to mean every address.
    server.listen(port, bind || '127.0.0.1', resolve);
  });
  return {
    url: `http://${host || '127.0.0.1'}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

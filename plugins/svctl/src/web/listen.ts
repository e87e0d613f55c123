import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { codeOf } from '@myshell/lib/errors';
import { Failure } from '@myshell/sdk';
import type { Hono } from 'hono';

const LOOPBACK = '127.0.0.1';
const REASONS: Record<string, string> = { EADDRINUSE: 'is in use', EACCES: 'is for root only' };

export async function listen(app: Hono, port: number): Promise<{ origin: string; close: () => void }> {
  const answer = getRequestListener(app.fetch);
  const server = createServer((request, response) => void answer(request, response));
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    const reason = REASONS[codeOf(error) ?? ''];
    throw reason ? new Failure(`Port ${port} ${reason}. Choose another with --port.`) : error;
  });
  return {
    origin: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

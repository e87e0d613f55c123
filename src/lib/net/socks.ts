// The client's side of SOCKS5 (RFC 1928), with a user name and password (RFC 1929).
import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import { toNumber, widthOf } from './address.js';
import { NetworkError } from './cause.js';
import type { Endpoint } from './endpoint.js';
import type { Login } from './url.js';

const [NO_LOGIN, PASSWORD] = [0, 2];
const [IPV4, NAME, IPV6] = [1, 3, 4];
const REFUSALS: Record<number, string> = {
  2: 'prohibited',
  3: 'unreachable',
  4: 'unreachable',
  5: 'refused',
};

/** Has a proxy join this connection to a host, whose name the proxy looks up. */
export async function socksConnect(
  socket: Socket,
  { host, port }: Required<Endpoint>,
  login?: Login,
): Promise<void> {
  socket.write(Buffer.from(login ? [5, 2, NO_LOGIN, PASSWORD] : [5, 1, NO_LOGIN]));
  const [version, method] = await take(socket, 2);
  if (version !== 5) throw new NetworkError('bad answer', 'not SOCKS5');
  if (method === PASSWORD && login) {
    socket.write(Buffer.from([1, ...counted(login.user), ...counted(login.password)]));
    if ((await take(socket, 2))[1] !== 0) throw new NetworkError('login refused');
  } else if (method !== NO_LOGIN) throw new NetworkError('login needed');

  socket.write(Buffer.from([5, 1, 0, ...destination(host), port >> 8, port & 255]));
  const [, reply = 0, , type, first = 0] = await take(socket, 5);
  if (reply !== 0) throw new NetworkError(`cannot reach ${host}`, REFUSALS[reply]);
  // The rest of the proxy's own address, and its port.
  await take(socket, (type === NAME ? first : type === IPV4 ? 3 : 15) + 2);
}

function counted(text: string): number[] {
  return [Buffer.byteLength(text), ...Buffer.from(text)];
}

function destination(host: string): number[] {
  if (!isIP(host)) return [NAME, ...counted(host)];
  const digits = toNumber(host)
    .toString(16)
    .padStart(widthOf(host) / 4, '0');
  return [isIP(host) === 4 ? IPV4 : IPV6, ...Buffer.from(digits, 'hex')];
}

async function take(socket: Socket, count: number): Promise<number[]> {
  const bytes: number[] = [];
  const closed = new Promise((resolve) => socket.once('close', resolve));
  while (bytes.length < count) {
    const byte = socket.read(1) as Buffer | null;
    if (byte) bytes.push(...byte);
    else if (socket.destroyed) throw new NetworkError('connection closed');
    else await Promise.race([once(socket, 'readable'), closed]);
  }
  return bytes;
}

// Node's HTTP parser copies a body into new buffers, 64 KiB at a time, which doubles the cost of a fast
// download. A large body of known length needs no parser, so it is taken straight from the socket.
import type { Agent, ClientRequestArgs, IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { finished } from 'node:stream/promises';
import { networkFault } from './fault.js';

// A connection whose parser was passed by cannot be used again, which a small file would feel.
const LARGE = 4 * 1024 * 1024;
// Reading this much of an unwanted body is cheaper than a new connection.
const WORTH_DRAINING = 64 * 1024;

const buffer = Buffer.allocUnsafeSlow(256 * 1024);
/** For a socket, who may take its bytes before the parser. It tells whether it did. */
const taps = new WeakMap<Duplex, (piece: Buffer) => boolean>();

/** Makes an agent's sockets read into the one buffer, and offer what they read to `readBody` first. */
export function tapped<T extends Agent>(agent: T): T {
  const connect = agent.createConnection.bind(agent);
  agent.createConnection = (options) => {
    const callback = (size: number): boolean => {
      const piece = buffer.subarray(0, size);
      return taps.get(socket)?.(piece) === true || socket.push(Buffer.from(piece));
    };
    const socket = connect({ ...options, onread: { buffer, callback } } as ClientRequestArgs) as Duplex;
    return socket;
  };
  return agent;
}

export async function readBody(response: IncomingMessage, use: (piece: Buffer) => void): Promise<void> {
  const { socket, headers } = response;
  let left = headers['transfer-encoding'] ? NaN : Number(headers['content-length']);
  let refused: Error | undefined;
  const take = (piece: Buffer): void => {
    try {
      if (!refused) use(piece);
      left -= piece.length;
    } catch (error) {
      refused = error as Error;
      response.destroy();
    }
  };
  response.on('data', take);
  if (left > LARGE) {
    taps.set(socket, (piece) => {
      // What is on its way through the parser must come first.
      if (response.complete || response.readableLength + socket.readableLength > 0) return false;
      take(piece.subarray(0, left));
      if (left === 0) response.destroy();
      return true;
    });
  }
  await finished(response).catch((error: unknown) => {
    if (left !== 0) throw refused ?? networkFault(error, true);
  });
  taps.delete(socket);
  if (refused) throw refused;
}

export function discardBody(response: IncomingMessage): void {
  let size = 0;
  response.on('data', (piece: Buffer) => {
    if ((size += piece.length) > WORTH_DRAINING) response.destroy();
  });
}

import type { IncomingMessage } from 'node:http';
import type { Transform } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { codeOf } from '../errors.js';
import { cutShort, Fault, networkFault } from './fault.js';

// Reading this much of an unwanted body is cheaper than a new connection.
const WORTH_DRAINING = 64 * 1024;

const DECODERS = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);

/**
 * What unpacks a body that the server has compressed unasked. Some servers say the same of a file that is
 * compressed by nature, and that one stays as it is. `name` is the file's.
 */
export function decoderFor({ headers }: IncomingMessage, name: string): (() => Transform) | undefined {
  const encoding = headers['content-encoding']?.trim().toLowerCase() ?? '';
  const isPackedFile = encoding.endsWith('gzip')
    ? /\.(gz|tgz|svgz)$/i.test(name) || /^application\/(x-)?g(un)?zip\b/i.test(headers['content-type'] ?? '')
    : /\.br$/i.test(name);
  return isPackedFile ? undefined : DECODERS.get(encoding);
}

export async function readBody(
  response: IncomingMessage,
  use: (piece: Buffer) => void,
  decoder?: Transform,
): Promise<void> {
  const body = decoder ? response.on('error', (error) => decoder.destroy(error)).pipe(decoder) : response;
  let refused: Error | undefined;
  body.on('data', (piece: Buffer) => {
    try {
      if (!refused) use(piece);
    } catch (error) {
      refused = error as Error;
      body.destroy();
    }
  });
  await finished(body).catch((error: unknown) => {
    response.destroy();
    throw refused ?? faultOf(error);
  });
  if (refused) throw refused;
}

function faultOf(error: unknown): Fault {
  const code = codeOf(error) ?? '';
  if (code === 'Z_BUF_ERROR') return cutShort();
  if (/^(Z_|ERR__ERROR_)/.test(code))
    return new Fault('the server says that it is compressed, and it is not');
  return networkFault(error, true);
}

export function discardBody(response: IncomingMessage): void {
  let size = 0;
  response.on('data', (piece: Buffer) => {
    if ((size += piece.length) > WORTH_DRAINING) response.destroy();
  });
}

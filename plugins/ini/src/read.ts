import { createReadStream, statSync } from 'node:fs';
import { fsPath } from '@myshell/lib/bytes';
import { MIB, readBytes } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';
import { chooseDialect } from './dialects/choose.js';
import type { Document } from './document.js';
import { warnOfHiddenHeaders } from './doubts.js';
import { decode, type Decoded } from './encoding.js';
import { parse } from './parse.js';

export const LIMIT = 8 * MIB;

/** Reads a file, a pipe, or stdin for `-`. */
export async function readDocument(file: string, dialect?: string): Promise<Document> {
  const name = file === '-' ? 'stdin' : file;
  const { text } = decodeOrRefuse(await bytesOf(file, name), name);
  const document = parse(text, name, chooseDialect(file, dialect));
  if (dialect === undefined) warnOfHiddenHeaders(document);
  return document;
}

export function decodeOrRefuse(bytes: Buffer, file: string): Decoded {
  const decoded = decode(bytes);
  if (!decoded) throw new Failure(`${file} is not text. If it is UTF-16, save it with a byte order mark.`);
  return decoded;
}

async function bytesOf(file: string, name: string): Promise<Buffer> {
  if (file === '-' || file === '/dev/stdin') return drain(process.stdin, name);
  const stats = statSync(fsPath(file));
  if (stats.isFIFO() || stats.isCharacterDevice()) return drain(createReadStream(fsPath(file)), name);
  return readBytes(file, LIMIT) ?? Buffer.of();
}

async function drain(stream: AsyncIterable<Buffer>, name: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > LIMIT) throw new Failure(`${name} is larger than the limit of ${LIMIT / MIB} MiB.`);
  }
  return Buffer.concat(chunks);
}

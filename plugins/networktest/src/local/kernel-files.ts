import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { MIB } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';
import { OUTPUT_LIMIT } from '../ask.js';
import type { Interface } from './model.js';

/** A file of /proc or /sys, whose size shows only as it is read. Undefined where it is missing or hidden. */
export function kernelFile(file: string): string | undefined {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(65_536);
  let size = 0;
  try {
    const descriptor = openSync(file, 'r');
    for (let count; size <= OUTPUT_LIMIT && (count = readSync(descriptor, buffer)) > 0; size += count) {
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    }
    closeSync(descriptor);
  } catch {
    return undefined;
  }
  if (size > OUTPUT_LIMIT)
    throw new Failure(`${file} is larger than the limit of ${OUTPUT_LIMIT / MIB} MiB.`);
  return Buffer.concat(chunks).toString();
}

export function kindOf(name: string, loopback: boolean): Interface['kind'] {
  if (loopback) return 'loopback';
  // macOS has no /sys, and numbers its Ethernet and Wi-Fi ports alike.
  return existsSync(`/sys/class/net/${name}/device`) || /^en\d+$/.test(name) ? 'hardware' : 'virtual';
}

/** Loopback and tunnels have zeros, or an IP address, in its place. */
export function macOf(text = ''): string | null {
  return /^([\da-f]{2}:){5}[\da-f]{2}$/i.test(text) && /[^0:]/.test(text) ? text.toLowerCase() : null;
}

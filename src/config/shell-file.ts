import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fillSlots, type Slots, withoutComments } from '../lib/slots.js';
import { packageRoot } from './paths.js';

/** The code of a file under shell/, with its slots filled. The sections of an init use `Target.code` instead. */
export function shellFile(path: string, slots: Slots = {}): string {
  const text = readFileSync(join(packageRoot, 'shell', path), 'utf8');
  return fillSlots(withoutComments(text), slots).trimEnd();
}

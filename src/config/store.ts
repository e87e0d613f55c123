import { statSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomic } from '../lib/atomic.js';
import { digest } from '../lib/digest.js';

/** Stores a file under a name that its content decides, so that running shells keep what they started with. */
export function keep(dir: string, name: string, content: string | Buffer): string {
  const file = join(dir, `${digest(content).slice(0, 12)}-${name}`);
  if (statSync(file, { throwIfNoEntry: false })?.size !== Buffer.byteLength(content))
    writeAtomic(file, content, { mode: 0o600 });
  return file;
}

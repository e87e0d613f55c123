import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { signalStatus } from '@myshell/lib/interrupt';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs work with a private folder, which goes afterwards, also at Ctrl-C. */
export async function withScratch<T>(work: (dir: string) => Promise<T>): Promise<T> {
  const dir = mkdtempSync(join(tmpdir(), 'myshell-dotfiles-'));
  const remove = (): void => rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  const end = (signal: NodeJS.Signals): never => process.exit(signalStatus(signal));
  process.on('exit', remove);
  for (const signal of SIGNALS) process.on(signal, end);
  try {
    return await work(dir);
  } finally {
    remove();
    process.off('exit', remove);
    for (const signal of SIGNALS) process.off(signal, end);
  }
}

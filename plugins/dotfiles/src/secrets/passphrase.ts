import { Writable } from 'node:stream';
import type { Passphrases } from './keyring.js';

let given: string | undefined;

/** Takes MYSHELL_PASSPHRASE out of the environment, so that no script, editor or ssh inherits it. */
export function passphrases(): Passphrases {
  given ??= process.env.MYSHELL_PASSPHRASE || undefined;
  delete process.env.MYSHELL_PASSPHRASE;
  return { given, ask: process.stdin.isTTY && process.stderr.isTTY ? askUnseen : undefined };
}

async function askUnseen(question: string): Promise<string> {
  const { createInterface } = await import('node:readline');
  const nowhere = new Writable({ write: (_piece, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output: nowhere, terminal: true, historySize: 0 });
  process.stderr.write(question);
  const answer = await new Promise<string | undefined>((resolve) => {
    lines.once('line', resolve).once('close', () => resolve(''));
    // The terminal is raw, so Ctrl-C comes as a key.
    lines.once('SIGINT', () => resolve(undefined));
  });
  lines.close();
  process.stderr.write('\n');
  return answer ?? process.exit(130);
}

import { openSync } from 'node:fs';
import { ReadStream } from 'node:tty';

/** Asks on the terminal, without echo, even when stdin is a pipe. Gives undefined where there is none. */
export async function askPassword(prompt: string, signal: AbortSignal): Promise<string | undefined> {
  const terminal = process.stderr.isTTY && !signal.aborted ? openTerminal() : undefined;
  if (!terminal) return undefined;
  terminal.setRawMode(true).setEncoding('utf8');
  process.stderr.write(prompt);
  const password = await new Promise<string | undefined>((resolve) => {
    let typed: string[] = [];
    const giveUp = (): void => resolve(undefined);
    signal.addEventListener('abort', giveUp);
    terminal.on('end', giveUp).on('error', giveUp);
    terminal.on('data', (keys: string) => {
      for (const key of keys) {
        if (key === '\r' || key === '\n') resolve(typed.join('') || undefined);
        else if (key === '\x03') process.kill(process.pid, 'SIGINT');
        else if (key === '\x04') giveUp();
        else if (key === '\x15') typed = [];
        else if (key === '\x7f' || key === '\b') typed.pop();
        else typed.push(key);
      }
    });
  });
  terminal.setRawMode(false).destroy();
  process.stderr.write('\n');
  return password;
}

function openTerminal(): ReadStream | undefined {
  try {
    return new ReadStream(openSync('/dev/tty', 'r'));
  } catch {
    return undefined;
  }
}

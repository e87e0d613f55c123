import { isIP } from 'node:net';
import { createInterface } from 'node:readline';
import { NetworkError } from './cause.js';
import { onAbort } from './deadline.js';

/** Gives the addresses of a name, in the order in which to try them. An address gives itself. */
export type Lookup = (name: string) => Promise<string[]>;

type Answer = [name: string, addresses: string[] | null, code?: string];

// After one lost packet the C library waits five seconds, which is longer than any check.
const RETRY_AFTER = 1000;

const CHILD = `
const answer = (...words) => console.log(JSON.stringify(words));
readline.createInterface({ input: process.stdin }).on('line', (name) =>
  dns.promises.lookup(name, { all: true }).then(
    (found) => answer(name, found.map(({ address }) => address)),
    (error) => answer(name, null, error.code),
  ),
);`;

/**
 * Looks names up as every other program does, each once, until the signal aborts. getaddrinfo cannot be
 * cancelled: on a dead name server it would hold Node's few threads, and its exit, for ten seconds or more.
 * So it runs in a child, which can be killed. This resolves when that child is ready.
 */
export async function systemLookup(signal: AbortSignal, atOnce: number): Promise<Lookup> {
  const { execa } = await import('execa');
  // libuv lets lookups take half of its threads, and a name may be asked twice.
  const threads = String(Math.min(4 * atOnce, 1024));
  const env = { UV_THREADPOOL_SIZE: threads, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };
  const child = execa(process.execPath, ['-e', CHILD], {
    env,
    buffer: false,
    stderr: 'ignore',
    reject: false,
  });
  onAbort(signal, () => child.kill('SIGKILL'));
  const ended = child.then(() =>
    Promise.reject(new NetworkError('name lookup failed', 'the resolver ended')),
  );

  const waiting = new Map<string, (answer: Answer) => void>();
  createInterface({ input: child.stdout }).on('line', (line) => {
    const answer = JSON.parse(line) as Answer;
    waiting.get(answer[0])?.(answer);
  });

  async function ask(name: string): Promise<string[]> {
    const answer = new Promise<Answer>((resolve) => waiting.set(name, resolve));
    const send = (): boolean => child.stdin.write(`${name}\n`);
    send();
    const retry = setTimeout(send, RETRY_AFTER);
    const [, addresses, code] = await Promise.race([answer, ended]).finally(() => clearTimeout(retry));
    if (!addresses) throw Object.assign(new Error(code), { code });
    return addresses;
  }

  // An address comes straight back, which shows that the child has started.
  await ask('::');
  const answers = new Map<string, Promise<string[]>>();
  return (name) => {
    if (isIP(name)) return Promise.resolve([name]);
    const answer = answers.get(name) ?? ask(name);
    answers.set(name, answer);
    return answer;
  };
}

import { knock } from '@myshell/lib/net/connect';
import { firstOf } from '@myshell/lib/net/deadline';
import type { Endpoint } from '@myshell/lib/net/endpoint';
import { ping } from '@myshell/lib/net/ping';

const PORTS = [443, 80, 53];

export interface Reached {
  address: string;
  by: string;
}

/** The first of some addresses to answer a ping or a connection. */
export function probeInternet(targets: Endpoint[], signal: AbortSignal): Promise<Reached | undefined> {
  return firstOf(
    targets.map(async (target) => {
      const by = await reach(target, signal);
      return by === undefined ? undefined : { address: target.host, by };
    }),
  );
}

async function reach({ host, port }: Endpoint, signal: AbortSignal): Promise<string | undefined> {
  const knocks = (port ? [port] : PORTS).map(async (number) => ({
    number,
    reply: await knock(host, number, signal),
  }));
  const opened = knocks.map((tried) =>
    tried.then(({ number, reply }) => reply === 'open' && `tcp ${number}`),
  );
  const echo = ping(host, signal);
  const answer = await firstOf([...opened, echo.then(({ reply }) => reply === 'answered' && 'ping')]);
  if (answer) return answer;
  // Firewalls refuse in the name of others. So a refusal counts only where no port was promised to be
  // open, and nothing on the way turned the ping back.
  const refused = (await Promise.all(knocks)).some(({ reply }) => reply === 'refused');
  return refused && !port && (await echo).reply !== 'rejected' ? 'tcp reset' : undefined;
}

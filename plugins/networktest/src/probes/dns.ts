import { Resolver } from 'node:dns/promises';
import { isIP } from 'node:net';
import { explain } from '@myshell/lib/net/cause';
import { firstOf, onAbort, pause, until } from '@myshell/lib/net/deadline';
import type { Lookup } from '@myshell/lib/net/lookup';

// How long the system's resolver has to itself, before a name server's own answer is taken.
const HEAD_START = 800;
// The C library asks no more.
const SERVER_LIMIT = 3;

export interface ServerReply {
  server: string;
  /** Why it gave no address; undefined if it gave one. */
  cause: string | undefined;
}

export interface DnsFindings {
  /** The name that was resolved, if any was. */
  name: string | undefined;
  /** The replies that were in by then. */
  replies: ServerReply[];
}

/**
 * The system's resolver, backed up by asking each name server at once. The system asks them in turn, so
 * one that is dead hides a second that works for five seconds.
 */
export function backedLookup(system: Lookup, servers: string[], signal: AbortSignal): Lookup {
  return async (name) => {
    if (isIP(name)) return [name];
    const backUp = async (): Promise<string[]> => {
      await pause(HEAD_START, signal);
      const asked = servers.slice(0, SERVER_LIMIT).map((server) => askServer(server, name, signal));
      return (await firstOf(asked)) ?? system(name);
    };
    return Promise.race([system(name), backUp()]);
  };
}

export async function probeDns(
  names: string[],
  servers: string[],
  lookup: Lookup,
  signal: AbortSignal,
): Promise<DnsFindings> {
  const replies = servers
    .slice(0, SERVER_LIMIT)
    .map((server): ServerReply => ({ server, cause: 'timed out' }));
  const asked = replies.map(async (reply) => {
    reply.cause = await Promise.any(names.map((name) => askServer(reply.server, name, signal))).then(
      () => undefined,
      (error: unknown) => explain((error as AggregateError).errors[0]).message,
    );
  });
  const name = await firstOf(names.map((wanted) => until(signal, lookup(wanted)).then(() => wanted)));
  if (!name) await Promise.all(asked);
  return { name, replies };
}

async function askServer(server: string, name: string, signal: AbortSignal): Promise<string[]> {
  signal.throwIfAborted();
  const resolver = new Resolver({ timeout: 1000, tries: 4 });
  resolver.setServers([server]);
  const queries = [resolver.resolve4(name), resolver.resolve6(name)];
  onAbort(signal, () => resolver.cancel());
  const outcomes = await Promise.allSettled(queries);
  const addresses = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
  return addresses.length > 0 ? addresses : Promise.race(queries);
}

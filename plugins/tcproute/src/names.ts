import { Resolver } from 'node:dns/promises';
import { codeOf } from '@myshell/lib/errors';
import type { Hop } from './hops.js';

const LIMIT = 1000;

/**
 * Gives a function that fills in the names of a hop's routers. traceroute would do it, but waits ten seconds
 * a hop where DNS is down. This waits one second, and gives up for good after the second silence.
 */
export function hopNamer(): (hop: Hop) => Promise<void> {
  const resolver = new Resolver({ timeout: LIMIT, tries: 1 });
  const names = new Map<string, Promise<string | null>>();
  let silences = 0;

  async function nameOf(address: string): Promise<string | null> {
    if (silences >= 2) return null;
    const timer = setTimeout(() => resolver.cancel(), LIMIT);
    const start = performance.now();
    try {
      return (await resolver.reverse(address))[0] ?? null;
    } catch (error) {
      if (codeOf(error) === 'ECANCELLED' || performance.now() - start > LIMIT / 2) silences++;
      return null;
    } finally {
      clearTimeout(timer);
    }
  }

  return async ({ probes }) => {
    for (const { address } of probes) if (address && !names.has(address)) names.set(address, nameOf(address));
    for (const probe of probes) probe.name ??= (await names.get(probe.address ?? '')) ?? null;
  };
}

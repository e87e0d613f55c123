import { isIP } from 'node:net';
import { endpointOf } from '@myshell/lib/net/endpoint';
import { type Lookup, systemLookup } from '@myshell/lib/net/lookup';
import { proxyFor } from '@myshell/lib/net/proxy';
import type { Target } from './targets.js';

/** Loads what these targets need, and only that, before any of their clocks starts. */
export async function prepare(targets: Target[], signal: AbortSignal): Promise<Lookup> {
  const names = new Set(targets.map(firstStop).filter((host) => !isIP(host)));
  const [lookup] = await Promise.all([
    names.size > 0 ? systemLookup(signal, names.size) : (address: string) => Promise.resolve([address]),
    targets.some(({ kind }) => kind === 'http') && import('@myshell/lib/net/get'),
    targets.some(usesTls) && import('@myshell/lib/net/tls'),
  ]);
  return lookup;
}

function firstStop(target: Target): string {
  return target.kind === 'http' ? (proxyFor(target.url) ?? endpointOf(target.url)).host : target.host;
}

function usesTls(target: Target): boolean {
  return target.kind === 'http' ? target.url.protocol === 'https:' : target.kind === 'tls';
}

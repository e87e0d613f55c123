import { hostName, shortName } from './paths.js';
import type { Config } from './load.js';
import type { HostSettings } from './schema.js';

/** One value of a setting. The first case whose pattern matches the host holds; the last has no pattern. */
export interface Case<T> {
  pattern?: string;
  value: T | null;
}

/** How a setting depends on the host. `pick` gives null where a layer removes it, undefined where it is silent. */
export function casesOf<T>(config: Config, pick: (layer: HostSettings) => T | null | undefined): Case<T>[] {
  const local = pick(config.local.settings);
  if (local !== undefined) return [{ value: local }];
  const cases = config.hosts.flatMap(([pattern, settings]) => {
    const value = pick(settings);
    return value === undefined ? [] : [{ pattern, value }];
  });
  return [...cases.reverse(), { value: pick(config.shared.settings) ?? null }];
}

/** A pattern as alternating literal text and wildcards (`*`, `?`, `[a-z]`), starting with text. */
export function patternPieces(pattern: string): string[] {
  return pattern.split(/([*?]|\[!?[\w.-]+\])/);
}

/** Whether a `hosts` pattern holds here. The init makes the same test in shell code. */
export function matchesHost(pattern: string | undefined, host: string = hostName()): boolean {
  if (pattern === undefined) return true;
  if (/^os:/i.test(pattern))
    return process.platform.replace('sunos', 'solaris').startsWith(pattern.slice(3).toLowerCase());
  const source = patternPieces(pattern).map((piece, index) =>
    index % 2 ? piece.replace('*', '.*').replace('?', '.').replace('[!', '[^') : piece.replace(/\W/g, '\\$&'),
  );
  try {
    const regex = new RegExp(`^${source.join('')}$`, 's');
    return regex.test(host) || regex.test(shortName(host));
  } catch {
    // A range that runs backwards matches nothing.
    return false;
  }
}

export function valueHere<T>(cases: Case<T>[]): T | null {
  return cases.find(({ pattern }) => matchesHost(pattern))?.value ?? null;
}

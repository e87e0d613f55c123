// The sites of the config, and which one is meant.
import { isAbsolute, posix, resolve } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { expandHome, home } from '@myshell/lib/home';
import { didYouMean } from '@myshell/lib/nearest';
import { isSshName } from '@myshell/lib/ssh';
import { UsageError } from '@myshell/sdk';
import * as v from 'valibot';

const text = v.pipe(v.string(), v.regex(/^[^\0\n]+$/, 'expected one line of text'));
// YAML reads a folder named 2024 as a number.
const name = v.union([text, v.pipe(v.number(), v.transform(String))]);
const listOf = (item: v.GenericSchema<unknown, string>): v.GenericSchema<unknown, string[]> =>
  v.pipe(
    v.unknown(),
    v.transform((value) => (Array.isArray(value) ? (value as unknown[]) : [value])),
    v.array(item),
  );

const location = v.pipe(
  name,
  v.transform((path) => posix.join('.', path).replace(/\/$/, '')),
  v.check((path) => !/^\.\.(?:\/|$)/.test(path), 'expected a path inside the site'),
);

export const siteSchema = v.strictObject({
  host: v.pipe(v.string(), v.check(isHost, 'expected the name of a host; its port has a key of its own')),
  user: v.optional(name),
  port: v.optional(
    v.pipe(
      v.union([v.number(), v.pipe(v.string(), v.digits(), v.transform(Number))]),
      v.check(
        (port) => Number.isInteger(port) && port > 0 && port < 65_536,
        'expected a port from 1 to 65535',
      ),
    ),
  ),
  local: text,
  remote: text,
  // An empty list must not send everything.
  locations: v.optional(v.pipe(listOf(location), v.minLength(1, 'expected a location, or no such key'))),
  exclude: v.optional(listOf(name)),
  allow: v.optional(listOf(location)),
});

export const settingsSchema = v.strictObject({ sites: v.optional(v.record(v.string(), siteSchema), {}) });

export type SiteSettings = v.InferOutput<typeof siteSchema>;

export interface Site extends SiteSettings {
  name: string;
}

/** The site with this name; without one, the only site, or the one whose folder the user is in. */
export function chooseSite(sites: Record<string, SiteSettings>, wanted: string | undefined): Site {
  const all = Object.entries(sites).map(([name, site]) => ({ ...site, name, local: localPath(site.local) }));
  const names = Object.keys(sites);
  if (all.length === 0) throw new UsageError('There is no site yet. Make one with "sitesync add".');
  const chosen = wanted === undefined ? implied(all) : all.find(({ name }) => name === wanted);
  if (chosen) return chosen;
  if (wanted === undefined) throw new UsageError(`Expected a site: ${names.join(', ')}.`);
  throw new UsageError(`There is no site "${wanted}".${didYouMean(wanted, names)}`);
}

/** The remote path as rsync and cd take it: relative to the home, unless it is absolute. */
export function remotePath({ remote }: Site): string {
  const path = remote.replace(/^~(?:\/+|$)/, './');
  return isAbsolute(path) || path.startsWith('./') ? path : `./${path}`;
}

function implied(sites: Site[]): Site | undefined {
  if (sites.length === 1) return sites[0];
  const around = sites.filter(({ local }) => `${process.cwd()}/`.startsWith(`${followLinks(local)}/`));
  const [nearest, second] = around.sort((a, b) => b.local.length - a.local.length);
  // Staging and production often share a folder, and a guess between them is not safe.
  return nearest && second && followLinks(second.local) === followLinks(nearest.local) ? undefined : nearest;
}

function localPath(path: string): string {
  return resolve(home(), expandHome(path));
}

function isHost(host: string): boolean {
  return isSshName(host) && !/^[^:]*:[^:]*$|\//.test(host);
}

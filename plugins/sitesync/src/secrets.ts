// What a web server should never be handed: it would serve these to anyone who asks.
import { paint } from '@myshell/lib/color';
import { printable } from '@myshell/lib/text';
import type { Change } from './itemized.js';
import type { Site } from './sites.js';

const PRIVATE =
  /^(?:.*?\/)??(?:\.(?:git|hg|svn|ssh|aws)\/|(?:\.env(?:\.(?!example$|sample$|dist$|template$)[^/]+)?|\.envrc|\.netrc|\.npmrc|\.git-credentials|id_(?:rsa|ecdsa|ed25519))$)/s;

/**
 * The private files and folders among what would be sent, each folder once. One that the site's `locations` or
 * `allow` name is meant to go.
 */
export function privatePaths(changes: Change[], { locations = [], allow = [] }: Site): string[] {
  const meant = new Set([...locations, ...allow]);
  const found = changes.flatMap(
    ({ change, path }) => (change !== 'deleted' && PRIVATE.exec(path)?.[0]) || [],
  );
  return [...new Set(found)].filter((path) => !meant.has(path.replace(/\/$/, '')));
}

export function warnOfPrivate(paths: string[], { name }: Site): void {
  const lines = [
    `${paint('yellow', 'sitesync:', process.stderr)} This deploys ${printable(paths.join(', '))}, which a web server may hand to anyone.`,
    `List each under "exclude", or under "allow" if it is meant to go, in plugins.sitesync.sites.${printable(name)}.`,
  ];
  process.stderr.write(`${lines.join('\n')}\n`);
}

// A hook outlives the folder of this Node's version: Homebrew and nvm remove it at an upgrade.
import { join } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { isExecutable, searchPath } from '@myshell/lib/programs';
import { quote } from '@myshell/lib/quote';

const USUAL = ['/opt/homebrew/bin/node', '/usr/local/bin/node', '/usr/bin/node'];

/** Shell words for where a Node may be, best first: this one, links to it, other versions beside it, any. */
export function nodePlaces(node = process.execPath): string[] {
  const others = [
    node.replace(/\/Cellar\/([^/]+)\/[^/]+\//, '/opt/$1/'),
    ...searchPath().map((dir) => join(dir, 'node')),
  ];
  // fnm makes a link for each terminal, which goes with that.
  const links = others.filter(
    (path) => !path.includes('fnm_multishells') && isExecutable(path) && followLinks(path) === node,
  );
  const [, above, below] = /^(.*\/)v?\d+\.\d+\.\d+[^/]*(\/.*)$/.exec(node) ?? [];
  const siblings = above && below ? [`${quote(above)}*${quote(below)}`] : [];
  return [...new Set([...[node, ...links].map(quote), ...siblings, '"$(command -v node)"', ...USUAL])];
}

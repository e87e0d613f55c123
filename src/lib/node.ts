// Which Nodes myshell runs on, and where to find one once the folder of this version is gone.
import { join } from 'node:path';
import { followLinks } from './atomic.js';
import { isExecutable, searchPath } from './programs.js';
import { quote } from './quote.js';

/** Node 21, and 22 before 22.3, lack `process.getBuiltinModule`. bin/check-node.js says the same. */
export const NODE_RANGE = '^20.19 || >=22.3';

/** The same for a shell's `case`, on what `node --version` prints. */
export const NODE_PATTERNS =
  'v20.19.* | v20.[2-9][0-9].* | v22.[3-9].* | v22.[1-9][0-9].* | v2[3-9].* | v[3-9][0-9].*';

const SYSTEM_FOLDERS = ['/opt/homebrew/bin', '/usr/local/bin', '/usr/bin'];

/** Links to this Node that an upgrade moves along, such as Homebrew's `opt/node/bin/node`. */
export function lastingNodes(node = process.execPath): string[] {
  const brewed = node.replace(/\/Cellar\/([^/]+)\/[^/]+\//, '/opt/$1/');
  // fnm makes a link for each terminal, which goes with that.
  const onPath = [...searchPath(), ...SYSTEM_FOLDERS].filter((dir) => !dir.includes('fnm_multishells'));
  return [...new Set([brewed, ...onPath.map((dir) => join(dir, 'node'))])].filter(
    (path) => path !== node && isExecutable(path) && followLinks(path) === followLinks(node),
  );
}

/** Shell words for the places where a successor of this Node may be, best first. */
export function nodeCandidates(node = process.execPath): string[] {
  // nvm, fnm, asdf, mise and their kin keep each version in a folder of that name, side by side.
  const [, above, below] = /^(.*\/)v?\d+\.\d+\.\d+[^/]*(\/.*)$/.exec(node) ?? [];
  return [
    ...lastingNodes(node).map(quote),
    ...(above && below ? [`${quote(above)}*${quote(below)}`] : []),
    '"$(command -v node)"',
    ...SYSTEM_FOLDERS.map((dir) => join(dir, 'node')),
  ];
}

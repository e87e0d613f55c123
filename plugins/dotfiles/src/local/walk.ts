import { readdirSync, readFileSync } from 'node:fs';
import { MIB } from '@myshell/lib/read';
import { secretIn } from '@myshell/lib/secrets';
import { Failure } from '@myshell/sdk';
import { MANIFEST } from '../archive/manifest.js';
import { MAX_FILE_SIZE, MAX_FILES } from '../limits.js';
import { liveName, whyBarred } from '../names.js';
import { isTracked } from '../rules.js';
import { isAuthorizedKeys, ONLY_WHEN_NAMED, privateHalfOf, STAYS_WITH_KEY } from '../secrets/ssh.js';
import type { Tree } from './tree.js';

export interface Found {
  files: Set<string>;
  /** What can never travel, and why. */
  barred: Map<string, string>;
}

export const LITTER = "an editor's or the system's litter";
const LITTER_NAME =
  /(^|\/)([^/]*(~|\.orig|\.rej)|\.[^/]*\.sw[a-p]|#[^/]*#|\.#[^/]*|\.nfs[\da-f]{8,}|\.DS_Store|Thumbs\.db|[Dd]esktop\.ini|\.netrwhist|__pycache__)$/;

export function isLitter(name: string): boolean {
  return LITTER_NAME.test(name);
}

/** The files at and below some names, less what was forgotten and what is `known` to be a file already. */
export function walk(tree: Tree, starts: string[], known: ReadonlySet<string> = new Set()): Found {
  const found: Found = { files: new Set(), barred: new Map() };
  const visit = (name: string, above: string[]): void => {
    if (known.has(name)) return;
    if (name === MANIFEST || tree.places.isReserved(name) || !isTracked(tree.rules, name)) return;
    if (tree.layout.results.has(name)) return;
    const reason = whyBarred(name) ?? (isLitter(name) && !tree.rules.has(name) ? LITTER : undefined);
    if (reason) return void found.barred.set(name, reason);
    const stats = tree.stat(name);
    if (!stats) return;
    const identity = `${stats.dev}:${stats.ino}`;
    if (stats.isFile() || stats.isSymbolicLink()) found.files.add(name);
    else if (!stats.isDirectory()) found.barred.set(name, 'no file or link');
    else if (above.includes(identity)) found.barred.set(name, 'a loop of links');
    else
      for (const child of readdirSync(tree.places.pathOf(name)))
        visit(`${name}/${child}`, [...above, identity]);
    if (found.files.size + known.size > MAX_FILES)
      throw new Failure(`More than ${MAX_FILES} files would travel. Forget a folder that need not.`);
  };
  for (const start of starts) visit(start, []);
  return found;
}

export const TOO_LARGE = `over ${MAX_FILE_SIZE / MIB} MiB`;

/** Why a file's present content may not leave this host. */
export function whyHeld(tree: Tree, name: string): string | undefined {
  const isNamed = tree.rules.has(liveName(name));
  if (isAuthorizedKeys(name) && !isNamed) return ONLY_WHEN_NAMED;
  const key = privateHalfOf(name);
  if (key && !isNamed && tree.holdsPrivateKey(key) && (!isTracked(tree.rules, key) || whyHeld(tree, key)))
    return STAYS_WITH_KEY;

  const stats = tree.stat(name);
  if (!stats?.isFile()) return undefined;
  if (stats.size > MAX_FILE_SIZE) return TOO_LARGE;
  if (tree.rules.get(name) === 'force' || tree.layout.formOf(name).secret) return undefined;
  return secretIn(liveName(name), readFileSync(tree.places.pathOf(name)));
}

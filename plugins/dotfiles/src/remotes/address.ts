import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expandHome, tildify } from '@myshell/lib/home';
import { UsageError } from '@myshell/sdk';

const ARCHIVE = 'cfg.tar.gz';

export interface Address {
  kind: 'folder' | 'ssh' | 'http' | 'ftp' | 'git';
  /** The archive or the repository: a path, a URL or `host:path`. */
  location: string;
  /** As it goes into the config. */
  spelled: string;
  /** As it is shown: without a password. */
  shown: string;
  /** The same for each spelling of one remote. */
  key: string;
}

const URL_START = /^([a-z][a-z\d+]*):\/\//i;
/** As for scp, a colon before the first slash makes it a host. */
export const SCP_STYLE = /^(?:([^/:]+)@)?(\[[^/\]]+\]|[^/:]+):(.*)$/s;
const KINDS: Record<string, Address['kind']> = { http: 'http', https: 'http', ftp: 'ftp', ssh: 'ssh' };

/** A relative folder is taken from `cwd`. */
export function parseAddress(typed: string, cwd = '.'): Address {
  const marked = typed.startsWith('git+');
  let place = typed.slice(marked ? 'git+'.length : 0);
  if (!/^[^-]/.test(place)) throw new UsageError(`Expected a remote, but got "${typed}".`);
  if (/^file:\/\//i.test(place)) place = fileURLToPath(parseUrl(place));
  const isPath = !URL_START.test(place) && !SCP_STYLE.test(place);
  if (isPath) place = resolve(cwd, expandHome(place));

  const kind = marked || /[^/]\.git\/*$|\/\.git$/.test(place) ? 'git' : isPath ? 'folder' : kindOf(place);
  const location = kind === 'git' ? place : archiveAt(place);
  const spelled = (marked ? 'git+' : '') + (isPath ? tildify(place) : place);
  return { kind, location, spelled, shown: withoutLogin(spelled), key: withoutLogin(location) };
}

/** Whether anyone on the way could change what is pulled. */
export function isInsecure({ location }: Address): boolean {
  return /^(http|ftp|git):\/\//i.test(location) && !isLoopback(parseUrl(location));
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/i.test(hostname);
}

export function isOnThisMachine({ location }: Address): boolean {
  return isAbsolute(location);
}

/** The user name and password of a URL, where it has any. */
export function loginOf({ username, password }: URL): { user: string; password: string } | undefined {
  return username || password ? { user: decoded(username), password: decoded(password) } : undefined;
}

export function decoded(part: string): string {
  return part.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

function kindOf(place: string): Address['kind'] {
  const scheme = URL_START.exec(place)?.[1]?.toLowerCase();
  const kind = scheme ? KINDS[scheme] : 'ssh';
  if (kind) return kind;
  throw new UsageError(
    `Expected a folder, user@host:path, or an ssh, http, https or ftp URL, but got "${withoutLogin(place)}". ` +
      'Spell a git remote git+URL or URL.git.',
  );
}

function archiveAt(place: string): string {
  const isArchive = (path: string): boolean => /\.(tar\.gz|tgz)$/.test(path);
  if (!URL_START.test(place)) {
    if (isArchive(place)) return place;
    return isAbsolute(place) ? join(place, ARCHIVE) : place + (/[:/]$/.test(place) ? '' : '/') + ARCHIVE;
  }
  const url = parseUrl(place);
  if (!isArchive(url.pathname)) url.pathname = `${url.pathname.replace(/\/$/, '')}/${ARCHIVE}`;
  return url.href;
}

function parseUrl(text: string): URL {
  if (URL.canParse(text)) return new URL(text);
  throw new UsageError(`Expected a URL, but got "${text.replace(/\/\/.*@/s, '//')}".`);
}

// Over HTTP a token may stand in the place of the user, or in the query.
function withoutLogin(text: string): string {
  return text
    .replace(/^((?:git\+)?https?:\/\/)(?:[^/]*@)?([^?]*).*/is, '$1$2')
    .replace(/^([a-z+]+:\/\/[^/:@]*):[^/]*@/i, '$1@');
}

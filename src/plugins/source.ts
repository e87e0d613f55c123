// Where a plugin comes from, as the config says it. The text alone decides, so every host reads it alike.
import { resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { configDir } from '../config/paths.js';
import { expandHome } from '../lib/home.js';

/** The keys of a plugin's entry that say what to install. */
export interface Wanted {
  from: string;
  /** An npm range or tag, or a git ref. */
  version?: string | undefined;
}

export type Source =
  | { kind: 'npm'; name: string; range: string | undefined }
  | { kind: 'git'; url: string; ref: string | undefined }
  | { kind: 'download'; url: string }
  | { kind: 'tarball'; path: string }
  | { kind: 'folder'; path: string }
  | { kind: 'link'; path: string };

export const PACKAGE_NAME = /^(?:@\w[\w.-]*\/)?\w[\w.-]*$/;
export const GITHUB_NAME = /^(?:github:)?(\w[\w-]*\/[\w.-]+?)(?:\.git)?$/;
const PATH = /^(?:file:|\/|(?:~|\.\.?)(?:\/|$))/;
const ARCHIVE = /\.(?:tgz|tar\.gz|tar)$/i;
const GIT_URL = /^(?:(?:git\+)?(?:https?|ssh|git|file):\/\/[^-]|\w[\w.-]*@\w[\w.-]*:)/;

/** Undefined for text that names no source. */
export function sourceOf({ from, version }: Wanted): Source | undefined {
  if (from.startsWith('link:')) return { kind: 'link', path: pathOf(from.slice(5), configDir()) };
  if (isPath(from)) return { kind: isArchive(from) ? 'tarball' : 'folder', path: pathOf(from, configDir()) };
  if (/^https?:\/\//.test(from) && isArchive(from.replace(/[?#].*/, '')))
    return { kind: 'download', url: from };
  if (PACKAGE_NAME.test(from)) return { kind: 'npm', name: from, range: version };

  const [address, fragment] = splitRef(from);
  const github = GITHUB_NAME.exec(address)?.[1];
  if (!github && !GIT_URL.test(address)) return undefined;
  // npm writes a scp-like address with ssh:// in front, which git does not take.
  const url = address.replace(/^git\+/, '').replace(/^ssh:\/\/(?=\w[\w.-]*@\w[\w.-]*:[^\d/])/, '');
  return { kind: 'git', url: github ? `https://github.com/${github}.git` : url, ref: version ?? fragment };
}

export function isPath(text: string): boolean {
  return PATH.test(text);
}

export function isArchive(text: string): boolean {
  return ARCHIVE.test(text);
}

export function pathOf(text: string, base: string): string {
  if (text.startsWith('file:///')) return resolve(unescape(text.slice('file://'.length)));
  return resolve(base, expandHome(text.replace(/^file:/, '')));
}

export function splitRef(text: string): [address: string, ref: string | undefined] {
  const [, address = text, ref] = /^(.*?)#(.*)$/s.exec(text) ?? [];
  return [address, ref || undefined];
}

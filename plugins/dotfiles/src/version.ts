import { digest } from '@myshell/lib/digest';
import { withoutOurBlock } from './rc.js';

/** What is compared between hosts: the content and the run bit of a file, or the target of a link. */
export type Version = `${'file' | 'program' | 'link'}:${string}`;

export interface Versioned {
  version: Version;
  mode: number;
}

export interface Content {
  content: Buffer;
  mode: number;
}

export function fileVersion(name: string, content: Buffer, mode: number): Version {
  return versionOf(digest(withoutOurBlock(name, content)), mode);
}

export function versionOf(contentDigest: string, mode: number): Version {
  return `${mode & 0o100 ? 'program' : 'file'}:${contentDigest}`;
}

/** The SHA-256 in a file's version. */
export function digestOf(version: Version): string {
  return version.slice(version.indexOf(':') + 1);
}

export function isProgram(version: Version): boolean {
  return version.startsWith('program:');
}

export function linkTarget(version: Version | undefined): string | undefined {
  return version?.startsWith('link:') ? version.slice('link:'.length) : undefined;
}

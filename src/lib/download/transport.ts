// What HTTP and FTP have in common.
import type { Login } from '../net/url.js';

/** What tells one state of a remote file from another. A server may give any of it, or none. */
export interface Version {
  size?: number;
  /** Milliseconds since 1970. */
  modified?: number;
  etag?: string;
}

export interface Request {
  url: URL;
  login?: Login;
  headOnly?: boolean;
  /** HTTP only: more headers, and a file to PUT. */
  headers?: Record<string, string>;
  upload?: string;
  /** The version that we hold whole. */
  known?: Version;
  /** The version of which we hold the bytes before `offset`. */
  resume?: { version: Version; offset: number };
}

export interface Head {
  /** Where the redirects ended. */
  url: string;
  version: Version;
  /** The Content-Type, or empty. */
  type: string;
  /** The name that the server suggests. It is not yet safe. */
  filename?: string;
}

/** Call either `read` or `discard`, once. */
export interface Reply extends Head {
  /** The server says that the known version is current. */
  unchanged: boolean;
  /** Where in the file the body begins. */
  offset: number;
  /** Hands over the body a piece at a time, each valid only during its call. What `use` throws ends the transfer. */
  read(use: (piece: Buffer) => void): Promise<void>;
  discard(): void;
}

export interface Transport {
  /** Throws a Fault for anything but content, a redirect too. */
  open(request: Request): Promise<Reply>;
  close(): void;
}

/** Whether two versions are surely the same. Equal sizes alone do not show that. */
export function isSameVersion(one: Version, other: Version): boolean {
  const agree = (key: keyof Version): boolean | undefined =>
    one[key] === undefined || other[key] === undefined ? undefined : one[key] === other[key];
  return (
    agree('size') !== false && agree('modified') !== false && (agree('etag') ?? agree('modified') ?? false)
  );
}

const CHEAP_TO_FETCH = 1024 * 1024;

/** Whether a copy is current. Where the server gives only a size, that must do for a large file. */
export function isCurrent(copy: Version, remote: Version): boolean {
  const { size = 0, modified, etag } = remote;
  if (modified === undefined && etag === undefined) return size > CHEAP_TO_FETCH && size === copy.size;
  return isSameVersion(copy, remote);
}

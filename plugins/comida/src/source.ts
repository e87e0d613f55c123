import { canDownload, redact } from '@myshell/lib/download/address';
import { expandHome } from '@myshell/lib/home';
import { UsageError } from '@myshell/sdk';

/** A URL for the downloader or an rsync daemon, or anything else that rsync takes. Each ends in a slash. */
export type Source = { via: 'web' | 'daemon'; url: URL } | { via: 'rsync'; path: string };

export function parseSource(typed: string): Source {
  const text = typed.trim().replace(/^((?:[^\s:/@]+@)?\w[\w.-]*)::/, 'rsync://$1/');
  const url = /^([a-z][a-z\d+.-]*:\/\/|(https?|ftp|rsync):)/i.test(text) ? URL.parse(text) : undefined;
  if (url?.host && (canDownload(url.href) || (url.protocol === 'rsync:' && url.pathname.length > 1))) {
    const isPage = url.protocol.startsWith('http') && /\.html?$/i.test(url.pathname);
    if (!isPage) url.pathname = withSlash(url.pathname);
    return { via: url.protocol === 'rsync:' ? 'daemon' : 'web', url };
  }
  if (url === undefined && /^(~?\/|(\w[^\s:/@]*@)?\w[\w.-]*:[^@]+$)/.test(text))
    return { via: 'rsync', path: withSlash(expandHome(text)) };
  throw new UsageError(
    `Expected a source such as rsync://HOST/MODULE/, an http, https or ftp URL, HOST:PATH or /PATH, but got "${redact(text)}".`,
  );
}

/** A source without its credentials. */
export function describeSource(source: Source): string {
  return source.via === 'rsync' ? source.path : redact(source.url.href);
}

function withSlash(path: string): string {
  return path.endsWith('/') ? path : `${path}/`;
}

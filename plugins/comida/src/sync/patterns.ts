// Patterns mean what they mean to rsync, whatever the source. A folder's path ends in a slash.

/** Where unfinished files wait, as in rsync. */
export const STAGING = '.~tmp~';

/** Where a first sync keeps what it found in its target. */
export const KEPT = '.comida-kept';

export const ALWAYS_EXCLUDED = [STAGING, `/${KEPT}`, '/lost+found/'];

// These list, or sign, other indexes.
const TOP_INDEXES = ['Release', 'Release.gpg', 'InRelease', 'repomd.xml*', '*.db.sig', '*SUMS.*'];

export const INDEXES = [
  ...['Packages*', 'Sources*', 'Contents-*', 'Translation-*', 'Components-*', 'Index', 'ls-lR*'],
  ...['repodata/*', 'APKINDEX*', '*.db', '*.db.tar*', '*.files', '*.files.tar*', 'repodata.json*'],
  ...['PACKAGES*', 'INDEX*', 'index.*', '*CHECKSUM*', '*SUMS', '*sums.txt', '02packages.*', 'texlive.tlpdb*'],
  ...TOP_INDEXES,
];

export const isTopIndex = matcher(TOP_INDEXES);

export function matcher(patterns: string[]): (path: string) => boolean {
  const expressions = patterns.map(toRegExp);
  return (path) => expressions.some((expression) => expression.test(path));
}

/** Gives a test of whether a sync leaves a path alone, given the mirror's own patterns. */
export function excluder(patterns: string[]): (path: string) => boolean {
  return matcher([...ALWAYS_EXCLUDED, ...patterns]);
}

export function isPattern(text: string): boolean {
  try {
    toRegExp(text);
    return /^[^\0\n]+$/.test(text);
  } catch {
    return false;
  }
}

function toRegExp(pattern: string): RegExp {
  const [, root, body = '', end] = /^(?:(\/)|\*\*\/(?=.))?(.*?)(\/\*\*\*|\/)?$/s.exec(pattern) ?? [];
  // Without a wildcard, a backslash is only a backslash.
  const tokens = /[*?[]/.test(body) ? /\*+|\?|\[[!^]?\]?[^\]]*\]|\\?./gs : /./gs;
  const source = body.replace(tokens, translate);
  const ending = end === '/' ? '/$' : end ? '/' : '(?<!/)/?$';
  return new RegExp(`${root ? '^' : '(?:^|/)'}${source}${ending}`, 's');
}

function translate(token: string): string {
  if (token.startsWith('*')) return token.length > 1 ? '.*' : '[^/]*';
  if (token === '?') return '[^/]';
  const [, negated, members] = /^\[([!^]?)(.+)\]$/s.exec(token) ?? [];
  if (members) return `(?!/)[${negated ? '^' : ''}${members.replace(/[\]^\\]/g, '\\$&')}]`;
  return token.slice(-1).replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
}

export type Finder = 'attribute' | 'srcset' | 'css' | 'script' | 'playlist' | 'text';

/** A stretch of a page that names a URL. */
export interface Match {
  finder: Finder;
  start: number;
  end: number;
  /** The URL with the page's escapes undone. It may be relative. */
  value: string;
  /** This is the page's `<base>`, and no link. */
  isBase?: boolean;
}

/** A part of a page, and where in the page it begins. */
export interface Region {
  text: string;
  offset: number;
}

/** A match for each find of a pattern that has the flags `dg`: the first of its groups that took part. */
export function* matchesOf(
  finder: Finder,
  { text, offset }: Region,
  pattern: RegExp,
  unescape: (raw: string) => string = (raw) => raw,
): Generator<Match> {
  for (const found of text.matchAll(pattern)) {
    const [start, end] = found.indices?.slice(1).find(Boolean) ?? [0, 0];
    if (end > start)
      yield { finder, start: offset + start, end: offset + end, value: unescape(text.slice(start, end)) };
  }
}

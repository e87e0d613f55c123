// What each name becomes. Numbers stay text throughout, so that none is too long.

export interface Name {
  name: string;
  isFolder: boolean;
}

// An inner suffix counts only if it is known, since `show.s1e2.mkv` looks just like `song.mp3.bak`.
const INNER = String.raw`\.(?:tar|7z|bz2|lz4|mp[234]|m4[abv]|m2ts|m3u8?|3gp|cr[23]|jp2|h5|sqlite3|qcow2)`;
const LAST = String.raw`\.(?=\d*[a-z])[a-z\d]{1,8}`;
const VOLUME = String.raw`\.(?:7z|zip|rar|tar)\.\d{3}`;
const EXTENSION = new RegExp(`(?<!^)(?:${VOLUME}|(?:${INNER})*(?:${LAST}|${INNER}(?:\\.\\d+)))$`, 'i');

/** A name as text and numbers in turn: the odd places hold the numbers. */
function partsOf({ name, isFolder }: Name): string[] {
  const extension = isFolder ? '' : (EXTENSION.exec(name)?.[0] ?? '');
  const parts = name.slice(0, name.length - extension.length).split(/(\d+)/);
  parts.push(`${parts.pop() ?? ''}${extension}`);
  return parts;
}

function padded(parts: string[], widthAt: (place: number) => number): string {
  const pad = (part: string, place: number): string =>
    place % 2 ? part.replace(/^0+/, '').padStart(widthAt(place), '0') : part;
  return parts.map(pad).join('');
}

/**
 * The new names of those in one folder, in the same order. With no width, each number gets the length
 * of the longest in its place among the names that differ only in their numbers.
 */
export function padNames(names: Name[], width?: number): string[] {
  if (width !== undefined) return names.map((name) => padded(partsOf(name), () => width));

  const families = new Map<string, number[]>();
  const members = names.map(partsOf).map((parts) => {
    const family = parts.filter((_, place) => place % 2 === 0).join('/');
    const widths = families.get(family) ?? [];
    families.set(family, widths);
    parts.forEach((part, place) => (widths[place] = Math.max(widths[place] ?? 0, part.length)));
    return { parts, widths };
  });
  return members.map(({ parts, widths }) => padded(parts, (place) => widths[place] ?? 1));
}

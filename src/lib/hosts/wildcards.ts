export function hasWildcard(text: string): boolean {
  return /[*?]/.test(text);
}

/** A regex for the whole names that any of these globs matches. `*` is any text, and `?` any one character. */
export function wildcardRegex(globs: string[], flags = ''): RegExp {
  const sources = globs.map((glob) =>
    glob
      .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
      .replaceAll('?', '.')
      .replace(/\*+/g, '.*'),
  );
  return new RegExp(`^(?:${sources.join('|')})$`, flags);
}

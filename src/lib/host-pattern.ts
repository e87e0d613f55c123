// The patterns of `hosts` in the config: a name with wildcards, or os:NAME. The init makes the same test in shell code.

/** A pattern as alternating literal text and wildcards (`*`, `?`, `[a-z]`), starting with text. */
export function patternPieces(pattern: string): string[] {
  return pattern.split(/([*?]|\[!?[\w.-]+\])/);
}

/** Whether the pattern holds for the whole name of the host, or for its part before the first dot. */
export function matchesHostPattern(pattern: string, host: string): boolean {
  if (/^os:/i.test(pattern))
    return process.platform.replace('sunos', 'solaris').startsWith(pattern.slice(3).toLowerCase());
  const source = patternPieces(pattern).map((piece, index) =>
    index % 2 ? piece.replace('*', '.*').replace('?', '.').replace('[!', '[^') : piece.replace(/\W/g, '\\$&'),
  );
  try {
    const regex = new RegExp(`^${source.join('')}$`, 's');
    return regex.test(host) || regex.test(host.replace(/\..*/s, ''));
  } catch {
    // A range that runs backwards matches nothing.
    return false;
  }
}

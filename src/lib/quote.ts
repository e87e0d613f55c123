/** One word for sh, bash or zsh, in which nothing expands or runs. */
export function quote(word: string): string {
  if (/^[\w@+:,./-]+$/.test(word)) return word;
  // Never two quotes in a row inside a word: zsh's RC_QUOTES would read them as one literal quote.
  const pieces = word.split("'").map((piece) => piece && `'${piece}'`);
  return pieces.join("\\'") || "''";
}

/** A command line of quoted words. */
export function quoteAll(words: string[]): string {
  return words.map(quote).join(' ');
}

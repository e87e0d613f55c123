/** How one program reads its INI files. */
export interface Dialect {
  name: string;
  /** Matches the absolute paths of its files. */
  files?: RegExp;
  /** Absent for plain files, whose values go on by indentation. */
  syntax?: Syntax;
  /** The value that the program takes from what is written. */
  decode(raw: string): string;
  /** Ways to write a value in place of `old`, best first. The first that reads back is taken. */
  spellings(value: string, old: string): string[];
  /** What its values cannot hold. It ends the sentence "That value cannot be written…: ". */
  limits: string;
  /** Gives the same text for every spelling of one section's name. */
  sectionId?(name: string): string;
  /** The same for a key. Without it, letter case counts only where some key is spelled exactly so. */
  keyId?: (key: string) => string;
  /** What stands between the brackets of a new section. */
  headerOf?(name: string): string;
  /** What a new key gets in a file that has none to go by. */
  style: { indent: string; separator: string };
  /** Whether a key must stand in a section. */
  needsSection?: boolean;
  /** Whether `set` with no value writes the key alone. */
  hasSwitches?: boolean;
  /** The keys that may stand more than once, where not all may. */
  repeatable?: string[];
}

export interface Syntax {
  /** A line that holds no key and no header: a comment, or what the program passes over. */
  skipped: RegExp;
  /** A header line. The first group is the name. */
  header: RegExp;
  /** The start of a key's line, up to its `=`. The groups are the key, and the `=` if there is one. */
  key: RegExp;
  /** A sticky pattern for a value, from its first character. It may run over several lines. */
  value: RegExp;
  /** What may follow a value on its last line. */
  after: RegExp;
}

/** Replaces each backslash and the character after it, where `meanings` has that character. */
export function unescape(text: string, meanings: Record<string, string>): string {
  return text.replace(/\\(.)/gs, (whole, char: string) => meanings[char] ?? whole);
}

/** Writes each of the characters that `special` matches with a backslash, as `meanings` reads it. */
export function escape(text: string, special: RegExp, meanings: Record<string, string>): string {
  const letterFor = (char: string): string =>
    Object.keys(meanings).find((key) => meanings[key] === char) ?? char;
  return text.replace(special, (char) => `\\${letterFor(char)}`);
}

// The pieces that emitted lines are made of.
import { pieces, type Piece } from '../../config/expand.js';
import { quote, quoteAll } from '../../lib/quote.js';

export function joinPieces(parts: Piece[]): string {
  return (
    parts.map((piece) => ('text' in piece ? quote(piece.text) : `"\${${piece.variable}-}"`)).join('') || "''"
  );
}

/** One word, in which a leading ~ and variables expand when the shell starts. */
export function expanding(value: string): string {
  return joinPieces(pieces(value));
}

/** A table as the shell has one: for each key, the code that gives its values. */
export function lookupTable(word: string, rows: [key: string, code: string][], otherwise = ''): string {
  const arms = rows.flatMap(([key, code]) => (code ? `${quote(key)}) ${code}\n;;` : []));
  return lines(`case ${word} in`, arms, otherwise && `*) ${otherwise} ;;`, 'esac');
}

/** A call that takes a list, or nothing where the list is empty. */
export function call(command: string, words: string[]): string {
  return words.length > 0 ? `${command} ${quoteAll(words)}` : '';
}

/** Notes how a reload takes these names back. */
export function undoneBy(command: string, names: string[]): string {
  return names.length > 0 ? `_myshell_undo+=${quote(`${call(command, names)};`)}` : '';
}

type Line = string | false | undefined;

/** Give a list as it is: spreading a long one overflows the stack. */
export function lines(...parts: (Line | Line[])[]): string {
  return parts.flat().filter(Boolean).join('\n');
}

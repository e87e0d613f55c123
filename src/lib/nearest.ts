import { distance } from 'fastest-levenshtein';

/** The choice that a mistyped word is closest to. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Infinity;
  for (const choice of choices) {
    const edits = distance(word.toLowerCase(), choice.toLowerCase());
    if (edits < least) [best, least] = [choice, edits];
  }
  return best;
}

/** ` Did you mean "x"?`, to end a message with; empty when there is no choice. */
export function didYouMean(word: string, choices: Iterable<string>): string {
  const choice = nearest(word, choices);
  return choice === undefined ? '' : ` Did you mean "${choice}"?`;
}

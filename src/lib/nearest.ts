import { distance } from 'fastest-levenshtein';

const lettersOf = (word: string): string => word.split('').sort().join('');

/** Whether one could be meant by the other: a slip in each three letters, two letters swapped, or a part. */
function isAlike(word: string, choice: string, edits: number): boolean {
  const [shorter, longer] = word.length < choice.length ? [word, choice] : [choice, word];
  if (edits <= Math.max(1, longer.length / 3)) return true;
  return (
    (edits === 2 && lettersOf(word) === lettersOf(choice)) || (shorter.length > 2 && longer.includes(shorter))
  );
}

/** ` Did you mean "x"?`, to end a message with; empty where no choice is like the word. */
export function didYouMean(word: string, choices: Iterable<string>): string {
  let best: string | undefined;
  let least = Infinity;
  for (const choice of choices) {
    const [typed, known] = [word.toLowerCase(), choice.toLowerCase()];
    const edits = distance(typed, known);
    if (edits < least && isAlike(typed, known, edits)) [best, least] = [choice, edits];
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

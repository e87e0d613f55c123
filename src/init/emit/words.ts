// The pieces that emitted lines are made of.
import { pieces, type Piece } from '../../config/expand.js';
import { type Case, patternPieces } from '../../config/hosts.js';
import { quote } from '../../lib/quote.js';
import { UsageError } from '../../sdk/errors.js';

// Not far above this, a chain of `elif` overflows bash's parser.
const MOST_CASES = 1900;

export function joinPieces(parts: Piece[]): string {
  return (
    parts.map((piece) => ('text' in piece ? quote(piece.text) : `"\${${piece.variable}-}"`)).join('') || "''"
  );
}

/** One word, in which a leading ~ and variables expand when the shell starts. */
export function expanding(value: string): string {
  return joinPieces(pieces(value));
}

function hostTest(pattern: string): string {
  if (/^os:/i.test(pattern)) return `[[ $OSTYPE == ${quote(pattern.slice(3).toLowerCase())}* ]]`;
  const glob = patternPieces(pattern)
    .map((piece, index) => (index % 2 ? piece : piece && quote(piece)))
    .join('');
  return `[[ $_myshell_host == ${glob} || $_myshell_short == ${glob} ]]`;
}

/** The code of the first case that holds on the host. */
export function branch<T>(cases: Case<T>[], emit: (value: T) => string): string {
  const end = cases.findIndex(({ pattern }) => pattern === undefined);
  const code = ({ value }: Case<T>): string => (value === null ? '' : emit(value));
  const last = cases[end] ? code(cases[end]) : '';
  const tests = (end < 0 ? cases : cases.slice(0, end)).map(
    (one) => `if ${hostTest(one.pattern ?? '')}; then\n${code(one) || ':'}\n`,
  );
  if (tests.length > MOST_CASES)
    throw new UsageError(
      `One setting differs in over ${MOST_CASES} entries of hosts. Join them by patterns.`,
    );
  return tests.length === 0 ? last : `${tests.join('el')}${last && `else\n${last}\n`}fi`;
}

type Line = string | false | undefined;

/** Give a list as it is: spreading a long one overflows the stack. */
export function lines(...parts: (Line | Line[])[]): string {
  return parts.flat().filter(Boolean).join('\n');
}

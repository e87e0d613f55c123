// Splits a start-up file into its simple commands and its loops, without running it.
import { Lexer, type Token } from '../../lib/script/lexer.js';

export interface SimpleCommand {
  /** With its redirections. */
  words: Token[];
  chained: boolean;
  /** The keyword or operator before it. */
  follows: string;
  /** The operator that ends it. */
  then: string;
}

const KEYWORDS = new Set(['if', 'then', 'elif', 'else', 'do', '{', '!']);
const CHAINING = new Set(['&&', '||', '!']);

export const endOf = (words: Token[]): number =>
  (words.at(-1)?.start ?? 0) + (words.at(-1)?.text.length ?? 0);

export function commandsIn(code: string): SimpleCommand[] {
  const lexer = new Lexer(code, skipToParenthesis);
  const commands: SimpleCommand[] = [];
  let current: SimpleCommand = { words: [], chained: false, follows: '', then: '' };
  for (let token = lexer.next(); token.kind !== 'end'; token = lexer.next()) {
    const isKeyword = current.words.length === 0 && KEYWORDS.has(token.text);
    if (!isKeyword && token.text !== '}' && (token.kind === 'word' || /[<>]/.test(token.text))) {
      current.words.push(token);
    } else if (current.words.length > 0 || token.text !== '\n') {
      commands.push({ ...current, chained: current.chained || CHAINING.has(token.text), then: token.text });
      current = { words: [], chained: CHAINING.has(token.text), follows: token.text, then: '' };
    }
  }
  return [...commands, current];
}

/** The `for` loops, each as its start, its end and whether it is chained. */
export function loopsIn(commands: SimpleCommand[]): [number, number, boolean][] {
  return commands.flatMap(({ words: [first], chained, then }, index): [number, number, boolean][] => {
    if (first?.text !== 'for') return [];
    // zsh's list may stand in parentheses, and its body may be one command with no `do`.
    const from = then === '(' ? commands.findIndex((one, at) => at > index && one.then === ')') : index;
    const rest = commands
      .slice(from + 1)
      .filter(({ words, follows }) => words.length > 0 || follows === 'do');
    let depth = 0;
    const last = rest.find(
      ({ words, follows }) => (depth += Number(follows === 'do') - Number(words[0]?.text === 'done')) <= 0,
    );
    const isPlain =
      last && /^[;\n}]?$/.test(last.then) && (last.words[0]?.text !== 'done' || last.words.length === 1);
    return isPlain && (last.words[0]?.text === 'done' || commands[from + 1]?.then !== '{')
      ? [[first.start, endOf(last.words), chained]]
      : [];
  });
}

function skipToParenthesis(lexer: Lexer): void {
  for (let depth = 1; depth > 0;) {
    const { kind, text } = lexer.next();
    if (kind === 'end') return;
    depth += Number(text === '(') - Number(text === ')');
  }
}

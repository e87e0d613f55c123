import { Failure } from '../../sdk/errors.js';

export interface Token {
  kind: 'word' | 'operator' | 'end';
  text: string;
  start: number;
}

const MAX_NESTING = 200;
const BLANKS = /(?:[ \t\r]|\\\n|#[^\n]*)*/y;
const OPERATOR = /\n|;;&?|;[&|]|&&|\|\||\|&|<<<|<<-?|&>>?|[<>]&|>>|>\||<>|[;&|()]|[<>](?!\()/y;
const ORDINARY = /[^\s;&|<>()'"`$\\]+/y;

/** Splits bash or zsh code into words and operators, passing over comments and here-documents. */
export class Lexer {
  at = 0;
  private nesting = 0;
  private documents: { delimiter: string; stripTabs: boolean }[] = [];

  /** `skipCommands` reads the commands inside `$(…)`, up to and with the closing parenthesis. */
  constructor(
    private readonly source: string,
    private readonly skipCommands: (lexer: Lexer) => void,
  ) {}

  next(): Token {
    this.match(BLANKS);
    const start = this.at;
    if (start >= this.source.length) return { kind: 'end', text: '', start };
    const operator = this.skipArithmetic() ? '' : this.match(OPERATOR);
    if (!operator) {
      this.skipWord(start);
      return { kind: 'word', text: this.source.slice(start, this.at), start };
    }
    if (operator === '\n') this.skipDocuments();
    if (operator === '<<' || operator === '<<-') {
      const delimiter = this.next().text.replace(/['"\\]/g, '');
      this.documents.push({ delimiter, stripTabs: operator === '<<-' });
      return { kind: 'word', text: this.source.slice(start, this.at), start };
    }
    return { kind: 'operator', text: operator, start };
  }

  /** Steps over `()`, if that comes next. */
  takeEmptyParentheses(): boolean {
    return this.match(/[ \t]*\([ \t]*\)/y) !== '';
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.source)?.[0] ?? '';
    this.at += text.length;
    return text;
  }

  private skipWord(start: number): void {
    for (;;) {
      if (this.match(ORDINARY) || this.skipQuoted(false)) continue;
      const here = this.source[this.at];
      const before = this.at > start ? (this.source[this.at - 1] ?? '') : '';
      // An array, an extended glob or a process substitution
      if (here === '(' && before === '=') this.skipNested(1);
      else if (here === '(' && /[?*+@!]/.test(before) && this.source[this.at + 1] !== ')')
        this.skipPair('(', ')');
      else if ((here === '<' || here === '>') && this.source[this.at + 1] === '(') this.skipNested(2);
      else if (this.at === start) this.at++;
      else return;
    }
  }

  /** Steps over one escape, string or expansion, if one starts here. */
  private skipQuoted(inString: boolean): boolean {
    if (this.match(/\\[^]?|`(?:\\[^]|[^\\`])*`?/y)) return true;
    if (!inString && this.match(/'[^']*'?|\$'(?:\\[^]|[^\\'])*'?/y)) return true;
    if (this.match(/"/y)) {
      this.deeper(() => {
        while (this.at < this.source.length && !this.match(/"/y)) {
          if (!this.match(/[^"\\`$]+/y)) this.skipQuoted(true);
        }
      });
      return true;
    }
    if (!this.match(/\$/y)) return false;
    if (this.source[this.at] === '{') this.skipPair('{', '}');
    else if (this.source[this.at] === '(' && !this.skipArithmetic()) this.skipNested(1);
    return true;
  }

  // Inside ((…)), << is a shift and # a base.
  private skipArithmetic(): boolean {
    if (!this.source.startsWith('((', this.at)) return false;
    this.skipPair('(', ')');
    return true;
  }

  private skipPair(open: string, close: string): void {
    this.deeper(() => {
      let depth = 0;
      do {
        if (this.skipQuoted(false)) continue;
        const char = this.source[this.at++];
        if (char === open) depth++;
        if (char === close) depth--;
      } while (depth > 0 && this.at < this.source.length);
    });
  }

  private skipNested(opener: number): void {
    this.at += opener;
    this.deeper(() => this.skipCommands(this));
  }

  private deeper(skip: () => void): void {
    if (++this.nesting > MAX_NESTING) throw new Failure(`it is nested more than ${MAX_NESTING} deep`);
    skip();
    this.nesting--;
  }

  private skipDocuments(): void {
    for (const { delimiter, stripTabs } of this.documents.splice(0)) {
      while (this.at < this.source.length) {
        const line = this.match(/[^\n]*\n?/y).replace(/\n$/, '');
        if ((stripTabs ? line.replace(/^\t+/, '') : line) === delimiter) break;
      }
    }
  }
}

import { Lexer, type Token } from './lexer.js';

export interface Outline {
  /** The functions that sourcing the code can define: not those inside a function or a subshell. */
  functions: { name: string; start: number }[];
  /** The top-level commands, as offsets. Each ends with its last line. */
  statements: { start: number; end: number }[];
}

interface Frame {
  closer: string;
  /** What is defined in here does not reach the shell that sources the file. */
  hidden: boolean;
}

const CLOSERS = new Map(
  Object.entries({
    '{': '}',
    if: 'fi',
    case: 'esac',
    for: 'done',
    select: 'done',
    while: 'done',
    until: 'done',
  }),
);
const BEFORE_COMMAND = new Set(['then', 'else', 'elif', 'do', '!', 'time']);
const CONTINUING = new Set(['&&', '||', '|', '|&']);
const FUNCTION_NAME = /^[^\s'"`$\\=(){}<>;&|*~#-][^\s'"`$\\=(){}<>;&|*]*$/;

export function isFunctionName(name: string): boolean {
  return FUNCTION_NAME.test(name) && !/[\x00-\x1f[\]]/.test(name);
}

/** Whether a name can stand unquoted in code, in both shells and under any option. */
export function isPlainFunctionName(name: string): boolean {
  return /^(?![-%]|\.$|:$)[\p{L}\d_.:+@%,/-]+$/u.test(name);
}

/** Reads the structure of bash or zsh code without running it. Code with errors gives a best guess. */
export function outline(source: string): Outline {
  const lexer = new Lexer(source, (inner) => new Reader(inner).read(true));
  return new Reader(lexer).read(false);
}

/** The names of the functions that the code defines, each once. */
export function functionsIn(source: string): string[] {
  return [...new Set(outline(source).functions.map(({ name }) => name))];
}

class Reader {
  private readonly found: Outline = { functions: [], statements: [] };
  private readonly frames: Frame[] = [];
  /** The words of the command so far. */
  private words: Token[] = [];
  private awaitsBody = false;

  constructor(private readonly lexer: Lexer) {}

  read(nested: boolean): Outline {
    let start: number | undefined;
    let continues = false;
    for (let token = this.lexer.next(); token.kind !== 'end'; token = this.lexer.next()) {
      if (nested && token.text === ')' && !this.isOpen(')')) break;
      if (token.text !== '\n') {
        start ??= token.start;
        continues = CONTINUING.has(token.text);
      }
      if (token.kind === 'word') this.word(token);
      else this.operator(token.text);
      if (
        token.text === '\n' &&
        start !== undefined &&
        !continues &&
        !this.awaitsBody &&
        !this.frames.length
      ) {
        this.found.statements.push({ start, end: this.lexer.at });
        start = undefined;
      }
    }
    if (start !== undefined) this.found.statements.push({ start, end: this.lexer.at });
    return this.found;
  }

  private word(token: Token): void {
    const { text } = token;
    const first = this.words[0]?.text;
    if (first === 'function' && text === '{') this.define();
    // zsh needs no semicolon before a closing brace.
    if (text === '}' && this.frames.at(-1)?.closer === '}') this.words = [];
    if (this.words.length === 0 && this.keyword(text)) return;

    this.awaitsBody = false;
    this.words.push(token);
    if (!text.endsWith('=') && this.lexer.takeEmptyParentheses()) this.define();
  }

  private keyword(text: string): boolean {
    const closer = CLOSERS.get(text);
    if (closer) this.open(closer);
    else if (text === '[[') this.skipTo((token) => token.text === ']]');
    else if (this.isOpen(text)) this.close(text);
    else return BEFORE_COMMAND.has(text);

    if (text === 'case') {
      this.skipTo((token) => token.text === 'in' || token.text === '{');
      this.skipPattern();
    }
    this.awaitsBody = false;
    // The names after `for` are no commands.
    return text !== 'for' && text !== 'select';
  }

  private operator(text: string): void {
    if (/[<>]/.test(text)) return;
    if (this.words[0]?.text === 'function') this.define();
    this.words = [];
    if (text === '(') this.open(')');
    else if (text === ')') this.close(')');
    else if (/^;./.test(text) && this.frames.at(-1)?.closer === 'esac') this.skipPattern();
  }

  private define(): void {
    const names = this.words.filter(
      ({ text }, index) => isFunctionName(text) && (index || text !== 'function'),
    );
    if (!this.frames.at(-1)?.hidden) {
      this.found.functions.push(
        ...names.map(({ text }) => ({ name: text, start: this.words[0]?.start ?? 0 })),
      );
    }
    this.words = [];
    this.awaitsBody = true;
  }

  private open(closer: string): void {
    this.frames.push({
      closer,
      hidden: this.awaitsBody || closer === ')' || this.frames.at(-1)?.hidden === true,
    });
    this.awaitsBody = false;
  }

  // zsh's short forms leave a loop or an `if` open, so a closer may lie a few frames down.
  private isOpen(closer: string): boolean {
    return this.frames.slice(-20).some((frame) => frame.closer === closer);
  }

  private close(closer: string): void {
    if (this.isOpen(closer))
      this.frames.length = this.frames.findLastIndex((frame) => frame.closer === closer);
  }

  private skipPattern(): void {
    let depth = 0;
    const last = this.skipTo(({ text }) => {
      if (text === '(') depth++;
      return text === 'esac' || (text === ')' && --depth <= 0);
    });
    if (last.text === 'esac') this.close('esac');
  }

  private skipTo(isLast: (token: Token) => boolean): Token {
    let token = this.lexer.next();
    while (token.kind !== 'end' && !isLast(token)) token = this.lexer.next();
    return token;
  }
}

// An rc file as a list of top-level statements, which gives back its very text when joined.
import { outline } from '../../lib/script/outline.js';
import { lineAt } from '../../lib/text.js';

const BLOCK = /^# >>> myshell >>>.*\n[^]*?^# <<< myshell <<<.*\n?/m;
const COMMENT_ABOVE = /(?<=^|\n)(?:[ \t]*#(?!!).*\n)*[ \t]*$/;
// A comment that ends in a setting is about that setting, as the examples in oh-my-zsh's template are.
const ENDS_IN_SETTING = /(?:^|\n)[ \t]*#[ \t]*(?:alias |export )?[\w.-]+=.*\n[ \t]*$/;

export interface Statement {
  file: string;
  line: number;
  /** Blank lines and comments that stand apart from it. */
  above: string;
  /** The comment that stands right above it. */
  comment: string;
  /** Empty for the text at the end of a file. */
  code: string;
  /** Whether it is myshell's own block. */
  isBlock?: boolean;
  /** The file that stood here, and whose statements follow. */
  opens?: string;
  /** The code that sourced that file. */
  replaces?: string;
  /** Whether its file goes on being sourced, and is edited where it lies. */
  isSplit?: boolean;
  /** Whether it stays whatever it is. It is listed for what it needs of the others. */
  isFixed?: boolean;
}

export function statementsIn(text: string, file: string): Statement[] {
  const block = BLOCK.exec(text);
  if (!block) return split(text, file, 1);
  const end = block.index + block[0].length;
  return [
    ...split(text.slice(0, block.index), file, 1),
    { file, line: lineAt(text, block.index), above: '', comment: '', code: block[0], isBlock: true },
    ...split(text.slice(end), file, lineAt(text, end)),
  ];
}

function split(text: string, file: string, firstLine: number): Statement[] {
  const statements: Statement[] = [];
  let at = 0;
  for (const { start, end } of [...outline(text).statements, { start: text.length, end: text.length }]) {
    const gap = text.slice(at, start);
    const code = text.slice(start, end);
    const comment = code && !ENDS_IN_SETTING.test(gap) ? (COMMENT_ABOVE.exec(gap)?.[0] ?? '') : '';
    const above = gap.slice(0, gap.length - comment.length);
    if (gap || code)
      statements.push({ file, line: firstLine + lineAt(text, start) - 1, above, comment, code });
    at = end;
  }
  return statements;
}

export function textOf({ above, comment, code }: Statement): string {
  return above + comment + code;
}

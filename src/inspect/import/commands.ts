// The simple commands of one statement, and the text that their words stand for.
import { Lexer } from '../../lib/script/lexer.js';

const KEYWORDS = new Set(['if', 'then', 'elif', 'else', 'fi', 'do', 'done', 'esac', '{', '}', '!']);
const LOADER = /\/myshell\/load\/([\w.@+-]+)\.(?:ba|z)sh'?$/;
// Whether a file or a program is there. Any other condition is the user's own, and would be lost.
const ASKS_IF_THERE =
  /^(\[\[?|\\?test)( (&& |-a )?-[defrsx] ("[^"]*"|\S+))+( \]\]?)?$|^(command -v|type|hash|which|whence) |^\(\( ?\$\{?\+commands\[[\w-]+\]\}? ?\)\)$/;
// zsh makes a path of `=name`, and reads a subscript or a modifier after `$NAME`.
const ZSH_EXPANDS = /(^|:)(""|'')*=|\$\w+(\[|:[A-Za-z&])/;

export interface Commands {
  /** The words of each, as typed, with redirections. */
  list: string[][];
  /** Whether they run one after the other, with no condition, loop, pipe or redirection. */
  straight: boolean;
  /** The words that turn a condition round, or repeat or redirect a command: `||`, `!`, `else`, `do`, `|`, `&`. */
  turns: string[];
  /** The comment at the end of its last line. */
  remark: string;
}

export function commandsIn(code: string): Commands {
  const lexer = new Lexer(code, skipToParenthesis);
  const list: string[][] = [[]];
  const turns: string[] = [];
  let [straight, inTest, end] = [true, false, 0];
  for (let token = lexer.next(); token.kind !== 'end'; token = lexer.next()) {
    const { kind, text } = token;
    const words = list.at(-1) ?? [];
    if (text !== '\n') end = token.start + text.length;
    inTest = text === '[[' || (inTest && text !== ']]');
    const isKeyword = words.length === 0 && KEYWORDS.has(text);
    if (!isKeyword && (kind === 'word' || inTest || /[<>]/.test(text))) words.push(text);
    else if (words.length > 0) list.push([]);
    if ((isKeyword || kind === 'operator') && /^(\|\|?|&|!|el..|do|\()$/.test(text)) turns.push(text);
    straight &&= !isKeyword && (kind === 'word' || text === ';' || text === '\n');
  }
  return { list: list.filter((words) => words.length > 0), straight, turns, remark: code.slice(end).trim() };
}

function skipToParenthesis(lexer: Lexer): void {
  for (let depth = 1; depth > 0;) {
    const { kind, text } = lexer.next();
    if (kind === 'end') return;
    depth += Number(text === '(') - Number(text === ')');
  }
}

export interface Load {
  /** The file that it sources, as typed. */
  file?: string;
  /** The command whose output it runs. */
  command?: string;
  /** The module that `adopt` has made of it. */
  adoptedAs?: string;
}

/** Whether a command sources a loader that `adopt` put there, or asks if that is there. */
export function isLoader(words: string[]): boolean {
  return words.some((word) => LOADER.test(word));
}

/** What a statement loads, if it does nothing else but ask whether that is there. */
export function onlyLoadIn(code: string): Load | undefined {
  const { list, turns } = commandsIn(code);
  const commands = list.map((words) => words.slice(Number(words[0] === 'builtin')));
  const loaders = commands.flatMap(([, file = '']) => LOADER.exec(file)?.[1] ?? []);
  const [adoptedAs] = loaders;
  const isTest = (words: string[]): boolean =>
    ASKS_IF_THERE.test(words.join(' ')) || LOADER.test(words[1] ?? '');
  // A loader has the one `||` that is no condition.
  if (turns.length > loaders.length) return undefined;
  const [[verb = '', operand = '', ...more] = [], another] = commands.filter((words) => !isTest(words));
  if (another || more.length > 0 || !/^\\?(\.|source|eval)$/.test(verb)) return undefined;
  const command = /^(?:"?\$\((.*)\)"?|<\((.*)\))$/s.exec(operand)?.slice(1).join('');
  if (command) return { command, adoptedAs };
  return verb.endsWith('eval') ? undefined : { file: operand, adoptedAs };
}

/**
 * A word in the config's notation, where `$NAME` is a variable and `$$` a dollar. Undefined where it needs a
 * shell: a command, a default, a pattern. A `~` counts at the start and after a colon, as in an assignment.
 */
export function plainWord(word: string): string | undefined {
  const piece =
    /'([^']*)'|"((?:\\.|[^\\"])*)"|\\(.)|((?<=^|:)~(?=[/:]|$))|\$\{?\w+[}?]*|[^'"\\$`(){}<>~]|(?<!^|:)~/gsy;
  if (ZSH_EXPANDS.test(word.replace(/(?<!"[^"]*)'[^']+'/g, '-'))) return undefined;
  let [result, at] = ['', 0];
  for (const [whole, single, double, escaped, tilde] of word.matchAll(piece)) {
    const text = single ?? escaped?.replace('\n', '');
    const part =
      text?.replaceAll('$', '$$$$') ??
      (tilde ? '${HOME}' : double === undefined ? variable(whole) : inDoubleQuotes(double));
    if (part === undefined) return undefined;
    result += part;
    at += whole.length;
  }
  // The config would expand a `~` that was quoted.
  return at === word.length && !/^~(\/|$)/.test(result) ? tidy(result) : undefined;
}

function inDoubleQuotes(text: string): string | undefined {
  const parts = [...text.matchAll(/\\([$`"\\\n])|\$\{\w+\??\}|\$\w+\[?|./gs)].map(([whole, escaped]) =>
    escaped === undefined ? variable(whole) : escaped.replace('\n', '').replace('$', '$$$$'),
  );
  return parts.includes(undefined) ? undefined : parts.join('');
}

function variable(text: string): string | undefined {
  if (!/^[$`]/.test(text)) return text;
  const name = /^\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\??\})$/.exec(text)?.slice(1).join('');
  return name && `\${${name}}`;
}

function tidy(value: string): string {
  return value
    .replace(/\$\$|\$\{(\w+)\}(?!\w)/g, (whole, name?: string) => (name ? `$${name}` : whole))
    .replace(/^\$HOME(?=\/|$)/, '~');
}

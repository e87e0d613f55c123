// Finds the commands of a start-up file that load shell code, and puts loaders in front of them.
import { lineAt } from '../../lib/text.js';
import { Lexer, type Token } from '../../lib/script/lexer.js';

export interface Load {
  /** `block` is conda's. `call` is a function that loads code, such as compinit. */
  kind: 'source' | 'eval' | 'block' | 'call' | 'loop';
  start: number;
  end: number;
  line: number;
  lastLine: number;
  text: string;
  /** The command whose output it runs, if it does. */
  command?: string;
  /** The word that names the file which it sources. */
  operand?: Token;
  /** Whether `&&` or `||` ties it to another command. */
  chained: boolean;
  /** The module that it is the fallback of. */
  adoptedAs?: string;
  /** The loaders in front of it, as NAME.SHELL. A file that both shells read may have two. */
  loaders: string[];
}

interface Simple {
  /** With its redirections. */
  words: Token[];
  chained: boolean;
  /** Whether `do` stands before it. */
  opensBody: boolean;
  /** The operator that ends it. */
  then: string;
}

const KEYWORDS = new Set(['if', 'then', 'elif', 'else', 'do', '{', '!']);
const CHAINING = new Set(['&&', '||', '!']);
const CONDA = /^(__conda_setup="\$\((.+?)(?: 2> ?\/dev\/null)?\)"$[^]*?^unset __conda_setup)$/dgm;
const OUTPUT = /^(?:"\$\(([^]*)\)"|\$\(([^]*)\)|"?`([^`]*)`"?|<\(([^]*)\))$/;
const LOADING_CALL = /^(compinit|promptinit|antidote load|antigen apply|zplug load)( |$)/;
const LOADER =
  /\\\. [^\n|]*?\/myshell\/load\/([\w.@+-]+\.(?:ba|z)sh)'? 2>\/dev\/null \|\| (?:\{\n)?(?:\\test -r [^\n|]*)?$/;

/** In the order of their starts, so a loop comes before the loads in it. */
export function findLoads(rc: string): Load[] {
  const at = (kind: Load['kind'], start: number, end: number, more: Partial<Load>): Load => {
    const loaders = loadersBefore(rc.slice(Math.max(0, start - 2000), start));
    const place = {
      start,
      end,
      line: lineAt(rc, start),
      lastLine: lineAt(rc, end),
      text: rc.slice(start, end),
    };
    return { kind, ...place, chained: false, adoptedAs: loaders[0]?.replace(/\.\w+$/, ''), loaders, ...more };
  };
  const blocks = [...rc.matchAll(CONDA)].map((found) =>
    at('block', found.index, found.index + found[0].length, { command: found[2]?.trim() }),
  );
  const commands = commandsIn(rc);
  const loads = commands.flatMap(({ words, chained }): Load[] => {
    const [first, operand] = words[0]?.text === 'builtin' ? words.slice(1) : words;
    const [start, end] = [words[0]?.start ?? 0, endOf(words)];
    if (blocks.some((block) => start >= block.start && start < block.end)) return [];
    if (LOADING_CALL.test(rc.slice(start, end))) return [at('call', start, end, { chained })];
    if (!first || !operand || !/^\\?(\.|source|eval)$/.test(first.text)) return [];
    const command = OUTPUT.exec(operand.text)?.slice(1).join('').trim();
    const isOurs = /\/myshell\/(load\/|init\.)|\bmyshell init\b/.test(operand.text);
    if (isOurs || (first.text.endsWith('eval') && !command)) return [];
    const isEval = first.text.endsWith('eval');
    return [
      at(isEval ? 'eval' : 'source', start, end, {
        command,
        chained,
        ...(!isEval && !operand.text.startsWith('<') && { operand }),
      }),
    ];
  });
  const loops = loopsIn(commands)
    .filter(([start, end]) => loads.some((load) => load.start > start && load.end <= end))
    .map(([start, end, chained]) => at('loop', start, end, { chained }));
  return [...blocks, ...loops, ...loads].sort((a, b) => a.start - b.start);
}

function loadersBefore(text: string): string[] {
  const found = LOADER.exec(text);
  return found?.[1] ? [...loadersBefore(text.slice(0, found.index)), found[1]] : [];
}

const endOf = (words: Token[]): number => (words.at(-1)?.start ?? 0) + (words.at(-1)?.text.length ?? 0);

function commandsIn(code: string): Simple[] {
  const lexer = new Lexer(code, skipToParenthesis);
  const commands: Simple[] = [];
  let current: Simple = { words: [], chained: false, opensBody: false, then: '' };
  for (let token = lexer.next(); token.kind !== 'end'; token = lexer.next()) {
    const isKeyword = current.words.length === 0 && KEYWORDS.has(token.text);
    if (!isKeyword && token.text !== '}' && (token.kind === 'word' || /[<>]/.test(token.text))) {
      current.words.push(token);
    } else if (current.words.length > 0 || token.text !== '\n') {
      commands.push({ ...current, chained: current.chained || CHAINING.has(token.text), then: token.text });
      current = { words: [], chained: CHAINING.has(token.text), opensBody: token.text === 'do', then: '' };
    }
  }
  return [...commands, current];
}

/** The `for` loops, each as its start, its end and whether it is chained. */
function loopsIn(commands: Simple[]): [number, number, boolean][] {
  return commands.flatMap(({ words: [first], chained, then }, index): [number, number, boolean][] => {
    if (first?.text !== 'for') return [];
    // zsh's list may stand in parentheses, and its body may be one command with no `do`.
    const from = then === '(' ? commands.findIndex((one, at) => at > index && one.then === ')') : index;
    const rest = commands.slice(from + 1).filter(({ words, opensBody }) => words.length > 0 || opensBody);
    let depth = 0;
    const last = rest.find(
      ({ words, opensBody }) => (depth += Number(opensBody) - Number(words[0]?.text === 'done')) <= 0,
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

/**
 * `loader` is a path, as a shell word. The command stays, for where the loader is missing or stale.
 * A file that `sh` may read tests for the loader first, since a missing file would end that shell.
 */
export function withLoaders(
  rc: string,
  loads: { load: Load; loader: string }[],
  forAnyShell = false,
): string {
  return loads
    .toSorted((a, b) => a.load.start - b.load.start)
    .reduceRight((text, { load, loader }) => {
      const fallback = load.kind === 'block' ? `{\n${load.text}\n}` : load.text;
      const code = `${forAnyShell ? `\\test -r ${loader} && ` : ''}\\. ${loader} 2>/dev/null || ${fallback}`;
      return text.slice(0, load.start) + (load.chained ? `{ ${code}; }` : code) + text.slice(load.end);
    }, rc);
}

// Finds the commands of an rc file that load shell code, and puts loaders in front of them.
import { lineAt } from '../../lib/text.js';
import { Lexer, type Token } from '../../lib/script/lexer.js';

/** A `source` or an `eval`, or the whole of conda's block. */
export interface Load {
  start: number;
  end: number;
  line: number;
  lastLine: number;
  text: string;
  /** The command whose output it runs. Absent where it sources a file. */
  command?: string;
  /** Whether `&&` or `||` ties it to another command. */
  chained: boolean;
  /** The module that it is the fallback of. */
  adoptedAs?: string;
}

const KEYWORDS = new Set(['if', 'then', 'elif', 'else', 'do', '{', '!']);
const CHAINING = new Set(['&&', '||', '!']);
const CONDA = /^(__conda_setup="\$\((.+?)(?: 2> ?\/dev\/null)?\)"$[^]*?^unset __conda_setup)$/dgm;
const OUTPUT = /^(?:"\$\(([^]*)\)"|\$\(([^]*)\)|"?`([^`]*)`"?|<\(([^]*)\))$/;
const LOADER = /\\\. [^\n]*?\/myshell\/load\/([\w.@+-]+)\.(?:ba|z)sh'? 2>\/dev\/null \|\| (?:\{\n)?$/;

export function findLoads(rc: string): Load[] {
  const at = (start: number, end: number, command: string | undefined, chained: boolean): Load => ({
    start,
    end,
    line: lineAt(rc, start),
    lastLine: lineAt(rc, end),
    text: rc.slice(start, end),
    command: command?.trim(),
    chained,
    adoptedAs: LOADER.exec(rc.slice(Math.max(0, start - 1000), start))?.[1],
  });
  const blocks = [...rc.matchAll(CONDA)].map((found) =>
    at(found.index, found.index + found[0].length, found[2], false),
  );
  const loads = commandsIn(rc).flatMap(({ words, chained }) => {
    const [first, operand] = words[0]?.text === 'builtin' ? words.slice(1) : words;
    const start = words[0]?.start ?? 0;
    const last = words.at(-1);
    if (!first || !operand || !last || !/^\\?(\.|source|eval)$/.test(first.text)) return [];
    const command = OUTPUT.exec(operand.text)?.slice(1).join('');
    const isOurs = /\/myshell\/(load\/|init\.)|\bmyshell init\b/.test(operand.text);
    if (isOurs || (first.text.endsWith('eval') && !command)) return [];
    return blocks.some((block) => start >= block.start && start < block.end)
      ? []
      : [at(start, last.start + last.text.length, command, chained)];
  });
  return [...blocks, ...loads].sort((a, b) => a.start - b.start);
}

/** The simple commands, each with its redirections. */
function commandsIn(code: string): { words: Token[]; chained: boolean }[] {
  const lexer = new Lexer(code, skipToParenthesis);
  const commands: ReturnType<typeof commandsIn> = [];
  let current = { words: [] as Token[], chained: false };
  for (let token = lexer.next(); token.kind !== 'end'; token = lexer.next()) {
    const isKeyword = current.words.length === 0 && KEYWORDS.has(token.text);
    if (!isKeyword && token.text !== '}' && (token.kind === 'word' || /[<>]/.test(token.text))) {
      current.words.push(token);
    } else if (current.words.length > 0 || token.text !== '\n') {
      commands.push({ words: current.words, chained: current.chained || CHAINING.has(token.text) });
      current = { words: [], chained: CHAINING.has(token.text) };
    }
  }
  return [...commands, current];
}

function skipToParenthesis(lexer: Lexer): void {
  for (let depth = 1; depth > 0;) {
    const { kind, text } = lexer.next();
    if (kind === 'end') return;
    depth += Number(text === '(') - Number(text === ')');
  }
}

/** `loader` is a path, as a shell word. The command stays, for where the loader is missing or stale. */
export function withLoaders(rc: string, loads: { load: Load; loader: string }[]): string {
  return loads.reduceRight((text, { load, loader }) => {
    const fallback = load.text.startsWith('__conda_setup=') ? `{\n${load.text}\n}` : load.text;
    const code = `\\. ${loader} 2>/dev/null || ${fallback}`;
    return text.slice(0, load.start) + (load.chained ? `{ ${code}; }` : code) + text.slice(load.end);
  }, rc);
}

// Finds the commands of a start-up file that load shell code, and puts loaders in front of them.
import { lineAt } from '../../lib/text.js';
import type { Token } from '../../lib/script/lexer.js';
import { outline } from '../../lib/script/outline.js';
import { commandsIn, endOf, loopsIn, type SimpleCommand } from './commands.js';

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
  /** Whether its status decides what runs next. */
  isTested: boolean;
  /** The module that it is the fallback of. */
  adoptedAs?: string;
  /** The loaders in front of it, as NAME.SHELL. A file that both shells read may have two. */
  loaders: string[];
}

const CONDA = /^(__conda_setup="\$\((.+?)(?: 2> ?\/dev\/null)?\)"$[^]*?^unset __conda_setup)$/dgm;
const OUTPUT = /^(?:"\$\(([^]*)\)"|\$\(([^]*)\)|"?`([^`]*)`"?|<\(([^]*)\))$/;
const LOADING_CALL = /^(compinit|promptinit|antidote load|antigen apply|zplug load)( |$)/;
// Once it is adopted, a command that was chained stands in braces.
const TESTS_STATUS = /^(; \})?[ \t]*(&&|\|\||[;\n]\s*(then|do)\b)/;
const SOURCING = /^\\?(\.|source)$/;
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
    return {
      kind,
      ...place,
      chained: false,
      isTested: TESTS_STATUS.test(rc.slice(end, end + 200)),
      adoptedAs: loaders[0]?.replace(/\.\w+$/, ''),
      loaders,
      ...more,
    };
  };
  const blocks = [...rc.matchAll(CONDA)].map((found) =>
    at('block', found.index, found.index + found[0].length, { command: found[2]?.trim() }),
  );
  const commands = commandsIn(rc);
  const loading = functionsThatLoad(rc, commands);
  const loads = commands.flatMap(({ words, chained, then }): Load[] => {
    const [first, operand] = words[0]?.text === 'builtin' ? words.slice(1) : words;
    const [start, end] = [words[0]?.start ?? 0, endOf(words)];
    if (blocks.some((block) => start >= block.start && start < block.end)) return [];
    const isCall =
      LOADING_CALL.test(rc.slice(start, end)) || (then !== '(' && loading.has(first?.text ?? ''));
    if (isCall) return [at('call', start, end, { chained })];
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

/** The functions that this code defines, and that source files. */
function functionsThatLoad(code: string, commands: SimpleCommand[]): Set<string> {
  const { functions, statements } = outline(code);
  const sourcings = commands.flatMap(({ words: [first] }) =>
    first && SOURCING.test(first.text) ? first.start : [],
  );
  const loads = ({ start }: { start: number }): boolean => {
    const end = statements.find((statement) => statement.end > start)?.end ?? start;
    return sourcings.some((at) => at > start && at < end);
  };
  return new Set(functions.filter(loads).map(({ name }) => name));
}

function loadersBefore(text: string): string[] {
  const found = LOADER.exec(text);
  return found?.[1] ? [...loadersBefore(text.slice(0, found.index)), found[1]] : [];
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

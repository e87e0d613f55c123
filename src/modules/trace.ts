// Reads the trace that `_myshell_trace_to` in shell/*/record.* writes.

/** One command that ran. */
export interface Command {
  /** Where it stands. */
  file: string;
  line: number;
  /** How many subshells it is in. zsh counts the process of a program as one. */
  depth: number;
  /** In zsh: how many functions, evals and sourced files it is in. */
  level: number;
  /** Expanded, and quoted again, so that it can be run. */
  text: string;
  /** Its words, without quotes, and without the assignments and `command` in front. */
  words: string[];
}

const HEADER = /\+*\x1e([^\x1f\n]*)\x1f([^\x1f\n]*)\x1f(\d*)(?:\x1f(\d*))?\x1d/g;
const OWN_TRAP = /^(\[\[ '?_myshell_in:|\[\[ ! \/dev\/fd\/2 -ef |exec$|PS4=|builtin setopt xtrace$)/;
const WORD = /(?:\$'(?:\\[^]|[^\\'])*'|'[^']*'|\\[^]|[^\s'\\])+/g;
const PIECE = /\$'((?:\\[^]|[^\\'])*)'|'([^']*)'|\\([^])/g;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };
const PREFIX = /^(builtin|command|noglob|nocorrect|\w+(\[.*\])?\+?=[^]*)$/;

export function readCommands(trace: string): Command[] {
  const headers = [...trace.matchAll(HEADER)];
  let depth = 0;
  return headers.map((header, index) => {
    const [whole, said = '', file = '', line = '', level = ''] = header;
    const traced = trace.slice(header.index + whole.length, headers[index + 1]?.index).trimEnd();
    // Our trap still shows that its line was reached.
    const text = OWN_TRAP.test(traced) ? '' : traced;
    // Code that switches prompt_subst off leaves the depth unsaid.
    if (/^\d+$/.test(said)) depth = Number(said);
    return { file, line: Number(line), depth, level: Number(level), text, words: commandWords(text) };
  });
}

/** The command alone. What it prints as an error follows it in zsh's trace. */
export function codeOf({ text }: Command): string {
  return /^(?:\$'(?:\\[^]|[^\\'])*'|'[^']*'|\\[^]|[^\n'\\])*/.exec(text)?.[0] ?? '';
}

/** The words of traced text, without their quotes. */
export function splitWords(text: string): string[] {
  const unquoted = (_all: string, escaped?: string, plain?: string, single?: string): string =>
    escaped?.replace(/\\([^])/g, (_pair, char: string) => ESCAPES[char] ?? char) ?? plain ?? single ?? '';
  return (text.match(WORD) ?? []).map((word) => word.replace(PIECE, unquoted));
}

function commandWords(text: string): string[] {
  if (/^\w+(\[.*\])?\+?=\(/.test(text)) return [];
  const words = splitWords(text);
  // `command -v` is a question, and no prefix.
  const first = words.findIndex(
    (word, at) => !PREFIX.test(word) || (word === 'command' && /^-[vV]/.test(words[at + 1] ?? '')),
  );
  return first < 0 ? [] : words.slice(first);
}

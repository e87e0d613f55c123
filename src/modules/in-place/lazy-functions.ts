// bash takes long to parse functions, so most get a stub, which loads that one function at its first call.
// zsh needs none: it maps a compiled file, and reads a body when it first runs.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { shellFile } from '../../config/shell-file.js';
import { aliasSwitch } from '../../lib/alias-switch.js';
import { writeAtomic } from '../../lib/atomic.js';
import { decodeName, encodeName } from '../../lib/bytes.js';
import { digest } from '../../lib/digest.js';
import { quote } from '../../lib/quote.js';
import { MIB, readBytes } from '../../lib/read.js';
import { isPlainFunctionName } from '../../lib/script/outline.js';
import { type Item, type Snapshot, textIn } from '../snapshot.js';
import { splitWords } from '../trace.js';
import { isUsersOwn } from '../users-own.js';
import { withExtglob } from './state-code.js';

// A body this short is parsed as soon as its stub would be.
const SHORT = 240;
// Sourcing a file in between would change what these give.
const SEES_ITS_CALLER =
  /^.*\n\{ \n.*(\$\?|\$_\b|PIPESTATUS)|FUNCNAME\[[^0]|BASH_LINENO|BASH_SOURCE|\bcaller\b/;
// bash-it finds its help in the text of functions.
const ANNOTATION = /^ {4}_?(about|author|example|group|param|url|version) .*;$/gm;
const STUB = /^ {4}\\\. (.*\/functions\/[\da-f]{16}'?) "\$FUNCNAME" "\$@"$/m;
const DEFINE = 'eval "function $1 "';

/** `needed` is the code that each start runs anyway: hooks, traps and the prompt. `shell` has the functions. */
export function withStubs(
  functions: Required<Item>[],
  needed: string,
  shell: Snapshot,
  folder: string,
): string[] {
  const texts = new Map(functions.map(({ name, text }) => [name, text]));
  const early = new Set((needed.match(/[\w.:@+-]+/g) ?? []).filter((word) => texts.has(word)));
  // A function that a prompt calls in a subshell would be loaded again at each prompt.
  for (const name of early)
    for (const word of texts.get(name)?.match(/[\w.:@+-]+/g) ?? []) if (texts.has(word)) early.add(word);
  return functions.map(({ name, text }) => {
    if (early.has(name) || text.length < SHORT || !isPlainFunctionName(name) || SEES_ITS_CALLER.test(text))
      return text;
    // People read their own functions with `type`, and send them to other hosts with `declare -f`.
    if (!name.startsWith('_') && isUsersOwn(textIn(shell, 'source', name) ?? '')) return text;
    const annotations = text.match(ANNOTATION) ?? [];
    // Further down, or with a quote left open, such a line may be a part of a string.
    const isPlain = (line: string, at: number): boolean =>
      text.split('\n')[at + 2] === line && !/['"]/.test(line.replace(/'[^']*'|"[^"]*"/g, ''));
    if (!annotations.every(isPlain)) return text;
    return `function ${name} { ${annotations.join('')} \\. ${quote(keepBody(text, folder))} "$FUNCNAME" "$@"; }`;
  });
}

function keepBody(text: string, folder: string): string {
  const { off, restore } = aliasSwitch('bash', '_myshell_body_aliases');
  const DEFINITION = withExtglob(DEFINE + quote(text.slice(text.indexOf('\n'))));
  const content = encodeName(
    `${shellFile('replay/function-body.bash', { ALIASES_OFF: off, ALIASES_BACK: restore, DEFINITION })}\n`,
  );
  const file = join(folder, 'functions', digest(content).slice(0, 16));
  if (statSync(file, { throwIfNoEntry: false })?.size !== content.length)
    writeAtomic(file, content, { durable: false });
  return file;
}

/** The same shell, as if each such stub had been called. */
export function withBodies(snapshot: Snapshot): Snapshot {
  const loaded = (item: Item): Item => {
    const word = item.kind === 'function' ? STUB.exec(item.text ?? '')?.[1] : undefined;
    const bytes = word === undefined ? undefined : readBytes(splitWords(word)[0] ?? '', 16 * MIB);
    const code = bytes ? decodeName(bytes) : '';
    const [body] = splitWords(code.slice(code.indexOf(DEFINE) + DEFINE.length));
    return body ? { ...item, text: `${item.name} () ${body}` } : item;
  };
  return new Map([...snapshot].map(([key, item]) => [key, loaded(item)]));
}

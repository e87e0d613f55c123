// A marked block is the part of a user's file that myshell owns.
import { Failure } from '../sdk/errors.js';

export interface Block {
  /** Goes into the marker lines: `# >>> NAME >>>` and `# <<< NAME <<<`. */
  name: string;
  body: string;
}

// Notes that the line before the block had no end, so that removal restores the very bytes.
const JOINED = ' (newline added)';

interface Span {
  start: number;
  end: number;
  joined: boolean;
}

function findBlocks(text: string, name: string): Span[] {
  const spans: Span[] = [];
  let open: RegExpExecArray | undefined;
  for (const marker of text.matchAll(/^# (>>>|<<<) (.+) \1( \(newline added\))?[ \t\r]*(?:\n|$)/gm)) {
    if (marker[2] !== name) continue;
    if ((marker[1] === '>>>') === (open !== undefined)) throw unpaired(name);
    if (open)
      spans.push({ start: open.index, end: marker.index + marker[0].length, joined: Boolean(open[3]) });
    open = open ? undefined : marker;
  }
  if (open) throw unpaired(name);
  return spans;
}

function unpaired(name: string): Failure {
  return new Failure(
    `The lines "# >>> ${name} >>>" and "# <<< ${name} <<<" do not pair up. Mend them by hand.`,
  );
}

function render({ name, body }: Block, joined: boolean): string {
  return `# >>> ${name} >>>${joined ? JOINED : ''}\n${body.trimEnd()}\n# <<< ${name} <<<\n`;
}

export function hasBlock(text: string, name: string): boolean {
  return findBlocks(text, name).length > 0;
}

/** The text with the block once: where it already stands, else at the end. */
export function withBlock(text: string, block: Block): string {
  const [first] = findBlocks(text, block.name);
  if (first) {
    return (
      text.slice(0, first.start) +
      render(block, first.joined) +
      withoutBlock(text.slice(first.end), block.name)
    );
  }
  const joined = text !== '' && !text.endsWith('\n');
  return text + (joined ? '\n' : '') + render(block, joined);
}

export function withoutBlock(text: string, name: string): string {
  return findBlocks(text, name).reduceRight((rest, { start, end, joined }) => {
    const from = joined && end === rest.length && start > 0 ? start - 1 : start;
    return rest.slice(0, from) + rest.slice(end);
  }, text);
}

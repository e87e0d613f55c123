// The blocks that load myshell in an rc file are the host's: they are no edit, and a pull keeps them.
import { withBlock, withoutBlock } from '@myshell/lib/block';

/** The one that `myshell setup` writes, and the one that the pull without Node does. */
const BLOCKS = ['myshell', 'myshell export'];

const blockNamed = (name: string): RegExp =>
  new RegExp(`^# >>> ${name} >>>.*\\r?\\n([^]*?)^# <<< ${name} <<<.*\\r?\\n?`, 'm');

export function isRcFile(name: string): boolean {
  return /(^|\/)\.(bashrc|bash_profile|bash_login|profile|zshrc|zprofile|zshenv)$/.test(name);
}

export function withoutOurBlock(name: string, content: Buffer): Buffer {
  return isRcFile(name) ? edit(content, (text) => BLOCKS.reduce(withoutBlock, text)) : content;
}

/** New content for an rc file, with the blocks that the present content holds. */
export function keepingOurBlock(content: Buffer, present: Buffer): Buffer {
  return BLOCKS.reduce((kept, name) => {
    const body = blockNamed(name).exec(present.toString('latin1'))?.[1];
    return body === undefined ? kept : edit(kept, (text) => withBlock(text, { name, body }));
  }, content);
}

/** An rc file in three parts, if it has the block of `myshell setup`. */
export function aroundOurBlock(
  name: string,
  content: Buffer,
): Record<'before' | 'block' | 'after', Buffer> | undefined {
  const found = isRcFile(name) ? blockNamed('myshell').exec(content.toString('latin1')) : null;
  if (!found) return undefined;
  const [start, end] = [found.index, found.index + found[0].length];
  return {
    before: content.subarray(0, start),
    block: content.subarray(start, end),
    after: content.subarray(end),
  };
}

// Latin-1 keeps every byte. Where the markers do not pair up, the file is the user's alone.
function edit(content: Buffer, change: (text: string) => string): Buffer {
  try {
    return Buffer.from(change(content.toString('latin1')), 'latin1');
  } catch {
    return content;
  }
}

// The block that `myshell setup` puts into an rc file is the host's: it is no edit, and a pull keeps it.
import { withBlock, withoutBlock } from '@myshell/lib/block';

const NAME = 'myshell';
const BODY = /^# >>> myshell >>>.*\r?\n([^]*?)^# <<< myshell <<</m;

export function isRcFile(name: string): boolean {
  return /(^|\/)\.(bashrc|bash_profile|bash_login|profile|zshrc|zprofile|zshenv)$/.test(name);
}

export function withoutOurBlock(name: string, content: Buffer): Buffer {
  return isRcFile(name) ? edit(content, (text) => withoutBlock(text, NAME)) : content;
}

/** New content for an rc file, with the block that the present content holds. */
export function keepingOurBlock(content: Buffer, present: Buffer): Buffer {
  const body = BODY.exec(present.toString('latin1'))?.[1];
  return body === undefined ? content : edit(content, (text) => withBlock(text, { name: NAME, body }));
}

// Latin-1 keeps every byte. Where the markers do not pair up, the file is the user's alone.
function edit(content: Buffer, change: (text: string) => string): Buffer {
  try {
    return Buffer.from(change(content.toString('latin1')), 'latin1');
  } catch {
    return content;
  }
}

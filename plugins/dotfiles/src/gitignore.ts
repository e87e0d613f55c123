// A git remote has one .gitignore at its top: the user's own, if that travels, and a block for the locals.
import { withBlock, withoutBlock } from '@myshell/lib/block';

export const GITIGNORE = '.gitignore';
const BLOCK = { name: 'myshell locals', body: '*_local\n*_local.*' };

export function withLocals(own: Buffer = Buffer.alloc(0)): Buffer {
  return Buffer.from(withBlock(own.toString('latin1'), BLOCK), 'latin1');
}

/** The user's own file, or undefined where there is only the block. */
export function withoutLocals(content: Buffer): Buffer | undefined {
  const own = Buffer.from(withoutBlock(content.toString('latin1'), BLOCK.name), 'latin1');
  return own.length === 0 && content.length > 0 ? undefined : own;
}

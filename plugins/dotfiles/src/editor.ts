import { run } from '@myshell/lib/programs';
import { UsageError } from '@myshell/sdk';

/** Opens a file in the user's editor, and gives whether that ended well. */
export async function openInEditor(file: string): Promise<boolean> {
  const named = process.env.VISUAL || process.env.EDITOR;
  if (!named && !process.stdin.isTTY)
    throw new UsageError('There is no terminal to edit on, and EDITOR is not set.');
  // As for git, the variable is a command line: `code --wait`.
  return !(await run('/bin/sh', ['-c', `${named || 'vi'} "$@"`, 'sh', file], { stdio: 'inherit' })).failed;
}

// scp under clush, which carries only a command and its stdin.
import { basename, dirname, resolve } from 'node:path';
import { MIB } from '@myshell/lib/read';
import { posixCommand } from '@myshell/lib/ssh';
import { Failure } from '@myshell/sdk';
import { readScript, type Work } from '../run/session.js';

const LIMIT = 128 * MIB;

export function copyAsArchive(files: string[], destination: string, root: string): Work {
  const paths = files.map((file) => resolve(file));
  const target = destination.replace(/^~(?:\/+|$)/, '') || '.';
  const command = posixCommand(readScript(root, 'receive.sh'), [
    target,
    ...paths.map((path) => basename(path)),
  ]);
  let archive: Promise<Buffer> | undefined;
  return {
    run: async (host, { engine }) => engine.run(host, command, { input: await (archive ??= pack(paths)) }),
  };
}

async function pack(paths: string[]): Promise<Buffer> {
  const { execa } = await import('execa');
  const members = paths.flatMap((path) => ['-C', dirname(path), `./${basename(path)}`]);
  // Links are followed, as scp follows them.
  const tar = await execa('tar', ['-chf', '-', ...members], {
    encoding: 'buffer',
    maxBuffer: LIMIT,
    reject: false,
    stripFinalNewline: false,
  });
  if (tar.isMaxBuffer) throw new Failure(`the files are over the limit of ${LIMIT / MIB} MiB`);
  if (tar.failed) throw new Failure(Buffer.from(tar.stderr).toString().split('\n')[0] || 'tar did not run');
  return Buffer.from(tar.stdout);
}

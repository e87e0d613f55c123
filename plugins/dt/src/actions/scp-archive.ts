// scp under clush or sudo, which carry only a command and its stdin.
import { basename, dirname, resolve } from 'node:path';
import { PassThrough } from 'node:stream';
import { Failure } from '@myshell/sdk';
import { Spool } from '../run/input.js';
import { readScript, type Work } from '../run/session.js';
import { scriptCall } from '../run/sudo.js';

/** A destination as a command in the remote home takes it. */
export function remotePath(destination: string): string {
  const path = destination.replace(/^~(?:\/+|$)/, '');
  return path.startsWith('/') ? path : `./${path}`;
}

export function copyAsArchive(files: string[], destination: string, root: string, sudo: boolean): Work {
  const paths = files.map((file) => resolve(file));
  const script = readScript(root, 'unpack.sh') + readScript(root, sudo ? 'install.sh' : 'copy.sh');
  const call = scriptCall(script, [remotePath(destination), ...paths.map((path) => basename(path))], sudo);
  let archive: Promise<Spool> | undefined;
  return { run: async (host, session) => call(host, session, { input: [await (archive ??= pack(paths))] }) };
}

async function pack(paths: string[]): Promise<Spool> {
  const { execa } = await import('execa');
  const members = paths.flatMap((path) => ['-C', dirname(path), `./${basename(path)}`]);
  // Links are followed, as scp follows them. The tar of macOS would add a ._ file to each.
  const tar = execa('tar', ['-chf', '-', ...members], {
    env: { COPYFILE_DISABLE: '1' },
    buffer: { stdout: false },
    stdin: 'ignore',
    reject: false,
  });
  const [archive, { failed, stderr }] = await Promise.all([
    Spool.from(tar.stdout.pipe(new PassThrough())),
    tar,
  ]);
  if (failed) throw new Failure(stderr.split('\n')[0] || 'tar did not run');
  return archive;
}

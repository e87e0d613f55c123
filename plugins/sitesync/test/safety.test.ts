import * as fs from 'node:fs';
import { BIN } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { Terminal } from '@myshell/test/terminal';
import { problemIn } from '../src/far-rsync.js';
import { privatePaths } from '../src/secrets.js';
import { withSite } from './site.js';

const OPENRSYNC = `[ "$1" = --version ] || exit 9
  echo 'openrsync: protocol version 29'; echo 'rsync version 2.6.9 compatible'`;

test('private files are found at any depth, and their harmless namesakes are not', () => {
  const paths =
    '.env a/.env.local .git/ .git/a/.env b/.git/HEAD .env.example .gitignore my.env a/.env/x ok/.env';
  const changes = paths.split(' ').map((path) => ({ change: 'added', path }));
  changes.push({ change: 'deleted', path: 'old/.env' });
  expect(privatePaths(changes, { allow: ['ok/.env'] })).toEqual(['.env', 'a/.env.local', '.git/', 'b/.git/']);
});

test("OpenSSH 10's warning about the key exchange is not given as a cause", () => {
  const stderr = [
    '** WARNING: connection is not using a post-quantum key exchange algorithm.',
    '** This session may be vulnerable to "store now, decrypt later" attacks.',
    'tom@server: Permission denied (publickey).',
    'rsync: connection unexpectedly closed (0 bytes received so far) [sender]',
  ].join('\r\n');
  expect(problemIn(stderr, 255)).toBe('tom@server: Permission denied (publickey).');
});

describeSsh('before a transfer', () => {
  let sshd;
  let tom;
  beforeAll(async () => {
    sshd = await Sshd.start({ users: { tom: { shell: 'tcsh' } } });
    ({ tom } = sshd.users);
  });

  test('.env and .git/ get a warning, and a question on a terminal', async () => {
    const box = await withSite(sshd, tom);
    box.here.put({ index: '', '.env': '', '.git/HEAD': '' });
    const terminal = new Terminal(box, process.execPath, [BIN, 'sitesync', 'up']);
    expect(await terminal.waitFor('Deploy anyway? [y/N]')).toContain('This deploys .env, .git/, which');
    terminal.type('\r');
    expect(await terminal.exited).toBe(1);
    expect(fs.existsSync(box.there.path())).toBe(false);

    expect(await box.sync('up')).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining('.env, .git/'),
    });
    expect(box.there.files()).toEqual(box.here.files());
  });

  test('openrsync is refused by name, at either end', async () => {
    const box = await withSite(sshd, tom);
    box.here.put({ index: '' });
    box.program('rsync', OPENRSYNC);
    expect(await box.sync('up', { env: { PATH: box.bin } })).toMatchObject({
      exitCode: 127,
      stderr: expect.stringMatching(
        /rsync is openrsync, and this needs rsync 3.1 or later.*brew install rsync/,
      ),
    });

    tom.write('.tcshrc', 'set path = (~/bin $path)');
    tom.write('bin/rsync', `#!/bin/sh\n${OPENRSYNC}`, 0o755);
    const result = await box.sync('up');
    fs.rmSync(tom.path('.tcshrc'));
    expect(result).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('The host has openrsync') });
  });

  test('a list with a line that is not understood is not acted on', async () => {
    const box = await withSite(sshd, tom);
    box.here.put({ index: 'new' });
    box.there.put({ old: '' });
    box.program('rsync', '/usr/bin/rsync "$@" | sed "s/^.deleting  */*deleting /"');
    expect(await box.sync('up', '--delete', '--yes')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('not understood: *deleting old'),
    });
    expect(box.there.files()).toEqual({ old: '' });
  });

  test('a dead jump host is named', async () => {
    const box = await withSite(sshd, tom);
    expect(await box.sync('down', '-o', 'ProxyJump=localhost:9')).toMatchObject({
      exitCode: 1,
      stderr: 'sitesync: ssh: connect to host localhost port 9: Connection refused',
    });
  });
});

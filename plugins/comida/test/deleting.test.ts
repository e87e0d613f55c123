// Nothing is deleted on a guess.
import * as fs from 'node:fs';
import { nginx, rsyncd } from '@myshell/test/daemons';
import { BIN } from '@myshell/test/sandbox';
import { links, site } from '@myshell/test/site';
import { testIf } from '@myshell/test/needs';
import { mountTest } from '@myshell/test/small-disk';
import { Terminal } from '@myshell/test/terminal';
import { describeProgress } from '../src/words.js';
import { Archive } from './archive.js';

const OPENRSYNC = `echo 'openrsync: protocol version 29'; echo 'rsync version 2.6.9 compatible'`;

test.each([
  ['rsync', rsyncd],
  ['nginx', nginx],
])('a first sync from %s names and keeps what it deletes or replaces', async (_kind, start) => {
  const published = { same: 'same', README: 'theirs', 'docs/a': 'a', notes: 'file', b: '', c: '' };
  const box = new Archive().publish(published);
  const mine = { README: 'mine', 'tax/2024.pdf': 'tax', docs: 'in the way', 'notes/n': 'n' };
  for (const [path, text] of Object.entries({ ...mine, same: 'same' })) box.write(`mirrors/m/${path}`, text);
  fs.utimesSync(box.path('mirrors/m/same'), 1, 1);
  const { url } = await start(box, 'pub');
  expect((await box.comida('add', 'm', url, 'mirrors/m', '--max-delete', '100')).stderr).toContain(
    'not empty',
  );

  expect((await box.comida('sync')).stderr).toMatch(
    /^comida: m: Kept 4 files from before the first sync in ~\/mirrors\/m\/.comida-kept\/\S+: README, docs, notes\/n, tax\/2024.pdf$/,
  );
  expect(box.mirror()).toEqual(published);
  expect(box.kept()).toEqual(mine);
  expect(fs.statSync(box.path('mirrors/m/.comida-kept')).mode & 0o777).toBe(0o700);

  fs.rmSync(box.path('pub/b'));
  const terminal = new Terminal(box, process.execPath, [BIN, 'comida', 'sync']);
  expect(await terminal.waitFor('1 deleted')).toContain('m: deleted b\n');
  expect(box.kept()).toEqual(mine);
});

test('a mirror that is given another target begins anew there', async () => {
  const box = new Archive().publish({ a: 'a' }).configure({ m: '~/pub' });
  await box.comida('sync');
  expect(fs.readdirSync(box.path('mirrors/m'))).toEqual(['a']);
  box.write('mirrors/other/mine', 'mine');
  box.configure({ m: { source: '~/pub', target: '~/mirrors/other', maxDelete: 100 } });
  expect((await box.json('comida', 'sync')).runs).toMatchObject([
    { deletedPaths: ['mine'], kept: { files: 1 } },
  ]);
  expect(box.kept('other')).toEqual({ mine: 'mine' });
});

describe('where "2024 report.pdf" has left the source', () => {
  const before = { 'report.pdf': 'stays', '2024 report.pdf': 'goes', other: '' };
  let box;
  beforeEach(async () => {
    box = new Archive().publish(before).configure({ m: '~/pub' });
    await box.comida('sync');
    fs.rmSync(box.path('pub/2024 report.pdf'));
  });

  test('openrsync is refused by name, and passed over for a real rsync further on PATH', async () => {
    box.program('rsync', OPENRSYNC);
    expect(await box.comida('sync', { env: { PATH: box.bin } })).toMatchObject({
      exitCode: 127,
      stderr: expect.stringMatching(/is openrsync.*brew install rsync/),
    });
    await box.comida('sync');
    expect(box.mirror()).toEqual({ 'report.pdf': 'stays', other: '' });
  });

  test("a deletion in openrsync's form is not acted on", async () => {
    box.program('rsync', '/usr/bin/rsync "$@" | sed "s/^.deleting  *0 /*deleting /"');
    expect((await box.comida('sync')).stderr).toMatch(/not understood: \*deleting 2024 report.pdf$/);
    expect(box.mirror()).toEqual(before);
  });

  test.each([
    [
      'an old rsync there warns',
      'echo "rsync: warning: x: unreadable directory" >&2; exec sh -c "$*"',
      /source has openrsync or rsync 2.*unreadable directory/,
    ],
    [
      'it lacks an option',
      `echo "rsync: invalid option -- 'H'" >&2; exit 1`,
      /rsync lacks an option.*Install/,
    ],
    [
      'OpenSSH 10 warns before it fails',
      `printf '%s\\r\\n' '** WARNING: connection is not using a post-quantum key exchange algorithm.' Welcome \\
        'me@far: Permission denied (publickey).' >&2; exit 255`,
      /^comida: m: rsync: me@far: Permission denied \(publickey\)\.$/,
    ],
  ])('over ssh, nothing is deleted where %s', async (_name, script, message) => {
    box.program('ssh', `shift; shift; set -- /usr/bin/rsync --protocol=29 "$@"\n${script}`);
    box.configure({ m: `far:${box.path('pub')}` });
    expect((await box.comida('sync')).stderr).toMatch(message);
    expect(box.mirror()).toEqual(before);
  });
});

const foldingTest =
  fs.existsSync('/dev/fuse') && fs.existsSync('/dev/loop-control') ? mountTest : testIf(false, 'FUSE');

foldingTest('on a disk that ignores letter case, a file that is renamed in case alone stays', async () => {
  const box = new Archive().publish({ README: 'a', 'Docs/x': 'x', 'Docs/old': '', keep: '' });
  const { url } = await nginx(box, 'pub');
  box.configure({ local: { source: '~/pub', target: '~/disk/a' }, web: { source: url, target: '~/disk/b' } });
  const script = `
    truncate -s 4M image && mkfs.exfat image >/dev/null && mkdir disk && loop=$(losetup -f --show image) || exit
    mount.exfat-fuse -d "$loop" disk >/dev/null 2>&1 &
    until mountpoint -q disk; do kill -0 $! || exit; sleep 0.05; done
    losetup -d "$loop"
    myshell comida sync >/dev/null
    mv pub/README pub/readme; mv pub/Docs pub/docs; rm pub/docs/old
    myshell comida sync >/dev/null
    find disk -type f | sort
    umount disk; wait`;
  const { stdout, stderr } = await box.run('unshare', ['--mount', 'sh', '-c', script]);
  const expected = ['a', 'b'].flatMap((name) =>
    ['docs/x', 'keep', 'readme'].map((path) => `disk/${name}/${path}`),
  );
  expect([stdout.split('\n'), stderr]).toEqual([expected, '']);
});

test('a source that tells no sizes gets no total, and then its true size', async () => {
  const web = await site({
    '/': links('data'),
    '/data': (_request, response) => {
      response.write('x'.repeat(2100));
      response.end();
    },
  });
  const box = new Archive().configure({ m: web.url });
  await box.comida('sync');
  expect(await box.status()).toMatchObject([{ files: 1, size: 2100 }]);
  const progress = { phase: 'files', files: 0, totalFiles: 1, bytes: 2_100_000, totalBytes: 0 };
  expect(describeProgress(progress)).toBe('0 of 1 file, 2.1 MB');
});

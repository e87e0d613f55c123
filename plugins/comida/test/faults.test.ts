import * as fs from 'node:fs';
import { contents } from '@myshell/test/contents';
import { nginx, rsyncd } from '@myshell/test/daemons';
import { eventually } from '@myshell/test/eventually';
import { file, inTurn, links, redirect, site, status } from '@myshell/test/site';
import { mountTest, withSmallDisk } from '@myshell/test/small-disk';
import { Archive } from './archive.js';

const OLD = { Packages: 'old', 'gone.deb': 'old', 'sub/kept': 'kept' };

function withOldMirror(source) {
  const box = new Archive().configure({ m: { source, maxDelete: 100 } });
  for (const [path, text] of Object.entries(OLD)) box.write(`mirrors/m/${path}`, text);
  return box;
}

test.each([
  [
    'a file is cut short',
    { '/new.deb': file('new content', { cutAfter: 3 }) },
    /new.deb: the connection was cut/,
  ],
  ['a listed file is missing', { '/new.deb': status(404) }, /new.deb: HTTP 404/],
  ['a folder cannot be listed', { '/sub/': status(500) }, /sub\/: HTTP 500/],
  [
    'a folder leads to a login page',
    { '/sub/': redirect('/login'), '/login': '' },
    /sub\/: not an index page/,
  ],
  [
    'an index changes meanwhile',
    { '/Packages': inTurn(file('newer'), file('newest')) },
    /changed during the sync/,
  ],
])('where %s, no index is replaced and nothing is deleted', async (_name, routes, reason) => {
  const web = await site({
    ...{ '/': links('Packages', 'new.deb', 'sub/'), '/sub/': links('../') },
    ...{ '/Packages': file('newer'), '/new.deb': file('new'), ...routes },
  });
  const box = withOldMirror(web.url);
  expect(await box.comida('sync')).toMatchObject({ exitCode: 1, stderr: expect.stringMatching(reason) });
  expect(box.mirror()).toMatchObject(OLD);
});

test('takes only the links that lead down, under safe names, and sees a change that only an ETag shows', async () => {
  const away = await site();
  const web = await site({
    '/pub/': links(
      '?C=N',
      '../up',
      '/pub/a',
      './a',
      `${away.url}/pub/b`,
      '..%2F..%2Fc',
      '%2e%2e/d',
      'deep/e',
      '.~tmp~/f',
    ),
    '*': (request, response) => (request.method === 'HEAD' ? status(405) : content)(request, response),
  });
  let content = file('one');
  const box = new Archive().configure({ m: `${web.url}/pub` });
  await box.comida('sync');
  expect(contents(box.path('mirrors'))).toEqual({ 'm/a': 'one', 'm/..%2F..%2Fc': 'one', 'm/deep/e': 'one' });
  content = file('two', { headers: { etag: '"2"' } });
  await box.comida('sync');
  expect([box.mirror().a, away.requests]).toEqual(['two', []]);
});

test('a file that leaves an index page during the sync is no failure', async () => {
  const page = (...names) => file(links(...names), { headers: { 'content-type': 'text/html' } });
  const web = await site({
    '/': inTurn(page('a', 'early', 'late'), page('a')),
    '/a': file('a'),
    '/late': inTurn(file('x'), status(404)),
  });
  const box = withOldMirror(web.url);
  expect([(await box.comida('sync')).exitCode, box.mirror()]).toEqual([0, { a: 'a' }]);
});

test('folders that never end are refused', async () => {
  const web = await site({ '*': links('again/') });
  expect((await withOldMirror(web.url).comida('sync')).stderr).toMatch(/more than 32 folders deep/);
});

test("rsync's status 24 is no failure, and its 23 is", async () => {
  const box = withOldMirror('~/pub').publish({ 'new.deb': 'new', Packages: 'newer' });
  const endWith = (code) => box.program('rsync', `/usr/bin/rsync "$@"; exit ${code}`);
  endWith(23);
  expect((await box.comida('sync')).exitCode).toBe(1);
  expect(box.mirror()).toEqual({ ...OLD, 'new.deb': 'new' });
  endWith(24);
  expect((await box.comida('sync')).exitCode).toBe(0);
  expect(box.mirror()).toEqual({ 'new.deb': 'new', Packages: 'newer' });
});

test('logs in to an rsync daemon, and shows the password nowhere', async () => {
  const box = new Archive().publish({ a: 'a' });
  const secrets = box.write('secrets', 'me:hush\n', 0o600);
  const { host } = await rsyncd(box, 'pub', `auth users = me\nsecrets file = ${secrets}`);
  box.configure({ m: `rsync://me:hush@${host}/pub`, wrong: `rsync://me:hushed@${host}/pub` });
  box.program('rsync', 'echo "$@" >>~/.local/calls; exec /usr/bin/rsync "$@"');
  const { stderr } = await box.comida('sync');
  expect([box.mirror(), stderr]).toEqual([{ a: 'a' }, 'comida: wrong: rsync: auth failed on module pub']);
  expect(JSON.stringify([await box.status(), contents(box.path('.local'))])).not.toContain('hush');
});

test('syncs a few at a time, and one that fails stops no other', async () => {
  const open = [];
  let most = 0;
  const hold = (_request, response) => {
    most = Math.max(most, open.push(response));
    if (open.length === 2) setTimeout(() => open.splice(0).forEach((held) => held.end(links('f'))), 50);
  };
  const web = await site({
    '/bad/': status(404),
    '/a/': hold,
    '/b/': hold,
    '/c/': hold,
    '/d/': hold,
    '*': file('x'),
  });
  const mirrors = ['bad', ...'abcd'].map((name) => [name, `${web.url}/${name}/`]);
  const box = new Archive().configure(Object.fromEntries(mirrors), { jobs: 2 });
  const { exitCode, stdout } = await box.comida('sync', '--json');
  expect(JSON.parse(stdout).runs.map(({ result }) => result)).toEqual(['failed', 'ok', 'ok', 'ok', 'ok']);
  expect([exitCode, most]).toEqual([1, 2]);
});

test('two syncs never overlap; a killed one leaves no lock, and its download is resumed', async () => {
  const web = await site({ '/': links('big'), '/big': file('0123456789', { stallAfter: 4 }) });
  const box = new Archive().configure({ m: web.url });
  const first = box.comida('sync');
  await eventually(async () =>
    expect((await box.status())[0].progress).toMatchObject({ bytes: 4, totalBytes: 10 }),
  );
  expect(await box.comida('sync')).toMatchObject({
    exitCode: 1,
    stderr: 'comida: m: It is being synced already.',
  });
  first.kill('SIGKILL');
  await first;
  expect((await box.status())[0].state).toBe('interrupted');

  web.routes['/big'] = file('0123456789');
  expect((await box.comida('sync')).exitCode).toBe(0);
  expect([box.mirror(), web.requests.at(-1).headers.range]).toEqual([{ big: '0123456789' }, 'bytes=4-']);
  expect((await box.json('comida', 'log')).runs.map(({ result }) => result)).toEqual(['interrupted', 'ok']);
});

test.each(['SIGINT', 'SIGKILL'])('rsync ends with a sync that gets %s', async (signal) => {
  const box = new Archive().publish({ big: 'x'.repeat(4_000_000) });
  box.configure({ m: (await rsyncd(box, 'pub')).url });
  box.program('rsync', 'echo $$ >~/pid; exec /usr/bin/rsync --bwlimit=100 "$@"');
  const sync = box.comida('sync');
  await eventually(async () => expect((await box.status())[0].progress.bytes).toBeGreaterThan(0));
  sync.kill(signal);
  expect((await sync).exitCode).toBe(signal === 'SIGINT' ? 130 : undefined);
  const stat = `/proc/${box.read('pid').trim()}/stat`;
  await eventually(
    () => expect(fs.existsSync(stat) && !/\) Z /.test(fs.readFileSync(stat, 'utf8'))).toBe(false),
    10_000,
  );
  expect(box.exists('mirrors/m/big')).toBe(false);
});

mountTest('a full disk fails the sync, and leaves the mirror as it was', async () => {
  const box = new Archive().publish({ big: 'x'.repeat(900_000), Packages: 'new' });
  const servers = await Promise.all([nginx(box, 'pub'), rsyncd(box, 'pub')]);
  const [web, daemon] = servers.map(({ url }, index) => ({
    source: url,
    target: `~/disk/${index}`,
    maxDelete: 100,
  }));
  box.configure({ web, daemon });
  const script =
    'mkdir disk/0 disk/1; touch disk/0/old disk/1/old; myshell comida sync -j1; echo $? disk/*/*';
  const { stdout, stderr } = await withSmallDisk(box, '200k', script);
  expect(stdout.split('\n').at(-1)).toBe('1 disk/0/old disk/1/old');
  expect(stderr).toMatch(/web: big: no space left.*\n.*daemon: rsync: .*space/i);
});

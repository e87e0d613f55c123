import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { contents } from '@myshell/test/contents';
import { certificate, vsftpd } from '@myshell/test/daemons';
import { Sandbox } from '@myshell/test/sandbox';
import { endless, file, inTurn, links, site } from '@myshell/test/site';
import { mountTest, withSmallDisk } from '@myshell/test/small-disk';
import { Terminal } from '@myshell/test/terminal';

test('the help gives both ways to call it', async () => {
  expect((await new Sandbox().myshell('spiderfetch', '--help')).stdout).toMatch(
    /spiderfetch URL \[REGEX] \[FLAGS]\n.*spiderfetch --useindex FILE \[REGEX] \[FLAGS]\n/,
  );
});

test('downloads what matches, goes on after a failure, and then skips what it has', async () => {
  const box = new Sandbox();
  const web = await site({
    '/': links('gone.pdf', 'a.pdf', 'b c.PDF', 'a.pdf#2', 'no.txt'),
    '/a.pdf': file('A'),
    '/b%20c.PDF': file('B'),
  });
  const first = await box.myshell('spiderfetch', web.url, '(?i)\\.pdf$', '--out', 'out');
  expect(first).toMatchObject({ exitCode: 1, stdout: 'out/a.pdf\nout/b c.PDF' });
  expect(first.stderr).toBe(
    `spiderfetch: ${web.url}/gone.pdf: HTTP 404 Not Found\nDownloaded 2 files (2 B), 1 failed.`,
  );
  expect(contents(box.path('out'))).toEqual({ 'a.pdf': 'A', 'b c.PDF': 'B' });
  expect(web.paths()).toEqual(['/', '/gone.pdf', '/a.pdf', '/b%20c.PDF']);

  expect(await box.json('spiderfetch', web.url, 'b c', '--out', 'out')).toEqual({
    ...{ pages: 1, cutOff: false, urls: [], failed: [] },
    files: [{ url: `${web.url}/b%20c.PDF`, file: 'out/b c.PDF', size: 1, status: 'unchanged' }],
  });
});

test.each([
  [[], 1],
  [['--jobs', '3'], 3],
])('with %j, %i requests are open at a time', async (flags, jobs) => {
  const open = [];
  let most = 0;
  const web = await site({
    '/': links(...'123456'),
    '*': (_request, response) => {
      most = Math.max(most, open.push(response));
      if (open.length === jobs) setTimeout(() => open.splice(0).forEach((held) => held.end('x')), 10);
    },
  });
  expect((await new Sandbox().myshell('spiderfetch', web.url, ...flags)).exitCode).toBe(0);
  expect(most).toBe(jobs);
});

test('--dump prints URLs of any scheme from a page that was compressed unasked', async () => {
  const box = new Sandbox();
  const web = await site({ '/': gzipSync(links('a', 'mms://me:secret@media.test/b', 'a')) });
  expect(await box.myshell('spiderfetch', web.url, '--dump')).toMatchObject({
    ...{ exitCode: 0, stderr: '' },
    stdout: `${web.url}/a\nmms://media.test/b`,
  });
  expect(await box.myshell('spiderfetch', web.url, '^mms')).toMatchObject({
    exitCode: 1,
    stderr: 'Cannot download 1 URL (mms). --dump prints them.',
  });
});

test('--useindex reads a file or a pipe, and --base resolves its links', async () => {
  const box = new Sandbox();
  const page = links('a.pdf', 'http://b.test/b.pdf', 'c.txt');
  box.write('saved.html', page);
  expect(await box.myshell('spiderfetch', '--useindex', 'saved.html', '--dump')).toMatchObject({
    stdout: 'http://b.test/b.pdf',
    stderr: expect.stringContaining('2 relative links. Pass --base'),
  });
  const piped = await box.myshell(
    'spiderfetch',
    '--useindex',
    '-',
    '--base',
    'http://a.test/d/',
    'pdf',
    '--dump',
    { input: page },
  );
  expect(piped.stdout).toBe('http://a.test/d/a.pdf\nhttp://b.test/b.pdf');
});

test('--dumpcolor gives each finder a colour, overlaps in bold, and obeys nothing in the page', async () => {
  const box = new Sandbox();
  box.write(
    'page.html',
    '<a href=one style="x:url(two)"> http://three.test\r\n<a href="http://four.test">\x1b[2J end',
  );
  const terminal = new Terminal(box, 'myshell', ['spiderfetch', '--useindex', 'page.html', '--dumpcolor']);
  expect(await terminal.waitFor('overlap')).toContain('four.test">\\x1b[2J end');
  const look = (word) => [terminal.cellAt(word).getFgColor(), Boolean(terminal.cellAt(word).isBold())];
  expect(['one', 'two', 'three', 'four', 'end'].map(look)).toEqual([
    [2, false],
    [3, false],
    [6, false],
    [2, true],
    [-1, false],
  ]);
});

test('shows progress; after Ctrl-C the file has no final name, and the next run resumes it', async () => {
  const box = new Sandbox();
  const content = 'x'.repeat(100_000);
  const web = await site({
    '/': links('a.iso'),
    '/a.iso': inTurn(file(content, { stallAfter: 25_000 }), file(content)),
  });
  const terminal = new Terminal(box, 'myshell', ['spiderfetch', web.url, '--out', 'out']);
  await terminal.waitFor(/a\.iso +25% of 100 kB/);
  terminal.type('\x03');
  expect(await terminal.exited).toBe(130);
  expect(box.exists('out/a.iso')).toBe(false);
  await box.myshell('spiderfetch', web.url, '--out', 'out');
  expect(contents(box.path('out'))).toEqual({ 'a.iso': content });
  expect(web.requests.at(-1).headers.range).toBe('bytes=25000-');
});

test('uses .netrc and the URL for logins, and neither prints nor stores them', async () => {
  const box = new Sandbox();
  box.write('.netrc', 'default login me password stored');
  const other = await site({ '/b': 'B' });
  const web = await site({ '/': links('a', 'gone', `${other.url}/b`), '/a': 'A' });
  await box.myshell('spiderfetch', web.url, '--out', 'one');
  const { all } = await box.myshell('spiderfetch', `http://me:typed@${web.host}/`, '--json', { all: true });
  expect(web.requests.map(({ headers }) => atob(headers.authorization.slice(6)))).toEqual([
    ...Array(3).fill('me:stored'),
    ...Array(3).fill('me:typed'),
  ]);
  expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
  expect(all + JSON.stringify(contents(box.path('.local')))).not.toMatch(/typed|stored/);
});

test('downloads large and small files over one HTTPS server', async () => {
  const box = new Sandbox();
  const [tls, large] = [await certificate(box), randomBytes(4_000_000).toString('hex')];
  const web = await site({ '/': links('a', 'b', 'c'), '/b': file('small'), '*': file(large) }, tls);
  await box.myshell('spiderfetch', web.url, '--retries', '0', { env: { NODE_EXTRA_CA_CERTS: tls.file } });
  expect([box.read('a') === large, box.read('b'), box.read('c') === large]).toEqual([true, 'small', true]);
});

test('downloads from an FTP folder', async () => {
  const box = new Sandbox();
  for (const name of ['a.txt', 'b.txt', 'c.bin']) box.write(`pub/${name}`, name);
  const { url } = await vsftpd(box, 'pub');
  await box.myshell('spiderfetch', url, 'txt$', '-j', '2', '-o', 'out');
  expect(contents(box.path('out'))).toEqual({ 'a.txt': 'a.txt', 'b.txt': 'b.txt' });
});

mountTest('a full disk ends the run, and with room the download goes on', async () => {
  const box = new Sandbox();
  const web = await site({ '/': links('a', 'b'), '*': file('x'.repeat(500_000)) });
  const fetch = `myshell spiderfetch ${web.url} --out disk; echo $?; ls disk`;
  const { stdout, stderr } = await withSmallDisk(
    box,
    '200k',
    `${fetch}; mount -o remount,size=9m disk; ${fetch}`,
  );
  expect(stdout.split('\n')).toEqual(['1', 'disk/a', 'disk/b', '0', 'a', 'b']);
  expect(stderr).toMatch(/no space left on device/);
  expect(web.requests.map(({ url, headers }) => url + (headers.range ? '+' : ''))).toEqual([
    '/',
    '/a',
    '/',
    '/a+',
    '/b',
  ]);
});

test('says what is wrong with a command line or a first page', async () => {
  const box = new Sandbox();
  box.write('plain', '');
  const web = await site({ '/': links('a', 'b'), '/endless': endless });
  const cases = [
    [[], 2, 'Expected a URL'],
    [[web.url, '*.jpg'], 2, 'is not a regular expression'],
    [[web.url, '--recipe', 'galery'], 2, 'Did you mean "gallery"?'],
    [[web.url, '--recipe', 'zzzz'], 2, 'Choose from asx, gallery, mirror.'],
    [['--useindex', 'missing'], 1, 'missing: no such file'],
    [[web.url, '--out', 'plain'], 1, 'Cannot download into plain'],
    [[`${web.url}/endless`, '--max-page-size', '1'], 1, 'endless: larger than the limit of 1 MiB'],
  ];
  for (const [args, exitCode, message] of cases) {
    const result = await box.myshell('spiderfetch', ...args);
    expect([result.exitCode, result.stderr.split('\n')]).toEqual([
      exitCode,
      [expect.stringContaining(message)],
    ]);
  }
});

import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Downloader } from '@myshell/lib/download';
import { Folder } from '@myshell/lib/download/folder';
import { Part } from '@myshell/lib/download/part';
import { save } from '@myshell/lib/download/save';
import { onCleanup } from '@myshell/test/cleanup';
import { contents } from '@myshell/test/contents';
import { freePort, nginx, vsftpd } from '@myshell/test/daemons';
import { Sandbox } from '@myshell/test/sandbox';
import { endless, EPOCH, file, inTurn, redirect, site, status } from '@myshell/test/site';

const [OLD, NEW] = [randomBytes(50_000).toString('hex'), randomBytes(50_000).toString('hex')];
const NOW = { 'retry-after': '0' };

/** Each `get` is a run of its own, as far as the downloader knows. */
function setUp() {
  const box = new Sandbox();
  const get = async (url, options = {}) => {
    const downloader = new Downloader({ retries: 0, ...options });
    const folder = await Folder.open(box.path('out'), box.path('state'));
    try {
      return await save(downloader, folder, downloader.credentials.trust(new URL(url)), options);
    } finally {
      downloader.close();
      folder.close();
    }
  };
  return { box, get, out: () => contents(box.path('out')) };
}

function downloader(options) {
  const made = new Downloader(options);
  onCleanup(made.close);
  return made;
}

describe('after a cut connection', () => {
  const changed = { etag: '"2"' };
  test.each([
    ['resumes', {}, file(OLD), OLD, 'bytes=30000-'],
    ['resumes by date', { etag: '' }, file(OLD, { headers: { etag: '' } }), OLD, 'bytes=30000-'],
    ['begins anew where the range is ignored', {}, file(OLD, { ranges: false }), OLD, 'bytes=30000-'],
    ['begins anew where the file changed', {}, file(NEW, { headers: changed }), NEW, 'bytes=30000-'],
    ['sees a change though If-Range is ignored', {}, file(NEW, { headers: changed, ranges: 'always' }), NEW],
    ['begins anew where the file shrank', {}, file('tiny', { headers: changed, ranges: 'always' }), 'tiny'],
    [
      'joins nothing without a validator',
      { etag: '', 'last-modified': '' },
      file(NEW, { ranges: 'always' }),
      NEW,
    ],
  ])('the next run %s', async (_name, headers, then, expected, range = undefined) => {
    const { get, out } = setUp();
    const web = await site({ '/a.bin': inTurn(file(OLD, { headers, cutAfter: 30_000 }), then) });
    await expect(get(`${web.url}/a.bin`)).rejects.toThrow('the connection was cut');
    expect(out()['a.bin']).toBeUndefined();
    await get(`${web.url}/a.bin`);
    expect(out()).toEqual({ 'a.bin': expected });
    expect(web.requests.at(-1).headers.range).toBe(range);
  });

  test('a try that gets further is not counted', async () => {
    const { get, out } = setUp();
    const web = await site({ '/a.bin': file(OLD, { cutAfter: 40_000 }) });
    await get(`${web.url}/a.bin`, { retries: 1 });
    expect(out()).toEqual({ 'a.bin': OLD });
    expect(web.requests).toHaveLength(3);
  });
});

test('a large body arrives whole: cut and resumed, side by side, and into memory', async () => {
  const { box, get } = setUp();
  const bytes = randomBytes(12_000_000);
  const web = await site({ '/cut': file(bytes, { cutAfter: 7_000_000 }), '/whole': file(bytes) });
  const [{ body }] = await Promise.all([
    downloader().read(new URL(`${web.url}/whole`)),
    get(`${web.url}/cut`, { retries: 1 }),
    get(`${web.url}/whole`),
  ]);
  const copies = [body, ...['cut', 'whole'].map((name) => fs.readFileSync(box.path('out', name)))];
  expect(copies.map((copy) => copy.equals(bytes))).toEqual([true, true, true]);
});

test('a stall times out, before the head or in the body', async () => {
  const { get } = setUp();
  const web = await site({ '/head': () => {}, '/body': file(OLD, { stallAfter: 10 }) });
  for (const path of ['head', 'body'])
    await expect(get(`${web.url}/${path}`, { timeout: 100 })).rejects.toThrow('timed out');
});

test('backs off, honours Retry-After, and does not repeat what cannot work', async () => {
  const web = await site({
    '/busy': inTurn(status(500), status(429, { 'retry-after': '0.7' }), status(503, NOW), file('ok')),
    '/dated': status(503, { date: EPOCH, 'retry-after': 'Wed, 01 Jan 2020 01:00:00 GMT' }),
    '/down': status(503, NOW),
  });
  const waits = [];
  const page = await downloader().read(new URL(`${web.url}/busy`), {
    onRetry: (_fault, wait) => waits.push(wait),
  });
  expect([String(page.body), waits]).toEqual(['ok', [500, 700, 0]]);
  expect(web.requests[2].time - web.requests[1].time).toBeGreaterThan(690);

  const read = (path) => downloader({ retries: 2 }).read(new URL(path, web.url));
  await expect(read('/dated')).rejects.toThrow('try again in 60 minutes');
  await expect(read('/down')).rejects.toThrow('HTTP 503');
  await expect(read('/gone')).rejects.toThrow('HTTP 404 Not Found');
  expect(web.paths().slice(4)).toEqual(['/dated', '/down', '/down', '/down', '/gone']);
  await expect(read(`http://127.0.0.1:${await freePort()}/`)).rejects.toThrow('connection refused');
});

test('refuses redirects that loop, never end or leave the web, and pages that never end', async () => {
  const web = await site({
    '/a': redirect('/b'),
    '/b': redirect('/a'),
    '/local': redirect('file:///no/such/file'),
    '/endless': endless,
    '/drip': (_request, response) => {
      const timer = setInterval(() => response.write('x'), 1);
      response.on('close', () => clearInterval(timer));
    },
    '*': (request, response) => redirect(`${request.url}x`)(request, response),
  });
  const read = (path, options) => downloader(options).read(new URL(path, web.url), { limit: () => 2 ** 20 });
  await expect(read('/a')).rejects.toThrow('redirect loop');
  await expect(read('/x')).rejects.toThrow('more than 20 redirects');
  await expect(read('/local')).rejects.toThrow('redirects to file:');
  await expect(read('/endless')).rejects.toThrow('larger than the limit of 1 MiB');
  await expect(read('/drip', { timeout: 40, retries: 0 })).rejects.toThrow(
    /did not end within 0.8s|timed out/,
  );
});

test('a login goes to its own server, through redirects too, and to no other', async () => {
  const other = await site({ '/c': 'there' });
  const web = await site({ '/a': redirect('/b'), '/b': redirect(`${other.url}/c`) });
  const page = await downloader().read(new URL(`http://me:p%40ss@${web.host}/a`));
  expect(web.requests.map(({ headers }) => headers.authorization)).toEqual(
    Array(2).fill(`Basic ${btoa('me:p@ss')}`),
  );
  expect(other.requests[0].headers.authorization).toBeUndefined();
  expect(page.url).toBe(`${other.url}/c`);
});

describe('a folder', () => {
  test('gives two URLs two files, in any later run too', async () => {
    const { get, out } = setUp();
    const web = await site({
      '/a/x.tar.gz': file('one'),
      '/b/x.tar.gz': file('two'),
      '/a/x.tar.gz?2': file('six'),
    });
    for (const path of Object.keys(web.routes)) await get(web.url + path);
    web.routes['/b/x.tar.gz'] = file('TWO', { headers: { etag: '"2"' } });
    const changes = [];
    for (const path of Object.keys(web.routes).reverse()) changes.push((await get(web.url + path)).changed);
    expect(changes).toEqual([false, true, false]);
    expect(out()).toEqual({ 'x.tar.gz': 'one', 'x.1.tar.gz': 'TWO', 'x.2.tar.gz': 'six' });
  });

  test("keeps a user's file and a user's edit, and mends a file that was cut short", async () => {
    const { box, get, out } = setUp();
    const web = await site({ '*': file('remote') });
    box.write('out/mine.txt', 'my own');
    box.write('out/same.txt', 'remote');
    for (const name of ['edited', 'cut']) await get(`${web.url}/${name}.txt`);
    box.write('out/edited.txt', 'edited');
    box.write('out/cut.txt', 'rem');
    for (const name of ['mine', 'same', 'edited', 'cut']) await get(`${web.url}/${name}.txt`);
    expect(out()).toEqual({
      ...{ 'mine.txt': 'my own', 'mine.1.txt': 'remote', 'edited.txt': 'edited', 'edited.1.txt': 'remote' },
      ...{ 'same.txt': 'remote', 'cut.txt': 'remote' },
    });
  });

  test('sees a change of equal size where the server gives no validator', async () => {
    const { get, out } = setUp();
    const web = await site({ '/a.txt': 'one' });
    await get(`${web.url}/a.txt`);
    expect((await get(`${web.url}/a.txt`)).changed).toBe(false);
    web.routes['/a.txt'] = 'two';
    await get(`${web.url}/a.txt`);
    expect(out()).toEqual({ 'a.txt': 'two' });
  });

  test.each([
    ['/x', 'attachment; filename="../../up.txt"', 'up.txt'],
    ['/x', 'attachment; filename=".."', '_.'],
    ['/x', 'attachment; filename=.zshenv', '_zshenv'],
    ['/x', `attachment; filename="e.txt"; filename*=UTF-8''%C3%A9%1B.txt`, 'é_.txt'],
    ['/..%2F..%2Fup.txt', '', '_._.._up.txt'],
    ['/-rf', '', '_rf'],
    ['/docs/', '', 'index.html'],
  ])('names %s with "%s" safely', async (path, disposition, name) => {
    const { get, out } = setUp();
    const web = await site({ '*': file('x', { headers: { 'content-disposition': disposition } }) });
    await get(web.url + path);
    expect(out()).toEqual({ [name]: 'x' });
  });

  test('writes through no link, and lets a file and a folder share a name', async () => {
    const { box, get } = setUp();
    const web = await site({ '*': file('x') });
    const top = `out/${web.host}`;
    box.write('away/kept', 'kept');
    box.write(`${top}/a`, 'a file');
    fs.symlinkSync(box.path('away'), box.path(top, 'b'));
    fs.symlinkSync(box.path('away/new'), box.path(top, 'c'));
    for (const path of ['a/1', 'a/2', 'b/kept', 'c']) await get(`${web.url}/${path}`, { tree: true });
    expect(contents(box.path('away'))).toEqual({ kept: 'kept' });
    expect(contents(box.path(top))).toMatchObject({
      a: 'a file',
      'a.1/1': 'x',
      'a.1/2': 'x',
      'b.1/kept': 'x',
      'c.1': 'x',
    });
  });

  test('refuses a ledger from a newer release', async () => {
    const { box, get } = setUp();
    const web = await site({ '*': file('x') });
    await get(`${web.url}/a`);
    const ledger = Object.keys(contents(box.path('state'))).find((path) => path.endsWith('.jsonl'));
    box.write(`state/${ledger}`, '{"format":2}');
    await expect(get(`${web.url}/a`)).rejects.toThrow('newer myshell');
  });
});

describe.each([
  ['nginx', nginx, /GET \S+ 206 70000/, /GET \S+ 20[06]/g],
  ['vsftpd', vsftpd, /REST 30000/, /OK DOWNLOAD/g],
])('from %s', (_name, start, resumed, transfers) => {
  test('a part is resumed, a whole file skipped, and a changed one replaced', async () => {
    const { box, get, out } = setUp();
    const source = box.write('pub/a é#.bin', OLD);
    fs.utimesSync(source, 1e9, 1e9);
    const server = await start(box, 'pub');
    const url = new URL(`${server.url}/a%20%C3%A9%23.bin`);

    const part = new Part(box.path('part'));
    const { version } = await downloader().stat(url);
    await part.write(version, 0, async (add) => add(Buffer.from(OLD.slice(0, 30_000))));
    await downloader().receive(url, part);
    expect(box.read('part')).toBe(OLD);

    expect([(await get(url)).changed, (await get(url)).changed]).toEqual([true, false]);
    expect(fs.statSync(box.path('out/a é#.bin')).mtimeMs).toBe(1e12);
    expect(server.log()).toMatch(resumed);
    expect(server.log().match(transfers)).toHaveLength(2);
    box.write(source, NEW);
    await get(url);
    await expect(get(`${server.url}/missing`)).rejects.toThrow(/404|550/);
    expect(out()).toEqual({ 'a é#.bin': NEW });
  });
});

test('FTP logs in, and shows a folder as a page', async () => {
  const box = new Sandbox();
  box.write('pub/docs/a b.txt', 'a');
  box.write('pub/docs/sub/c', 'c');
  const { host } = await vsftpd(box, 'pub', 'hush');
  const page = await downloader().read(new URL(`ftp://anonymous:hush@${host}/docs`));
  expect(page.url).toBe(`ftp://${host}/docs/`);
  expect(String(page.body).match(/(?<=href=")[^"]+/g)).toEqual(['a%20b.txt', 'sub/']);
  await expect(downloader().read(new URL(`ftp://${host}/`))).rejects.toThrow('login was refused');
});

describe('a body that is compressed unasked', () => {
  const packed = gzipSync(OLD);
  const served = (options) => file(packed, { headers: { 'content-encoding': 'gzip' }, ...options });

  test('is saved as the file itself, also after a cut, and is not fetched twice', async () => {
    const { get, out } = setUp();
    const web = await site({ '/data.csv': inTurn(served({ cutAfter: 30_000 }), served()) });
    await expect(get(`${web.url}/data.csv`)).rejects.toThrow('the connection was cut');
    await get(`${web.url}/data.csv`);
    expect(out()).toEqual({ 'data.csv': OLD });
    expect((await get(`${web.url}/data.csv`)).changed).toBe(false);
  });

  test('stays as it is where the file is a .gz', async () => {
    const { box, get } = setUp();
    await get(`${(await site({ '/a.tar.gz': served() })).url}/a.tar.gz`);
    expect(fs.readFileSync(box.path('out/a.tar.gz')).equals(packed)).toBe(true);
  });

  test('is held to the limit by its true size', async () => {
    const web = await site({ '/': served() });
    await expect(downloader().read(new URL(web.url), { limit: () => 80_000 })).rejects.toThrow('larger than');
  });
});

test('an upload is sent whole with its headers, and a refusal has its status', async () => {
  const bodies = [];
  const take = async (request, response) => {
    bodies.push(Buffer.concat(await request.toArray()).toString());
    response.writeHead(request.headers['if-match'] === '"1"' ? 204 : 412).end();
  };
  const url = new URL(`${(await site({ '/up': take })).url}/up`);
  const source = new Sandbox().write('file', NEW);
  await downloader().put(url, source, { headers: { 'if-match': '"1"' } });
  await expect(downloader().put(url, source)).rejects.toMatchObject({ details: { status: 412 } });
  expect(bodies).toEqual([NEW, NEW]);
});

import { contents } from '@myshell/test/contents';
import { nginx } from '@myshell/test/daemons';
import { eventually } from '@myshell/test/eventually';
import { Sandbox } from '@myshell/test/sandbox';
import { endless, file, links, redirect, site, status } from '@myshell/test/site';
import { Frontier } from '../src/crawl/frontier.js';
import { parseRecipe } from '../src/recipe.js';

async function crawl(web, recipe, ...flags) {
  const box = new Sandbox();
  box.config(recipe, 'recipes/mine.yaml');
  const result = await box.myshell('spiderfetch', web.url, '--recipe', 'mine', '--out', 'out', ...flags);
  const lines = result.stdout.replaceAll(web.url, '').split('\n').filter(Boolean);
  return { ...result, lines, out: contents(box.path('out')) };
}

const chain = () =>
  site({
    '*': ({ url }, response) => response.end(links(`/${(Number(url.slice(1)) + 1) % 5}`, `${url}.pdf`)),
  });

test('the shipped asx and gallery recipes', async () => {
  const box = new Sandbox();
  const web = await site({
    '/': links('a.ASX', 'big.html', 'thumb.jpg', 'site.css'),
    '/a.ASX': file('<asx><ref href="mms://media.test/a"/></asx>'),
    '/big.html': '<img src=big.JPG><img src=thumb.jpg><a href=deeper.html>',
    '/thumb.jpg': file('thumb'),
    '/big.JPG': file('big'),
  });
  expect((await box.myshell('spiderfetch', web.url, '--recipe', 'asx')).stdout).toBe('mms://media.test/a');
  expect((await box.myshell('spiderfetch', web.url, '--recipe', 'gallery', '-o', 'out')).exitCode).toBe(0);
  expect(contents(box.path('out'))).toEqual({ 'thumb.jpg': 'thumb', 'big.JPG': 'big' });
});

test('mirror copies a site from nginx, stays on it, asks once for each URL, and then fetches no body', async () => {
  const box = new Sandbox();
  const other = await site();
  const files = {
    'index.html': links('docs', 'docs/', 'site.css', '/', other.url),
    'docs/index.html': links('../', 'a.bin'),
    'docs/a.bin': 'A',
    'site.css': 'p { background: url(img/bg.png) }',
    'img/bg.png': 'PNG',
  };
  for (const [path, text] of Object.entries(files)) box.write(`www/${path}`, text);
  const web = await nginx(box, 'www');
  const mirror = () => box.myshell('spiderfetch', web.url, '--recipe', 'mirror', '-j', '4', '-o', 'out');
  expect((await mirror()).exitCode).toBe(0);
  expect(contents(box.path('out', web.host))).toEqual(files);
  const paths = web.log().match(/ \/\S*/g);
  expect(paths).toEqual([...new Set(paths)]);
  expect((await mirror()).stderr).toBe('Downloaded 0 files (0 B), 5 unchanged.');
  expect(web.log().match(/ 200 /g)).toHaveLength(5);
  expect(other.requests).toEqual([]);
});

test.each([
  ["[{spider: '\\d$', dump: pdf, depth: 2}]", ['/.pdf', '/1.pdf']],
  ["[{spider: '/\\d$', depth: 2}, {dump: pdf}]", ['/2.pdf']],
  ["[{spider: '/\\d$', dump: pdf, depth: -1}]", ['/.pdf', '/1.pdf', '/2.pdf', '/3.pdf', '/4.pdf', '/0.pdf']],
  ["[{spider: '/[12]$', depth: -1}, {dump: pdf}]", ['/.pdf', '/1.pdf', '/2.pdf']],
])('%s prints %j', async (recipe, expected) => {
  const web = await chain();
  expect((await crawl(web, recipe)).lines).toEqual(expected);
  expect(web.paths()).toEqual([...new Set(web.paths())]);
});

test('--below keeps a mirror to the folder of its first URL', async () => {
  const web = await site({
    '/site': redirect('/site/'),
    '/site/': links('a/b.html', '../', '/site-old/', '/logo.png'),
    '/site/a/b.html': links('../../up.html', '../c.html'),
    '*': '',
  });
  const args = [`${web.url}/site`, '--recipe', 'mirror', '--below', '--no-robots', '-o', 'out'];
  expect((await new Sandbox().myshell('spiderfetch', ...args)).exitCode).toBe(0);
  expect(web.paths()).toEqual(['/site', '/site/', '/site/a/b.html', '/site/c.html']);
});

test('goes breadth first, and --dump and --fetch turn one into the other', async () => {
  const web = await site({ '/': links('a', 'b'), '/a': links('c', 'x.pdf'), '/b': links('y.txt'), '*': '' });
  const recipe = "[{spider: '/.$', fetch: pdf, dump: txt, depth: -1}]";
  expect(await crawl(web, recipe, '--dump', '--no-robots')).toMatchObject({
    lines: ['/x.pdf', '/y.txt'],
    out: {},
  });
  expect(web.paths()).toEqual(['/', '/a', '/b', '/c']);
  expect((await crawl(web, recipe, '--fetch')).lines).toEqual(['out/x.pdf', 'out/y.txt']);
});

test('asks once for a page that is redirected to, read by two rules and fetched later', async () => {
  const web = await site({
    '/': links('old', 'older', 'page', 'ping', 'pong'),
    '/old': redirect('/page'),
    '/older': redirect('/page#top'),
    '/page': links('page', 'end.txt'),
    '/ping': redirect('/pong'),
    '/pong': redirect('/ping'),
  });
  const recipe = "[{spider: '.'}, {spider: page}, {fetch: page, dump: txt}]";
  const { lines, out, stderr } = await crawl(web, recipe, '--jobs', '8', '--no-robots');
  expect(web.paths().sort()).toEqual(Object.keys(web.routes).sort());
  expect([lines, out]).toEqual([['/end.txt', 'out/page'], { page: web.routes['/page'] }]);
  expect(stderr.match(/redirect loop/g)).toHaveLength(2);
});

test('--host keeps spidering at home, through redirects too, but not fetching', async () => {
  const other = await site({ '/a.pdf': 'A', '*': links('no.pdf') });
  const web = await site({
    '/': links(`${other.url}/page`, 'away', `${other.url}/a.pdf`),
    '/away': redirect(other.url),
  });
  const { out } = await crawl(web, "[{spider: '.', fetch: pdf, depth: -1}]", '--host', '--no-robots');
  expect([out, other.paths()]).toEqual([{ 'a.pdf': 'A' }, ['/a.pdf']]);
});

test('the first host is the same with or without www', () => {
  const frontier = new Frontier({
    rules: parseRecipe("[{spider: '.', depth: 2}]", ''),
    host: true,
    maxPages: 9,
  });
  frontier.begin('http://www.a.test/');
  const urls = ['https://a.test/', 'http://www.a.test/x', 'http://b.a.test/', 'http://nota.test/'];
  expect(urls.map((url) => frontier.consider(url).length)).toEqual([1, 1, 0, 0]);
});

test('obeys robots.txt when it recurses, for redirects and its Crawl-delay too', async () => {
  const web = await site({
    '/robots.txt':
      'User-agent: *\nDisallow: /\n\nUser-agent: spiderfetch\nDisallow: /private\nCrawl-delay: 0.1',
    '/': links('private/a', 'open', 'sly'),
    '/sly': redirect('/private/b'),
    '*': 'x',
  });
  const recipe = "[{spider: '.', fetch: '.', depth: 2}]";
  expect(await crawl(web, recipe, '-j', '4')).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining('forbids 2 URLs'),
  });
  expect(web.paths().sort()).toEqual(['/', '/open', '/robots.txt', '/sly']);
  expect(web.requests[3].time - web.requests[1].time).toBeGreaterThan(190);
  expect(Object.keys((await crawl(web, recipe, '--no-robots')).out)).toEqual(['a', 'b', 'open']);
  web.routes['/robots.txt'] = status(503);
  expect(await crawl(web, recipe, '--retries', '0')).toMatchObject({ exitCode: 1, lines: [] });
});

test('--delay spaces requests, whatever --jobs is', async () => {
  const web = await site({ '/': links(...'1234'), '*': '' });
  await crawl(web, "[{fetch: '.'}]", '--delay', '150ms', '-j', '4');
  expect(web.requests[4].time - web.requests[0].time).toBeGreaterThan(450);
});

test('an endless site and an endless page meet their limits', async () => {
  const web = await site({
    '/': links('endless', 'x'),
    '/endless': endless,
    '*': ({ url }, response) => response.end(links(`${url}x`)),
  });
  const limits = ['--max-pages', '4', '--max-page-size', '1', '--no-robots'];
  const { exitCode, stderr, out } = await crawl(web, "[{spider: '.', fetch: endless, depth: -1}]", ...limits);
  expect([exitCode, out, web.paths()]).toEqual([1, {}, ['/', '/endless', '/x', '/xx']]);
  expect(stderr).toMatch(/endless: larger than the limit of 1 MiB.*limit of 4 pages/s);
});

test.each(['SIGINT', 'SIGKILL'])(
  'picks a crawl up after %s, and starts afresh after its end',
  async (signal) => {
    const box = new Sandbox();
    const web = await site({
      '/': links('a', 'b', '1.pdf'),
      '/a': links('c', '2.pdf'),
      '/b': () => {},
      '/c': links('3.pdf'),
    });
    box.write('r.yaml', "[{spider: '/.$', fetch: /a$, dump: pdf, depth: -1}]");
    const run = () => box.myshell('spiderfetch', web.url, '--recipe', 'r.yaml');
    const first = run();
    await eventually(() => expect(web.paths()).toContain('/b'));
    expect((await run()).stderr).toMatch(/running already/);
    first.kill(signal);
    await first;

    web.routes['/b'] = '';
    web.requests.length = 0;
    const { stdout } = await run();
    expect(stdout.replaceAll(web.url, '').split('\n')).toEqual(['/1.pdf', 'a', '/2.pdf', '/3.pdf']);
    expect(web.paths()).toEqual(['/b', '/c']);
    await run();
    expect(web.paths().slice(2)).toEqual(['/', '/robots.txt', '/a', '/b', '/c']);
  },
);

import { pathToFileURL } from 'node:url';
import { findProgram } from '@myshell/lib/programs';
import { onCleanup } from '@myshell/test/cleanup';
import { eventually } from '@myshell/test/eventually';
import { file, links, site, status } from '@myshell/test/site';
import { chromium } from 'playwright-core';
import { Archive } from './archive.js';

async function serve(box) {
  const child = box.comida('serve', '--port', '0');
  const line = await new Promise((done) => child.stdout.once('data', done));
  const [url] = /http\S+/.exec(line);
  const mirrors = async () => (await (await fetch(`${url}status.json`)).json()).mirrors;
  return { child, url, mirrors };
}

async function launch(box) {
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  const browser = await chromium.launch({ executablePath: findProgram('chromium'), args, env: box.env });
  onCleanup(() => browser.close());
  return browser;
}

test('runs the schedules, follows the config, and can be asked to change nothing', async () => {
  const box = new Archive().publish({ a: '1' });
  const often = { source: '~/pub', schedule: '* * * * * *' };
  box.configure({ m: often, never: '~/pub' });
  const { child, url, mirrors } = await serve(box);
  await eventually(() => expect(box.mirror()).toEqual({ a: '1' }));
  box.publish({ a: '22' }).configure({ m: often, never: '~/pub', late: { source: '~/pub', schedule: '1h' } });
  await eventually(() => expect([box.mirror(), box.mirror('late')]).toEqual([{ a: '22' }, { a: '22' }]));
  await eventually(async () => expect((await mirrors())[2].state).toBe('ok'));
  expect((await mirrors()).slice(1)).toEqual((await box.status()).slice(1));
  expect(box.exists('mirrors/never')).toBe(false);

  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
  expect((await fetch(`${url}mirrors/m/a`)).status).toBe(404);
  expect((await box.comida('serve', '--port', new URL(url).port)).stderr).toMatch(/the port is in use/);
  child.kill('SIGINT');
  // The mirror that syncs each second may be at it.
  const stderr = expect.stringMatching(/^(comida: m: Interrupted\.)?$/);
  expect(await child).toMatchObject({ exitCode: 130, stderr });
});

test('the page is live in Chromium, shows names as text, and can be written to a file', async () => {
  let finish;
  const web = await site({
    '/slow/': links('big'),
    '/slow/big': (request, response) => {
      if (request.method === 'HEAD') return file('x'.repeat(4000))(request, response);
      response.writeHead(200, { 'content-length': 4000 }).write('x'.repeat(1000));
      finish = () => response.end('x'.repeat(3000));
    },
    '/bad/': links(encodeURIComponent('<img src=x>')),
    '*': status(500),
  });
  const scheduled = (name) => ({ source: `${web.url}/${name}/`, schedule: '6h' });
  const box = new Archive().configure({ slow: scheduled('slow'), bad: scheduled('bad') });
  const { child, url } = await serve(box);
  const browser = await launch(box);
  const page = await browser.newPage();
  const complaints = [];
  page.on('console', (message) => complaints.push(message.text()));
  const shows = (name, text) =>
    eventually(async () =>
      expect(
        await page
          .locator('tbody tr')
          .nth(name === 'slow' ? 0 : 1)
          .innerText(),
      ).toMatch(text),
    );

  await page.goto(url);
  await shows('slow', /syncing.*1 kB of 4 kB/s);
  expect(await page.getByRole('progressbar').evaluate((bar) => bar.position)).toBe(0.25);
  await shows('bad', /failed.*<img src=x>: HTTP 500/s);
  finish();
  await shows('slow', /ok.*4 kB.*ago.*in 5h 59m/s);
  expect(complaints).toEqual([]);
  child.kill();

  await box.comida('status', '--html', 'www/mirrors.html');
  await page.goto(pathToFileURL(box.path('www/mirrors.html')).href);
  await shows('slow', /ok.*4 kB.*\d{4}-\d\d-\d\d \d\d:\d\d UTC/s);
  expect(await page.locator('script, img').count()).toBe(0);
});

test('on a phone and a desktop the page stays true, and keeps a selection and the focus', async () => {
  const box = new Archive().publish({ a: 'a' }).configure({});
  const { child, url } = await serve(box);
  const browser = await launch(box);
  const pages = await Promise.all(
    [390, 1280].map((width) => browser.newPage({ viewport: { width, height: 300 } })),
  );
  const onEach = (check) => Promise.all(pages.map((page) => eventually(() => check(page))));
  const shows = (text) => onEach(async (page) => expect(await page.innerText('body')).toMatch(text));

  await onEach((page) => page.goto(url));
  await shows(/no mirrors yet.*comida add NAME SOURCE TARGET/s);
  box.configure({ m: '~/pub' });
  await shows('1 never synced');
  await onEach(async (page) => {
    await page.getByRole('link').focus();
    await page.evaluate("getSelection().selectAllChildren(document.querySelector('tbody small'))");
  });
  box.configure({ first: '~/nowhere', m: '~/pub' });
  await box.comida('sync');
  await shows(/2 mirrors, 1 B, 1 failed.*never in step.*\sok\s/s);
  await onEach(async (page) => {
    expect(await page.evaluate('getSelection().toString()')).toBe(`${box.path('pub')}/`);
    expect(await page.evaluate('document.activeElement.textContent')).toBe('JSON');
    expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true);
  });

  box.config('plugins: [');
  await shows('The config has had an error since');
  child.kill();
  await shows(/Out of date since .*\d:\d\d.*Start "comida serve" again/);
  await onEach(async (page) => {
    await page.evaluate('scrollTo(0, 9999)');
    expect((await page.getByRole('alert').boundingBox()).y).toBeGreaterThanOrEqual(0);
  });
});

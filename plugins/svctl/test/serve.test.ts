import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { findProgram } from '@myshell/lib/programs';
import { onCleanup } from '@myshell/test/cleanup';
import { eventually } from '@myshell/test/eventually';
import { chromium } from 'playwright-core';
import { serve, serviceBox, supervise } from './services.js';

async function ask({ port, token }, method, path, headers = { authorization: `Bearer ${token}` }) {
  const [response] = await once(
    request({ host: '127.0.0.1', port, method, path, headers, agent: false }).end(),
    'response',
  );
  const body = await text(response);
  const isJson = body && response.headers['content-type'].includes('json');
  return { status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(body) : body };
}

test('the API reads and changes services', async () => {
  const box = serviceBox();
  const web = await supervise(box, 'a web', { down: '' });
  await (await supervise(box, 'dead')).kill();
  const site = await serve(box);
  expect(await ask(site, 'GET', '/service/status/a%20web')).toMatchObject({
    status: 200,
    body: { name: 'a web', state: 'down' },
  });
  expect(await ask(site, 'POST', '/service/up/a%20web')).toMatchObject({
    status: 200,
    body: { state: 'up', pid: web.pid() },
  });
  expect(await ask(site, 'POST', '/service/down/a%20web')).toMatchObject({
    status: 200,
    body: { state: 'down' },
  });
  expect(await ask(site, 'POST', '/service/up/dead')).toMatchObject({ status: 503 });
  expect((await ask(site, 'GET', '/service/status')).body).toMatchObject([
    { name: 'a web', state: 'down' },
    { name: 'dead', error: expect.stringContaining('No supervisor') },
  ]);
  site.server.kill('SIGINT');
  expect(await site.server).toMatchObject({ exitCode: 130, stderr: '' });
});

test('nothing is seen or changed without the token, by GET, from another site, or outside the list', async () => {
  const box = serviceBox();
  const services = await Promise.all(['web', 'private', '../outside'].map((name) => supervise(box, name)));
  const pids = services.map(({ pid }) => pid());
  const site = await serve(box, 'web');
  const authorization = `Bearer ${site.token}`;
  for (const [status, method, path, headers] of [
    [401, 'GET', '/', {}],
    [401, 'GET', '/service/status/web', {}],
    [401, 'POST', '/service/down/web', { authorization: 'Bearer wrong' }],
    [401, 'POST', '/service/down/web?token=', {}],
    [405, 'GET', '/service/down/web'],
    [405, 'HEAD', '/service/down/web'],
    [403, 'POST', '/service/down/web', { authorization, origin: 'http://127.0.0.1:1' }],
    [403, 'POST', '/service/down/web', { authorization, origin: 'null' }],
    [403, 'POST', '/service/down/web', { authorization, host: 'other.test', origin: 'http://other.test' }],
    [404, 'POST', '/service/down/private'],
    [404, 'POST', '/service/down/..%2Foutside'],
    [404, 'POST', `/service/down/${encodeURIComponent(services[2].dir)}`],
    [404, 'GET', '/service/status/%zz'],
  ]) {
    const answer = await ask(site, method, path, headers);
    expect([method, path, answer.status]).toEqual([method, path, status]);
    expect(answer.headers).not.toHaveProperty('access-control-allow-origin');
  }
  expect(services.map(({ pid }) => pid())).toEqual(pids);
  expect((await box.run('ss', ['-Hltn', `sport = ${site.port}`])).stdout).toMatch(
    /^LISTEN +\d+ +\d+ +127\.0\.0\.1:\d+ .*$/,
  );
});

test('the token may be given, but not a weak one; a busy port is named', async () => {
  const box = serviceBox();
  const site = await serve(box, { env: { SVCTL_TOKEN: 'a-token-for-scripts' } });
  expect(await ask(site, 'GET', '/service/status?token=a-token-for-scripts', {})).toMatchObject({
    status: 200,
    body: [],
  });
  expect((await box.myshell('svctl', 'serve', { env: { SVCTL_TOKEN: 'short' } })).exitCode).toBe(2);
  expect(await box.myshell('svctl', 'serve', '--port', String(site.port))).toMatchObject({
    stderr: `svctl: Port ${site.port} is in use. Choose another with --port.`,
    exitCode: 1,
  });
});

test('in Chromium the page is live, its buttons work, and a form on another site does not', async () => {
  const box = serviceBox();
  const name = '<b>a & b?#%';
  const web = await supervise(box, name, { down: '' });
  const site = await serve(box);
  const browser = await chromium.launch({
    executablePath: findProgram('chromium'),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    env: box.env,
  });
  onCleanup(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('console', (message) => errors.push(message.text())).on('pageerror', (error) => errors.push(error));
  const shows = (selector, texts) =>
    eventually(async () => expect(await page.locator(selector).allTextContents()).toEqual(texts));

  await page.goto(site.url);
  await shows('.name', [name]);
  await shows('td.state', ['down']);
  await page.getByRole('button', { name: `Up ${name}` }).click();
  await shows('td.state', ['up']);
  await shows('td.pid', [String(web.pid())]);
  await shows('.remarks', ['normally down']);

  const action = `http://127.0.0.1:${site.port}/service/down/${encodeURIComponent(name)}?token=${site.token}`;
  const other = createServer((_, response) =>
    response
      .setHeader('content-type', 'text/html')
      .end(`<form method="post" action="${action}"><button>Go</button></form>`),
  );
  await once(other.listen(0, '127.0.0.1'), 'listening');
  onCleanup(() => other.close().closeAllConnections());
  const tab = await browser.newPage();
  await tab.goto(`http://127.0.0.1:${other.address().port}/`);
  const [refusal] = await Promise.all([tab.waitForResponse(action), tab.click('button')]);
  expect(refusal.status()).toBe(403);

  await page.getByRole('button', { name: `Down ${name}` }).click();
  await shows('td.state', ['down']);
  await supervise(box, 'later', { supervisor: 'supervise' });
  await web.kill();
  rmSync(web.dir, { recursive: true });
  await shows('.name', ['later']);
  expect(errors).toEqual([]);
});

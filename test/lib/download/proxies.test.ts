// Transfers through real proxies, by way of the tools that make them.
import { createConnection } from 'node:net';
import { certificate, freePort, tinyproxy } from '@myshell/test/daemons';
import { eventually } from '@myshell/test/eventually';
import { Sandbox } from '@myshell/test/sandbox';
import { fromAfar, links, site } from '@myshell/test/site';

async function twoSites(box) {
  const tls = await certificate(box);
  const secure = await site({ '/b': 'B' }, tls);
  const web = await site({ '/': links(fromAfar(`${secure.url}/b`)) });
  return { secure, start: fromAfar(web.url), trust: { NODE_EXTRA_CA_CERTS: tls.file } };
}

test('an HTTP proxy relays http and tunnels https, and the certificate is checked', async () => {
  const box = new Sandbox();
  const [{ secure, start, trust }, proxy] = await Promise.all([twoSites(box), tinyproxy(box)]);
  const env = { http_proxy: proxy.url, HTTPS_PROXY: proxy.url };
  expect((await box.myshell('spiderfetch', start, { env })).stderr).toMatch(/self.signed certificate/);
  const wrong = { ...env, ...trust, HTTPS_PROXY: proxy.url.replace('hush', 'wrong') };
  expect((await box.myshell('spiderfetch', start, { env: wrong })).stderr).toMatch(
    /the proxy answered HTTP 40[17]/,
  );

  await box.myshell('spiderfetch', start, { env: { ...env, ...trust } });
  expect(box.read('b')).toBe('B');
  expect(secure.requests[0].headers['proxy-authorization']).toBeUndefined();
  await eventually(() => expect(proxy.log()).toMatch(/GET http:.*CONNECT \[/s));
});

test('a SOCKS proxy in all_proxy serves transfers and probes alike', async () => {
  const box = new Sandbox();
  const [{ start, trust }, port] = await Promise.all([twoSites(box), freePort()]);
  box.run('microsocks', ['-i', '127.0.0.1', '-p', String(port), '-u', 'me', '-P', 'p@ss']);
  await eventually(
    () =>
      new Promise((up, down) =>
        createConnection(port, '127.0.0.1')
          .on('connect', function () {
            up(this.end());
          })
          .on('error', down),
      ),
  );
  const through = (password) => ({
    env: { ...trust, all_proxy: `socks5://me:${password}@127.0.0.1:${port}` },
  });
  const tools = [
    ['spiderfetch', start],
    ['servalive', start],
  ];
  for (const tool of tools) expect((await box.myshell(...tool, through('wrong'))).exitCode).toBe(1);
  for (const tool of tools)
    expect(await box.myshell(...tool, through('p%40ss'))).toMatchObject({ exitCode: 0 });
  expect(box.read('b')).toBe('B');
});

test('a proxy is asked for an ftp URL', async () => {
  const url = 'ftp://files.test/pub/';
  const proxy = await site({ [url]: links('a'), [`${url}a`]: 'A' });
  const box = new Sandbox();
  await box.myshell('spiderfetch', url, { env: { ftp_proxy: proxy.url } });
  expect(box.read('a')).toBe('A');
});

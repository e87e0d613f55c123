// The largest inputs that the tools say they take, each under a cap on memory and time.
import { closeSync, mkdirSync, openSync } from 'node:fs';
import { createServer } from 'node:http';
import { onCleanup } from '@myshell/test/cleanup';
import { figure } from '@myshell/test/measure';
import { Sandbox } from '@myshell/test/sandbox';

const MIB = 2 ** 20;
const lines = (length, line) => Array.from({ length }, (_, index) => `${line(index)}\n`).join('');

async function capped(label, box, ...args) {
  const env = { NODE_OPTIONS: '--max-old-space-size=1536' };
  const words = ['-o', 'cost', '-f', '%e %M', 'myshell', ...args];
  const options = { env, stdout: 'ignore', timeout: 400_000 };
  const { exitCode, stderr } = await box.run('/usr/bin/time', words, options);
  expect([exitCode, stderr]).toEqual([0, expect.any(String)]);
  const [seconds, kilobytes] = box.read('cost').split(' ').map(Number);
  figure(`at the limit: ${label}`, seconds, { unit: ' s', detail: `${Math.round(kilobytes / 1024)} MB` });
}

function withFiles(count) {
  const box = new Sandbox();
  mkdirSync(box.path('many'));
  for (let index = 0; index < count; index++) closeSync(openSync(box.path(`many/file-${index}`), 'w'));
  return box;
}

test('a config', async () => {
  const box = new Sandbox();
  box.config(`aliases:\n${lines(65_000, (index) => `  a${index}: ls -l`)}`);
  await capped('build, 1 MiB of aliases', box, 'build');
});

test('peek', () => capped('peek, 1,000,000 files', withFiles(1_000_000), 'peek', '--once', 'many'));

test('renseq', () => capped('renseq, 500,000 names', withFiles(500_000), 'renseq', '8', 'many/'));

test('dotfiles', async () => {
  const [here, there] = [withFiles(99_990), new Sandbox()];
  await here.myshell('dotfiles', 'init', here.path('../remote'));
  await here.myshell('dotfiles', 'add', 'many');
  await capped('pushcfg, 100,000 files', here, 'pushcfg');
  await capped('pullcfg, 100,000 files', there, 'pullcfg', here.path('../remote'));
});

test('dt', async () => {
  const box = new Sandbox();
  box.write(
    '.dtdb',
    lines(1_000_000, (index) => `ann@host${index}.test web t${index % 100}`),
  );
  await capped('dt list --json, 1,000,000 hosts', box, 'dt', '--json', 'all', 'list');
});

test('ini', async () => {
  const box = new Sandbox();
  box.write('big.ini', lines(Math.floor((8 * MIB) / 11), (index) => `k${1_000_000 + index}=v`).slice(0, -22));
  await capped('ini set, 8 MiB', box, 'ini', 'set', 'big.ini', 'section', 'key', 'value');
});

test('spiderfetch', async () => {
  const box = new Sandbox();
  box.write(
    'page.html',
    lines(765_000, (index) => `<a href="http://127.0.0.1/${index}.pdf">x</a>`),
  );
  await capped('spiderfetch, a page of 32 MiB', box, 'spiderfetch', '--useindex', 'page.html', '--dump');
});

test('comida', async () => {
  const server = createServer(({ url }, response) => {
    if (url === '/') response.end(lines(1998, (index) => `<a href="d${index}/">`));
    else if (url.endsWith('/')) response.end(lines(1000, (index) => `<a href="package_${index}_amd64.deb">`));
    else response.setHeader('content-length', 1).end('x');
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  onCleanup(() => server.close());
  const box = new Sandbox();
  await box.myshell('comida', 'add', 'big', `http://127.0.0.1:${server.address().port}/`, 'mirror');
  await capped('comida --dry-run, 2,000,000 entries', box, 'comida', 'sync', '--dry-run');
});

import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { contents } from '@myshell/test/contents';
import { nginx } from '@myshell/test/daemons';
import { figure, interleave, ratio, timed } from '@myshell/test/measure';
import { BIN, Sandbox } from '@myshell/test/sandbox';
import { links, site } from '@myshell/test/site';

/** Page N links to the next `fan` that have no link yet, and back to the first. */
function tree(pages, fan, latency) {
  return ({ url }, response) => {
    const number = /^\/(\d+)\.html$/.exec(url)?.[1];
    if (!number) return response.writeHead(404).end();
    const below = Array.from({ length: fan }, (_, n) => number * fan + n + 1).filter((n) => n < pages);
    const page = `<p>${'words '.repeat(300)}</p>${links('0.html', ...below.map((n) => `${n}.html`))}`;
    const send = () => response.setHeader('content-type', 'text/html').end(page);
    return latency ? setTimeout(send, latency) : send();
  };
}

function contender(box, check, file, args) {
  return async () => {
    for (const folder of ['out', '.local/state'])
      fs.rmSync(box.path(folder), { recursive: true, force: true });
    const time = await timed(async () => expect((await box.run(file, args)).exitCode).toBe(0));
    check();
    return time;
  };
}

async function peakMegabytes(box, ...args) {
  const words = ['-f', '%M', '-o', 'peak', process.execPath, BIN, 'spiderfetch', ...args];
  const { exitCode, stdout } = await box.run('/usr/bin/time', words, { timeout: 0 });
  expect(exitCode).toBe(0);
  return { megabytes: Math.round((box.read('peak') * 1024) / 1e6), lines: stdout.split('\n').length };
}

test('a site of 500 slow pages', async () => {
  const box = new Sandbox();
  const url = `${(await site({ '*': tree(500, 10, 20) })).url}/0.html`;
  const check = () => expect(Object.keys(contents(box.path('out')))).toHaveLength(500);
  const { ours, wget } = await interleave(
    {
      ours: contender(box, check, 'myshell', [
        'spiderfetch',
        url,
        '--recipe',
        'mirror',
        '-j',
        '8',
        '-o',
        'out',
      ]),
      wget: contender(box, check, 'wget', ['-q', '-r', '-l', 'inf', '-P', 'out', url]),
    },
    3,
  );
  ratio('spiderfetch: 500 pages at 20 ms, --jobs 8 / wget -r', ours, wget, 0.2);
});

test('one large file', async () => {
  const box = new Sandbox();
  const block = randomBytes(2 ** 24);
  box.write('www/index.html', links('big.iso'));
  for (let count = 0; count < 128; count++) fs.appendFileSync(box.path('www/big.iso'), block);
  const { url } = await nginx(box, 'www');
  const check = () => expect(fs.statSync(box.path('out/big.iso')).size).toBe(2 ** 31);
  const { ours, curl } = await interleave(
    {
      ours: contender(box, check, 'myshell', ['spiderfetch', url, '-o', 'out']),
      curl: contender(box, check, 'curl', ['-s', '--create-dirs', '-o', 'out/big.iso', `${url}/big.iso`]),
    },
    5,
  );
  ratio('spiderfetch: a 2 GiB file from nginx / curl', ours, curl, 1.2);
  fs.rmSync(box.path('out'), { recursive: true });
  figure('spiderfetch: peak memory on that file', (await peakMegabytes(box, url, '-o', 'out')).megabytes, {
    unit: ' MB',
  });
  expect((await box.run('cmp', ['out/big.iso', 'www/big.iso'])).exitCode).toBe(0);
});

test.each([
  ['one page of 100,000 URLs', 100_001, 100_000, ['--dump']],
  ['a mirror of 100,000 pages', 100_000, 10, ['--recipe', 'mirror', '-j', '8', '-o', 'out']],
])('%s', async (label, pages, fan, flags) => {
  const { url } = await site({ '*': tree(pages, fan, 0) });
  const { megabytes, lines } = await peakMegabytes(new Sandbox(), `${url}/0.html`, ...flags);
  expect(lines).toBe(pages);
  figure(`spiderfetch: peak memory on ${label}`, megabytes, { unit: ' MB', target: 300 });
});

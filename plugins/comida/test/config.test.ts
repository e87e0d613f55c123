import * as fs from 'node:fs';
import fc from 'fast-check';
import { parseSchedule } from '../src/schedule.js';
import { parsePercent } from '../src/settings.js';
import { describeSource, parseSource } from '../src/source.js';
import { staysInside } from '../src/sync/listing.js';
import { walk } from '../src/sync/local.js';
import { matcher } from '../src/sync/patterns.js';
import { Archive } from './archive.js';

test('add, sync, status, log and remove', async () => {
  const box = new Archive().publish({ a: 'hello', 'b.iso': 'x' });
  box.config('# mine\nenv: { A: b }\n');
  await box.comida('add', 'deb.old', '--exclude', '*.iso', '~/pub', 'mirrors/m', '--schedule', '6h');
  await box.comida('add', 'here', '~/nowhere', 'mirrors/here', '--local');
  expect(box.read('.config/myshell/config.yaml')).toMatch(/^# mine\n.*target: ~\/mirrors\/m\n/s);
  expect((await box.comida('sync', 'deb.old')).stdout).toBe('deb.old: 1 file transferred (5 B), 0 deleted');
  expect((await box.comida('status')).stdout).toMatch(
    /\ndeb.old +ok +5 B +\w+ ago +in 5h 59m\nhere +new +- +- +-$/,
  );
  expect((await box.comida('log')).stdout).toMatch(/^[\d :-]{19} +deb.old +ok +\w+ +1 file transferred/);
  await box.comida('remove', 'deb.old', 'here');
  expect([await box.status(), box.mirror()]).toEqual([[], { a: 'hello' }]);
});

test('refuses a target that holds more than its mirror, and other mistakes', async () => {
  const box = new Archive().publish({ a: 'a' }).configure({ m: '~/pub' });
  const cases = [
    [['add', 'x', '~/pub', '~'], 'holds your home'],
    [['add', 'x', '~/pub', 'mirrors/m/inner'], 'overlaps that of m'],
    [['add', 'x', '~/pub', 'pub/copy'], 'overlaps its source'],
    [['add', 'm', '~/pub', 'other'], 'already'],
    [['add', '../x', '~/pub', 'other'], 'Expected a name'],
    [['sync', 'n'], 'Did you mean "m"?'],
  ];
  for (const [args, message] of cases)
    expect(await box.comida(...args)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(message),
    });

  box.configure({ m: { source: '~/pub', target: '~/.config' } });
  expect(await box.comida('sync')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('own files'),
  });
  box.config(
    'plugins:\n  comida:\n    mirrors:\n      m:\n        source: /a\n        target: /b\n        schedule: often',
  );
  expect((await box.comida('status')).stderr).toMatch(/config.yaml:7.*schedule.*"often"/);
});

test.each([
  ['a.test::pub/x', 'rsync://a.test/pub/x/'],
  ['me@a.test:/srv/pub', 'me@a.test:/srv/pub/'],
  [' FTP://me:secret@a.test/pub ', 'ftp://a.test/pub/'],
  ['https://a.test/pub/index.html', 'https://a.test/pub/index.html'],
])('the source %s is %s', (typed, shown) => {
  expect(describeSource(parseSource(typed))).toBe(shown);
});

test.each(['', 'pub', '-e:x', 'rsync://a.test/', 'gopher://me:secret@a.test/', 'rsync:/a.test/pub'])(
  '%j is no source',
  (typed) => {
    expect(() => parseSource(typed)).toThrow(/^(?!.*secret)Expected a source/);
  },
);

test('schedules and shares', () => {
  const at = (hour, minute = 0) => new Date(2030, 0, 1, hour, minute).getTime();
  expect(parseSchedule('30 4 * * *')(at(1), at(0))).toBe(at(4, 30));
  expect(parseSchedule('Daily')(at(1))).toBe(at(24));
  expect([parseSchedule('6h')(at(1)), parseSchedule('6h')(at(1), at(0))]).toEqual([at(1), at(6)]);
  for (const text of ['', '0', '04:30', '61 * * * *', '0 0 31 2 *'])
    expect(() => parseSchedule(text)).toThrow('Expected');
  expect(['10', '0.5%', '100 %'].map(parsePercent)).toEqual([10, 0.5, 100]);
  for (const text of ['0.5', '101', '-1', '']) expect(() => parsePercent(text)).toThrow('Expected');
});

test('a link may not lead out of the mirror', () => {
  expect(['x', '../x', '..', '.'].map((link) => staysInside('d/l', link))).not.toContain(false);
  expect(
    ['/x', '../../x', '../..', 'x/../..', 'other/..'].map((link) => staysInside('d/l', link)),
  ).not.toContain(true);
});

test('a pattern excludes what it excludes for rsync', async () => {
  const box = new Archive().publish({ 'a/b/a': '', 'a/a.b': '', 'b/ab/b': '', ab: '', 'b/a/b/.a': '' });
  fs.mkdirSync(box.path('pub/b/b'));
  const segment = fc.constantFrom('a', 'b', '*', '**', '?', 'a*', '*.b', '[ab]', '[!a]', '**b');
  const pattern = fc
    .tuple(
      fc.constantFrom('', '/'),
      fc.array(segment, { minLength: 1, maxLength: 3 }),
      fc.constantFrom('', '', '/', '/***'),
    )
    .map(([start, segments, end]) => start + segments.join('/') + end);
  const agrees = async (text) => {
    const { stdout } = await box.run('rsync', [
      '-rn',
      '--out-format=%n',
      `--filter=- ${text}`,
      'pub/',
      'home-of-none/',
    ]);
    const theirs = stdout.split('\n').filter((line) => /^[ab]/.test(line));
    expect([...(await walk(box.path('pub'), matcher([text]))).keys()].sort()).toEqual(theirs.sort());
  };
  await Promise.all(
    fc
      .sample(pattern, 60)
      .map((text) => agrees(text).catch((error) => Promise.reject(new Error(`${text}: ${error.message}`)))),
  );
});

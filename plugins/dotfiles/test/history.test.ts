import * as fs from 'node:fs';
import { join } from 'node:path';
import { git } from '@myshell/test/shells';
import { thin } from '../src/history/thin.js';
import { parseWhen } from '../src/history/when.js';
import { Machine, synced } from './machine.js';

const told = (log) =>
  log.map(({ action, host, name, message = '' }) => `${action} ${host} ${name} ${message}`.trim());
const contentsOf = (box) => fs.readdirSync(join(box.places.dirs.state, 'history/contents'));

test('a folder whose deletion was pushed can be restored, and travels as before', async () => {
  const a = new Machine({ files: { 'bin/tool': '#!/bin/sh', 'bin/sub/link': '-> ../tool' } });
  fs.chmodSync(a.path('bin/tool'), 0o755);
  const before = a.files();
  await a.add('bin');
  await a.push();
  await a.put({ bin: null }).push();
  expect(await a.stored()).toEqual([]);
  expect(await a.restore('bin')).toEqual(['restored bin/sub/link', 'restored bin/tool']);
  expect([a.files(), a.mode('bin/tool')]).toEqual([before, '755']);
  expect(await a.put({ 'bin/later': 'l' }).push()).toEqual([
    'new bin/later',
    'new bin/sub/link',
    'new bin/tool',
  ]);
});

test('the log names the host and the message of each version, also after several pushes', async () => {
  const [a, b] = await synced({ '.a': '1', '.b': '1' });
  await a.put({ '.a': '2' }).push({ message: 'first' });
  await a.put({ '.b': '2' }).push({ message: 'second' });
  await b.put({ '.a': 'mine' }).pull({ force: true });
  expect(told(await b.log())).toEqual([
    'pulled here .b second',
    'pulled here .a first',
    'replaced there .a',
    'pulled here .b',
    'pulled here .a',
  ]);
  expect(told(await a.log('.b'))).toEqual(['pushed here .b second', 'pushed here .b']);
  // "1", "2" and "mine": each once, whatever its name.
  expect(contentsOf(b)).toHaveLength(3);
});

test('restore drops a bad edit, goes back by ID or time, loses nothing, and can be undone', async () => {
  const [a] = await synced({ 'd/a': '1', 'd/b': '1' });
  const between = new Date().toISOString();
  await a.put({ 'd/a': '2', 'd/c': '2' }).push();
  expect(await a.put({ 'd/a': 'bad' }).restore('d')).toEqual(['restored d/a']);
  expect(a.read('d/a')).toBe('2');
  expect(await a.restore('d/a')).toEqual([]);

  await a.restore('d', between);
  expect(a.files()).toEqual({ 'd/a': '1', 'd/b': '1', 'd/c': '2' });
  await a.undo();
  expect(a.read('d/a')).toBe('2');
  await a.restore('d/a', (await a.log('d/a')).find(({ action }) => action === 'replaced').id);
  expect(a.read('d/a')).toBe('bad');
  await expect(a.restore('d/c', between)).rejects.toThrow('No version of');
  await expect(a.restore('d/a', 'soon')).rejects.toThrow('Expected an ID');
});

test('a git remote adds the versions that only other hosts saw', async () => {
  const box = new Machine();
  await git(box, '.', 'init', '--bare', 'r.git');
  const [a, b] = await synced({ '.rc': '1' }, { remote: box.path('r.git') });
  await a.put({ '.rc': '2' }).push({ message: 'passing' });
  await a.put({ '.rc': '3' }).push();
  await b.pull();
  const log = await b.log();
  expect(told(log).sort()).toEqual(['pulled here .rc', 'pulled here .rc', 'pushed here .rc passing']);
  await b.restore('.rc', log.find(({ message }) => message === 'passing').id);
  expect(b.read('.rc')).toBe('2');
});

test('a host that release 1.0 synced has no history, and still restores, merges and keeps what it drops', async () => {
  const [a, b] = await synced({ '.rc': 'a\nb\nc\n', '.old': 'old' });
  for (const box of [a, b]) {
    const file = join(box.places.dirs.state, 'sync.json');
    box.write(file, box.read(file).replace('"hasHistory":true', '"hasHistory":false'));
    box.put({ [join(box.places.dirs.state, 'history')]: null });
  }
  await b.put({ '.rc': 'bad' }).restore('.rc');
  expect(b.read('.rc')).toBe('a\nb\nc\n');
  await a.put({ '.old': null, '.rc': 'A\nb\nc\n' }).push();
  await a.restore('.old');
  expect(a.read('.old')).toBe('old');
  expect(await b.put({ '.rc': 'a\nb\nC\n' }).pull()).toContain('merged .rc');
});

test('clean takes an only copy only when told to, and never what a merge needs', async () => {
  const [a, b] = await synced({ '.rc': 'old' });
  await a.put({ '.rc': 'a\nb\nc\n' }).push();
  const clean = (...args) => a.json('dotfiles', 'clean', '--older', ...args);
  const old = { what: '1 old version', bytes: 3, onlyCopy: true };
  expect(await a.atSite((site) => thin(site, parseWhen('7776000s'), true))).toEqual([]);
  expect(await clean('0s', '--dry-run')).toEqual([old]);
  expect(await a.atSite((site) => thin(site, Date.now(), false))).toEqual([]);
  expect(await clean('0s', '--only-copies')).toEqual([old]);
  expect([told(await a.log()), contentsOf(a).length]).toEqual([['pushed here .rc'], 1]);
  await b.pull();
  await b.put({ '.rc': 'A\nb\nc\n' }).push();
  expect(await a.put({ '.rc': 'a\nb\nC\n' }).pull()).toEqual(['merged .rc']);
});

test.each([
  ['3d', '2026-03-07T12:00:00.000Z'],
  ['2 Weeks ago', '2026-02-24T12:00:00.000Z'],
  ['last week', '2026-03-03T12:00:00.000Z'],
  ['yesterday', '2026-03-09T12:00:00.000Z'],
  ['2026-03-01 14:30+01:00', '2026-03-01T13:30:59.999Z'],
  ['2026-03-01', new Date(2026, 2, 1, 23, 59, 59, 999).toISOString()],
])('--at %s', (typed, time) => {
  expect(new Date(parseWhen(typed, Date.parse('2026-03-10T12:00Z'))).toISOString()).toBe(time);
});

test.each(['', '3', '2026-02-30', '01/02/2026'])('"%s" is no time', (typed) => {
  expect(() => parseWhen(typed)).toThrow('Expected an ID');
});

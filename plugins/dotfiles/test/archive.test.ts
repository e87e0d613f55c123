import * as fs from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { MANIFEST } from '../src/archive/manifest.js';
import { whyBarred } from '../src/names.js';
import { BAD_ARCHIVES } from './bad-archives.js';
import { Machine, packByHand, synced } from './machine.js';

const LONG = `${'long/'.repeat(30)}${'é'.repeat(60)}`;

test.each([
  ['tar', ['--owner=4242', '--group=4242', '--mode=u+s', '.']],
  ['tar', ['--format=pax', '.']],
  ['bsdtar', ['--uid', '4242', '--uname', 'nobody-here', '.']],
])('an archive made by %s %j unpacks as the receiver', async (tar, args) => {
  const b = new Machine();
  const files = { '.bashrc': 'rc', [LONG]: 'deep', 'd/link': `-> ../${LONG}`, 'd/empty': '' };
  const extras = { '._.bashrc': 'attributes', '.myshell/common': 'c', '.myshell/common_local': 'theirs' };
  await packByHand(b, { ...files, ...extras }, { tar, args });
  expect(await b.pull()).toContain('skipped .config/myshell/common_local');
  expect(b.files()).toEqual({ ...files, '.config/myshell/common': 'c' });
  expect([fs.statSync(b.path('.bashrc')).uid, b.mode('.bashrc')]).toEqual([process.getuid(), '644']);
  expect(await b.put({ '.bashrc': 'new', 'd/stray': 's' }).push()).toEqual(['changed .bashrc']);
});

test('hard links become files, and a pipe is passed over', async () => {
  const b = new Machine({ files: { '../stage/a': 'same' } });
  await b.run('sh', [
    '-c',
    'cd ../stage; ln a b; mkfifo p; mkdir ../remote; tar czf ../remote/cfg.tar.gz a b p',
  ]);
  expect(await b.pull()).toEqual(['added a', 'added b', 'skipped p']);
  expect(b.files()).toEqual({ a: 'same', b: 'same' });
});

test.each(Object.entries(BAD_ARCHIVES))('an archive that %s changes nothing', async (_title, make) => {
  const [, b] = await synced({ '.good': 'old' });
  fs.writeFileSync(join(b.remote, 'cfg.tar.gz'), make(b));
  await expect(b.pull({ force: true, yes: true })).rejects.toThrow('nothing was changed');
  expect([b.files(), fs.readdirSync(b.root).sort()]).toEqual([{ '.good': 'old' }, ['bin', 'home']]);
  await expect(b.push()).rejects.toThrow('nothing was changed');
  expect(await b.push({ force: true })).toEqual(['new .good']);
});

test('an archive that is cut anywhere is refused', async () => {
  const [a] = await synced({ '.a': 'x'.repeat(700), '.b': 'y' });
  const [b, file] = [a.peer(), join(a.remote, 'cfg.tar.gz')];
  const whole = fs.readFileSync(file);
  const tar = gunzipSync(whole);
  const cuts = fc.oneof(
    fc.nat(whole.length - 1).map((end) => whole.subarray(0, end)),
    fc.nat(tar.length / 256 - 1).map((end) => gzipSync(tar.subarray(0, end * 256))),
  );
  for (const cut of fc.sample(cuts, 50)) {
    fs.writeFileSync(file, cut);
    await expect(b.pull()).rejects.toThrow('nothing was changed');
  }
  expect(b.files()).toEqual({});
});

test('a link that one pull installs is no way out for the next', async () => {
  const b = new Machine({ files: { '../outside/keep': 'k' } });
  await packByHand(b, { out: `-> ${b.path('../outside')}` });
  await b.pull();
  await packByHand(b, { 'out/keep': 'new' });
  await b.pull({ yes: true });
  expect([b.read('../outside/keep'), b.files()]).toEqual(['k', { 'out/keep': 'new' }]);
});

test('a remote or a state from a newer release is refused, and left as it is', async () => {
  const [a, b] = await synced({ '.a': '1' });
  await packByHand(a, { [MANIFEST]: '{"format": 3}' });
  await expect(a.push({ force: true })).rejects.toThrow('newer myshell');
  const state = b.write(join(b.places.dirs.state, 'sync.json'), '{"format": 3}');
  await expect(b.pull()).rejects.toThrow('sync.json is from a newer myshell');
  expect(b.read(state)).toBe('{"format": 3}');
});

test('any name comes out of tar, and of a pull, as it went in', async () => {
  const unit = fc.constantFrom(...'ab -"\'\\*$=#é日');
  const part = fc.oneof(
    fc.string({ unit, minLength: 1 }),
    fc.integer({ min: 90, max: 160 }).map((n) => 'n'.repeat(n)),
  );
  const names = fc
    .sample(fc.array(part, { minLength: 1, maxLength: 3 }), 150)
    .map((parts, n) => `d/${n}/${parts.join('/').replaceAll('#', '#-')}`);
  const files = Object.fromEntries(names.map((name, n) => [name, n % 4 ? name : `-> ${name}`]));
  const [a, b] = await synced({ ...files, ['__proto__']: 'p' });
  expect(names.filter(whyBarred)).toEqual([]);
  expect(b.files()).toEqual(a.files());
  const bare = a.peer();
  await bare.run('tar', ['xzf', join(a.remote, 'cfg.tar.gz')]);
  expect(bare.files('d')).toEqual(files);
});

import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { git } from '@myshell/test/shells';
import { Digests } from '../src/local/digests.js';
import { newKeysIn } from '../src/push/new-keys.js';
import { withFolderLock } from '../src/remotes/folder-lock.js';
import { Machine, synced } from './machine.js';

const CONFIG = '.config/myshell';

test("editors' and systems' litter stays behind, unless it is named", async () => {
  const litter = [
    'common_local~',
    '#common_local#',
    'common~',
    '.common.swp',
    '.DS_Store',
    'sub/Thumbs.db',
    'x.orig',
  ];
  const a = new Machine({
    files: Object.fromEntries(['common', ...litter].map((name) => [`${CONFIG}/${name}`, 'x'])),
  });
  expect(await a.push()).toEqual([`new ${CONFIG}/common`]);
  await a.add(`${CONFIG}/x.orig`, `${CONFIG}/common_local~`);
  expect(await a.push()).toEqual([`new ${CONFIG}/x.orig`]);
});

test('a remote that is gone is named so by every command, and is not made anew', async () => {
  const [a] = await synced({ '.rc': '1' });
  a.config(`plugins: { dotfiles: { remote: ${a.remote} } }`, 'config_local.yaml');
  fs.rmSync(a.remote, { recursive: true });
  for (const words of [['pushcfg'], ['pullcfg'], ['dotfiles', 'status']])
    expect(await a.myshell(...words)).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('is gone'),
    });
  expect(a.exists(a.remote)).toBe(false);
});

test('an archive with a private file is private, also one that was left open', async () => {
  const [a] = await synced({ '.rc': '1' });
  const archive = join(a.remote, 'cfg.tar.gz');
  expect(a.mode(archive)).toBe('644');
  a.write('.muttrc', 'm', 0o600);
  await a.add('.muttrc');
  await a.push();
  expect(a.mode(archive)).toBe('600');
  fs.chmodSync(archive, 0o644);
  await a.push();
  expect(a.mode(archive)).toBe('600');
});

test("a folder's lock is waited for and then refused, however old; only a dead holder's is taken", async () => {
  const box = new Machine();
  const lock = box.path('lock');
  const holder = async (name) => {
    box.put({ lock: null });
    fs.mkdirSync(lock);
    if (name) box.write(join(lock, name), '');
    const longAgo = new Date(Date.now() - 60_000);
    fs.utimesSync(lock, longAgo, longAgo);
    let hasRun = false;
    await withFolderLock(lock, () => (hasRun = true), 60).catch((error) =>
      expect(error.message).toMatch('Another push'),
    );
    return [hasRun, box.exists('lock')];
  };
  const ended = box.run('true');
  await ended;
  for (const name of [`${process.pid}@${hostname()}`, `${ended.pid}@elsewhere`, ''])
    expect(await holder(name)).toEqual([false, true]);
  expect(await holder(`${ended.pid}@${hostname()}`)).toEqual([true, false]);

  fs.mkdirSync(lock);
  const waiting = withFolderLock(lock, () => box.write('done', ''));
  expect(box.exists('done')).toBe(false);
  fs.rmdirSync(lock);
  await waiting;
  expect(box.exists('done')).toBe(true);
});

test.each([
  ['sha256', 'sha1'],
  ['sha1', 'sha256'],
])('a %s repository works where GIT_DEFAULT_HASH is %s', async (format, preferred) => {
  const a = new Machine({ env: { GIT_DEFAULT_HASH: preferred } });
  await git(a, '.', 'init', '--bare', `--object-format=${format}`, '../r.git');
  a.remote = a.path('../r.git');
  a.config(`plugins: { dotfiles: { remote: ${a.remote} } }`);
  for (const text of ['1', '2'])
    expect(await a.put({ [`${CONFIG}/common`]: text }).myshell('pushcfg')).toMatchObject({
      exitCode: 0,
      stderr: '',
    });
  const b = a.peer();
  await b.pull();
  expect([b.read(`${CONFIG}/common`), (await b.log(`${CONFIG}/common`)).length]).toEqual(['2', 2]);
});

test('the keys that release 1.0 cannot read are named, and no others', () => {
  const old = `$schema: x
env: { A: 1, B: null }
path: ~/bin
aliases: { l: ls, e: { first: [a, b] } }
Prompt: { HostColor: red, segments: [git, Jobs], git: status }
modules: [{ git: a/b, use: x }]
plugins: { dotfiles: { remote: x, outside: [] }, carry: { env: [A] }, peek: false, other: { any: 1 } }
hosts: { 'web*': { prompt: false, env: { A: 2 } } }`;
  expect([newKeysIn(old), newKeysIn('env: ['), newKeysIn('')]).toEqual([[], [], []]);
  const current = `$import: [team.yaml]
shell: true
env: { EDITOR: { first: [vi] } }
aliases: { cat: { run: bat, if: bat } }
prompt: { theme: lean, segments: [git, kube] }
modules: [nvm, { file: x, enabled: false }]
plugins: { dotfiles: { vars: {} }, carry: { files: [] } }
hosts: { web: { keys: {} } }`;
  expect(newKeysIn(current).join(' ')).toBe(
    '$import shell env.EDITOR aliases.cat.run aliases.cat.if prompt.theme prompt.segments (kube) modules (nvm) ' +
      'modules.enabled plugins.dotfiles.vars plugins.carry.files hosts.web.keys',
  );
});

test('a file whose size and time are put back is still seen to have changed', async () => {
  const box = new Machine({
    files: Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`d/${n}`, 'old'])),
  });
  const path = box.path('d/0');
  fs.utimesSync(path, 1000, 1000);
  const digestsOf = (digests) =>
    Object.keys(box.files()).map((name) => digests.of(box.path(name), fs.statSync(box.path(name))));
  // Only a file that has been left alone for a while is remembered.
  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  const [old] = digestsOf(box.places.digests);
  box.places.digests.save();
  clock.mockRestore();
  expect(box.read(join(box.places.dirs.data, 'digests.json'))).toContain(old);
  const changed = fs.statSync(path).ctimeMs;
  while (fs.statSync(path).ctimeMs === changed) fs.utimesSync(box.write(path, 'new'), 1000, 1000);
  expect(digestsOf(new Digests(box.places.dirs)).filter((digest) => digest !== old)).toHaveLength(1);
});

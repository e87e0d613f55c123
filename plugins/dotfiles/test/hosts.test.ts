import * as fs from 'node:fs';
import { join } from 'node:path';
import { checkPattern, closestFirst } from '../src/forms/patterns.js';
import { synced } from './machine.js';

const STORE = '.config/myshell/dotfiles.d';
const formatOf = async (box) =>
  JSON.parse(
    (await box.run('tar', ['xzOf', join(box.remote, 'cfg.tar.gz'), '.config/myshell/dotfiles.json'])).stdout,
  ).format;

/** A laptop with the general .gitconfig, and a host at work with its own. */
async function atWork() {
  const [laptop] = await synced({ '.gitconfig': 'home', '.rc': '1' });
  const work = laptop.peer({}, { host: 'work-1.example.org' });
  await work.pull();
  await work.put({ '.gitconfig': 'work' }).add('.gitconfig', { for: 'work-?' });
  expect(await work.push()).toEqual(['new .gitconfig']);
  return [laptop, work];
}

test('each host has its own version, and none changes or drops the other, even by force', async () => {
  const [laptop, work] = await atWork();
  expect(work.warnings).toEqual([expect.stringContaining('Upgrade myshell on the other hosts')]);
  expect(await laptop.put({ '.gitconfig': 'home 2' }).push()).toEqual(['changed .gitconfig']);
  expect(await work.put({ '.gitconfig': 'work 2' }).push({ force: true })).toEqual(['changed .gitconfig']);
  await laptop.peer({ '.config/myshell/common': 'c' }, { host: 'new' }).push({ force: true });
  await laptop.push({ force: true });

  const [second, other] = [laptop.peer({}, { host: 'work-2' }), laptop.peer({}, { host: 'other' })];
  for (const box of [second, other]) await box.pull();
  expect([second.files(), other.files()]).toEqual([
    { '.gitconfig': 'work 2', '.rc': '1' },
    { '.gitconfig': 'home 2', '.rc': '1' },
  ]);
  const bare = laptop.peer({}, { host: 'work-3' });
  await bare.run('tar', ['xzf', join(laptop.remote, 'cfg.tar.gz')]);
  expect(bare.read('.gitconfig')).toBe('home 2');
  await bare.resolve('.gitconfig', 'theirs');
  expect([bare.read('.gitconfig'), await bare.pull(), await bare.push(), bare.pushed]).toEqual([
    'work 2',
    [],
    [],
    false,
  ]);
});

test('when a version is deleted the general one takes its place, and the remote is version 1 again', async () => {
  const [laptop, work] = await atWork();
  const edited = laptop.peer({}, { host: 'work-2' });
  await edited.pull();
  expect(await formatOf(work)).toBe(2);
  await work.put({ '.gitconfig': null }).push();
  expect([await work.pull(), work.read('.gitconfig')]).toEqual([['added .gitconfig'], 'home']);
  expect([await formatOf(work), JSON.parse(work.read(`${work.places.dirs.state}/sync.json`)).format]).toEqual(
    [1, 1],
  );
  expect(await edited.put({ '.gitconfig': 'home\nwork\nmore' }).pull()).toEqual(['conflict .gitconfig']);
  await edited.push({ force: true });
  expect(await laptop.pull()).toEqual([]);
});

test('a host that gets another name sends nothing of its old version to the others', async () => {
  const [laptop, work] = await atWork();
  work.host = 'renamed';
  expect(await work.put({ '.gitconfig': 'work, edited' }).pull()).toEqual(['conflict .gitconfig']);
  await work.push();
  expect(await laptop.pull()).toEqual([]);
  work.host = 'work-1';
  await work.pull();
  expect(await work.push()).toEqual(['changed .gitconfig']);
});

test('a folder for some hosts brings its new files to those alone, and what is forgotten there to no one', async () => {
  const [a, b] = await synced({ 'd/shared': '1' });
  await a.put({ 'd/own/x': '1' }).add('d/own', { for: 'here' });
  await a.put({ 'd/own/y': '2' }).push();
  expect(await a.stored()).toEqual([
    `${STORE}/plain@here/d/own/x`,
    `${STORE}/plain@here/d/own/y`,
    'd/shared',
  ]);
  expect(await b.pull()).toEqual([]);
  await a.forget('d/own');
  expect(await a.push()).toEqual(['forgotten d/own/x', 'forgotten d/own/y']);
  await a.push();
  expect(await a.stored()).toEqual(['d/shared']);
});

test('a version for other hosts is a copy, replaces none, and survives the loss of the remote', async () => {
  const [laptop, work] = await atWork();
  await laptop.pull();
  await expect(laptop.add('.gitconfig', { for: 'work-?' })).rejects.toThrow('already');
  await laptop.put({ '.motd': 'db' }).add('.motd', { for: 'db*' });
  expect(await laptop.put({ '.motd': 'later' }).push()).toEqual(['new .motd']);
  fs.rmSync(laptop.remote, { recursive: true });
  await laptop.push({ force: true });
  const db = laptop.peer({}, { host: 'db7' });
  await db.pull();
  expect([db.read('.motd'), await work.pull()]).toEqual(['db', []]);
  await laptop.forget('.motd', 'db*');
  expect(await laptop.push()).toEqual(['forgotten .motd']);
  expect(await db.pull()).toEqual(['obsolete .motd']);
});

test('the closest pattern wins', () => {
  const os = `os:${process.platform}`;
  const patterns = [os, '*', 'web[0-9]', 'w*', 'web1', 'db*', 'os:plan9', 'web[!1]', '*.example.org'];
  expect(closestFirst(patterns, 'web1.example.org')).toEqual([
    'web1',
    '*.example.org',
    'web[0-9]',
    'w*',
    '*',
    os,
  ]);
  for (const bad of ['', 'a/b', 'a b', 'os:', 'x_local']) expect(() => checkPattern(bad)).toThrow('Expected');
});

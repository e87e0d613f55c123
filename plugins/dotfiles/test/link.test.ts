import * as fs from 'node:fs';
import { findProgram } from '@myshell/lib/programs';
import { installNode } from '@myshell/test/node';
import { BIN } from '@myshell/test/sandbox';
import { git } from '@myshell/test/shells';
import { Machine } from './machine.js';

async function withRepo(repoFiles, files = {}) {
  const box = new Machine({ files });
  box.repo = "it's a repo";
  for (const [name, content] of Object.entries(repoFiles)) box.put({ [`${box.repo}/${name}`]: content });
  await git(box, box.repo, 'init');
  box.source = (name) => `-> ${box.path(box.repo, name)}`;
  return box;
}

test('reports each as done, skip or keep, and leaves out what describes the repository', async () => {
  const about = {
    'README.md': '',
    LICENSE: '',
    'licence.txt': '',
    COPYING: '',
    '.gitignore': 'junk\n',
    junk: '',
  };
  const box = await withRepo(
    { ...about, bashrc: 'b', vimrc: 'v', zshrc: 'z' },
    { '.vimrc': 'mine', '.zshrc': '-> gone' },
  );
  expect(await box.link(box.repo)).toEqual(['done .bashrc', 'keep .vimrc', 'keep .zshrc']);
  expect(await box.link(box.repo)).toEqual(['skip .bashrc', 'keep .vimrc', 'keep .zshrc']);
  const before = box.files();
  expect(await box.link(box.repo, { force: true })).toEqual(['skip .bashrc', 'done .vimrc', 'done .zshrc']);
  expect([box.files()['.vimrc'], box.read(box.lines[1].backup)]).toEqual([box.source('vimrc'), 'mine']);
  await box.undo();
  expect(box.files()).toEqual(before);
});

test('a folder is linked whole, unless it exists or other programs share it', async () => {
  const box = await withRepo(
    { 'vim/rc': '', 'config/git/config': '', 'ssh/config': '', 'mutt/rc': '', w3m: '' },
    { '.mutt/own': '', '.w3m/own': '' },
  );
  const expected = ['done .config/git', 'done .mutt/rc', 'done .ssh/config', 'done .vim', 'keep .w3m'];
  expect(await box.link(box.repo, { force: true })).toEqual(expected);
  expect(box.mode('.ssh')).toBe('700');
});

test('the source is never destroyed, however links lead into the repository', async () => {
  const box = await withRepo(
    { 'config/a': 'a', 'ssh/a': 'ssh', 'local/a': 'other', rc: '-> ../.rc' },
    { '.rc': 'only copy' },
  );
  box.put({ '.config': `-> ${box.repo}/config`, '.ssh': `-> ${box.repo}/local`, '.local': null });
  const before = box.files();
  expect(await box.link(box.repo, { force: true })).toEqual([
    'skip .config',
    'done .local/a',
    'skip .rc',
    'keep .ssh/a',
  ]);
  expect(box.files()).toMatchObject(before);
});

test('where a program replaced a link by a file, the new content is kept', async () => {
  const box = await withRepo({ rc: 'old' });
  await box.link(box.repo);
  expect(await box.put({ '.rc': null }).put({ '.rc': 'new' }).link(box.repo)).toEqual(['keep .rc']);
  expect(await box.undo()).toEqual(['edited .rc']);
  expect([box.read('.rc'), box.read(`${box.repo}/rc`)]).toEqual(['new', 'old']);
});

test('--hook links after a commit and a merge, beside the hooks that were there', async () => {
  const box = await withRepo({ one: '1' });
  const hook = (name) => box.path(box.repo, '.git/hooks', name);
  box.write(hook('post-commit'), '#!/bin/sh\necho commit >>~/log\nexit 0\n', 0o755);
  box.write(
    hook('post-merge'),
    '#!/usr/bin/env node\nrequire("fs").appendFileSync("../log", "merge\\n")\n',
    0o755,
  );
  const hooks = () => box.files(`${box.repo}/.git/hooks`);
  const before = hooks();
  const install = () => box.json('dotfiles', 'link', '--hook', { cwd: box.path(box.repo) });
  await install();
  expect((await install()).files.map(({ state }) => state)).toEqual(['skip', 'skip', 'skip']);

  const inRepo = (...args) => git(box, box.repo, ...args);
  box.put({ [`${box.repo}/two`]: '2' });
  await inRepo('add', '.');
  expect((await inRepo('commit', '-m', 'two')).stderr).toBe('done      ~/.two');
  await git(box, '.', 'clone', box.repo, '../clone');
  box.put({ '../clone/three': '3' });
  await git(box, '../clone', 'add', '.');
  await git(box, '../clone', 'commit', '-m', 'three');
  // A git GUI may have no myshell on its PATH.
  fs.rmSync(`${box.bin}/myshell`);
  await inRepo('pull', '--ff-only', box.path('../clone'));
  expect([box.read('.three'), box.read('log')]).toEqual(['3', 'commit\nmerge\n']);

  for (let runs = 0; runs < 3; runs++) await box.undo();
  expect(hooks()).toEqual(before);
});

test("a hook works with cron's PATH after the folder of its Node has gone", async () => {
  const box = await withRepo({ one: '1', 'git/config': '' });
  const node = installNode(box.path('../Cellar/node/1.0.0/bin/node'));
  await box.run(node, [BIN, 'dotfiles', 'link', '--hook', box.repo]);
  fs.renameSync(box.path('../Cellar/node/1.0.0'), box.path('../Cellar/node/2.0.0'));
  for (const name of ['git', 'grep']) fs.symlinkSync(findProgram(name), box.path('../Cellar', name));
  box.put({ [`${box.repo}/two`]: '2' });
  await box.run('.git/hooks/post-commit', [], {
    cwd: box.path(box.repo),
    env: { PATH: box.path('../Cellar') },
  });
  expect([box.read('.two'), box.exists('.git')]).toEqual(['2', false]);
});

test('only a repository is linked, and not one that holds HOME', async () => {
  const box = new Machine({ files: { 'plain/rc': '' } });
  await expect(box.link('plain')).rejects.toThrow('Expected a git repository');
  await git(box, '.', 'init');
  await expect(box.link('.')).rejects.toThrow('holds HOME');
});

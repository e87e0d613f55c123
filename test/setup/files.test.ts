import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { contents } from '@myshell/test/contents';
import { Sandbox } from '@myshell/test/sandbox';
import { CONFIG } from '@myshell/test/shells';
import { guessZdotdir } from '../../src/init/setup/zdotdir.js';

const setup = (box, ...args) => box.myshell('setup', '--no-check', '--shell', 'bash', ...args);
const blocksIn = (text) => text.split('# >>> myshell >>>').length - 1;

test('writes a starter config, the empty locals and a block, honouring ZDOTDIR', async () => {
  const box = new Sandbox();
  box.env.ZDOTDIR = box.path('zsh');
  expect((await box.myshell('setup', '--no-check')).exitCode).toBe(0);
  expect(readdirSync(box.path(CONFIG))).toEqual([
    'bash_local',
    'common',
    'common_local',
    'config.yaml',
    'functions',
    'zsh_local',
  ]);
  expect([box.read('.bashrc'), box.read('zsh/.zshrc')].map(blocksIn)).toEqual([1, 1]);
  box.config(
    box
      .read(`${CONFIG}/config.yaml`)
      .replace(/^[^]*?(?=^shell:)/m, '')
      .replace(/^# ?/gm, ''),
  );
  expect((await box.myshell('config', 'get', 'aliases.ll')).stdout).toBe('ls -l');
});

test('twice gives one block, and --remove takes only that: link, mode, bytes and edits survive', async () => {
  const box = new Sandbox();
  const original = Buffer.from('# caf\xe9\r\nalias a=b', 'latin1');
  chmodSync(box.write('dotfiles/bashrc', original), 0o640);
  symlinkSync('dotfiles/bashrc', box.path('.bashrc'));
  await setup(box);
  await setup(box);
  expect(blocksIn(box.read('.bashrc'))).toBe(1);
  await setup(box, '--remove');
  expect(readFileSync(box.path('.bashrc'))).toEqual(original);
  expect(box.exists('.profile')).toBe(false);

  await setup(box);
  box.write('.bashrc', `${box.read('.bashrc')}alias c=d\n`);
  await setup(box, '--remove');
  expect(box.read('.bashrc')).toMatch(/alias a=b\nalias c=d\n$/);
  expect([
    lstatSync(box.path('.bashrc')).isSymbolicLink(),
    statSync(box.path('.bashrc')).mode & 0o777,
  ]).toEqual([true, 0o640]);
});

test('--dry-run starts no shell and changes nothing', async () => {
  const box = new Sandbox();
  const files = { '.bashrc': ': >~/ran', '.zshenv': ': >~/ran', '.profile': ': >~/ran' };
  for (const [file, text] of Object.entries(files)) box.write(file, text);
  expect((await box.myshell('setup', '--dry-run')).stdout).toContain('.bashrc');
  expect(readdirSync(box.home)).toHaveLength(3);
  expect(contents(box.home)).toEqual(files);
});

test('--remove takes away the files that setup made, and no empty one that was there', async () => {
  const box = new Sandbox();
  box.write('.bash_profile', '');
  await box.setup();
  await box.myshell('setup', '--remove');
  expect(['.bash_profile', '.bashrc', '.zshrc'].filter((file) => box.exists(file))).toEqual([
    '.bash_profile',
  ]);
});

test('one file for both shells keeps the part of the shell that is not meant', async () => {
  const box = new Sandbox();
  box.write('.bashrc', 'A=1\n');
  symlinkSync('.bashrc', box.path('.zshrc'));
  await setup(box);
  await box.myshell('setup', '--no-check', '--shell', 'zsh');
  expect(box.read('.bashrc')).toMatch(/init\.bash[^]*init\.zsh/);
  await setup(box, '--remove');
  expect(box.read('.bashrc').match(/init\.\w+/g)).toEqual(['init.zsh', 'init.zsh']);
});

test.each([
  ['ZDOTDIR=~/z', 'z'],
  ['export XDG_CONFIG_HOME="$HOME/c"\nexport ZDOTDIR="${XDG_CONFIG_HOME}/zsh" # moved', 'c/zsh'],
  ['ZDOTDIR=${XDG_CONFIG_HOME:-$HOME/.config}/zsh', '.config/zsh'],
  [': ${ZDOTDIR:=~/z}\r\n', 'z'],
  ['ZDOTDIR=$(dirname /a/b)', ''],
  ['if false; then\n  ZDOTDIR=~/z\nfi\n# ZDOTDIR=~/y', ''],
])('with no shell to ask, ZDOTDIR is read from %j', (zshenv, dir) => {
  const file = join(process.env.HOME, '.zshenv');
  writeFileSync(file, zshenv);
  expect(guessZdotdir()).toBe(join(process.env.HOME, dir));
});

test.each([
  [{}, '.profile'],
  [{ '.profile': 'A=1' }, '.profile'],
  [{ '.bash_login': '# . ~/.bashrc', '.profile': '. ~/.bashrc' }, '.bash_login'],
  [{ '.bash_profile': '. ~/.profile', '.profile': '. ~/.bashrc' }, undefined],
])('a login shell gets myshell, given %j', async (files, mended) => {
  const box = new Sandbox();
  for (const [file, text] of Object.entries(files)) box.write(file, text);
  await setup(box);
  const logins = ['.bash_profile', '.bash_login', '.profile'].filter((file) => box.exists(file));
  expect(logins.filter((file) => blocksIn(box.read(file)) || !(file in files))).toEqual(
    mended ? [mended] : [],
  );
  expect((await box.run('bash', ['-lc', 'type -t lazyimport'])).stdout).toBe('function');
});

test.each([
  ['eval "$(starship init bash)"', 'false'],
  ['BASH_IT_THEME=bobby', 'false'],
  ['# eval "$(starship init bash)"\nZSH_THEME=""', 'hostColor'],
])('with no shell to ask, where the rc has %j the prompt is %s', async (rc, expected) => {
  const box = new Sandbox();
  box.write('.bashrc', rc);
  expect((await setup(box)).stdout.includes('prompt: false')).toBe(expected === 'false');
  expect((await box.myshell('config', 'get', 'prompt')).stdout).toContain(expected);
});

test('--bin writes launchers, which are no clash and replace no file', async () => {
  const box = new Sandbox();
  box.program('nozeros', 'echo mine');
  await setup(box, '--bin', box.bin);
  expect((await box.run('env', ['osdetect'])).stdout).toMatch(/^Platform/);
  expect((await box.run('xargs', ['tobase', '2'], { input: '5' })).stdout).toBe('101');
  expect((await box.run('env', ['nozeros'])).stdout).toBe('mine');
  const clashes = Object.fromEntries((await box.json('list')).map(({ name, clash }) => [name, clash]));
  expect(clashes).toMatchObject({ osdetect: null, nozeros: `${box.bin}/nozeros` });
  await setup(box, '--remove', '--bin', box.bin);
  expect(readdirSync(box.bin)).toEqual(['myshell', 'node', 'nozeros']);
});

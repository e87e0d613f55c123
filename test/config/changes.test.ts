// Commands that change the config: under one lock, and so that they can be undone.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from '@myshell/test/sandbox';
import { CONFIG } from '@myshell/test/shells';
import { DATA, Host } from '../plugins/host.js';
import { repository, shellPlugin } from '../plugins/packages.js';

const FILE = `${CONFIG}/config.yaml`;

test('commands that edit the config at once are all kept', async () => {
  const host = new Host();
  const names = ['a', 'b', 'c', 'd', 'e', 'f'];
  await Promise.all([
    ...names.map((name) => host.ok('config', 'set', `aliases.${name}`, name)),
    host.ok('plugins', 'uninstall', 'peek'),
    host.ok('comida', 'add', 'mirror', 'http://127.0.0.1:1/', host.path('mirror')),
  ]);
  const keys = (await host.json('config', 'show')).map(({ key }) => key);
  const others = ['plugins.peek.enabled', 'plugins.comida.mirrors.mirror.source'];
  expect(keys).toEqual(expect.arrayContaining([...names.map((name) => `aliases.${name}`), ...others]));
});

test('undo goes back a command at a time, to the byte', async () => {
  const host = new Host();
  const original = Buffer.from('# caf\xe9\r\naliases:\r\n  ll: ls -l # long\r\n  la: ls -a\r\n', 'latin1');
  host.config(original);
  host.program('editor', 'echo "path: [~/bin]" >>"$1"');
  await host.ok('config', 'unset', 'aliases.ll');
  const unset = fs.readFileSync(host.path(FILE));
  expect(unset.toString('latin1')).toBe('# caf\xe9\r\naliases:\r\n  la: ls -a\r\n');
  await host.ok('color', 'red');
  await host.ok('config', 'edit', { env: { EDITOR: 'editor' } });

  expect(await host.ok('undo', '--dry-run')).toMatch(/^Would undo "config edit" of .*\n.*config.yaml: path$/);
  await host.ok('undo');
  expect(fs.readFileSync(host.path(FILE))).toEqual(unset);
  await host.ok('undo');
  expect(host.exists(`${CONFIG}/hostcolor_local`)).toBe(false);
  expect(await host.ok('undo')).toContain('Undid "config unset aliases.ll"');
  expect(fs.readFileSync(host.path(FILE))).toEqual(original);
  expect(await host.myshell('undo')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('no change'),
  });
});

test('undo keeps what was edited since, refuses where that is in the way, and stays in its own home', async () => {
  const host = new Host();
  await host.ok('config', 'set', 'env.A', 'a');
  await host.ok('config', 'set', 'env.B', 'b');
  host.config('env:\n  A: a\n  B: mine\n  C: c # by hand\n');

  const copy = new Sandbox();
  fs.cpSync(host.home, copy.home, { recursive: true });
  expect((await copy.myshell('undo')).stderr).toContain('no change');

  expect((await host.myshell('undo')).stderr).toContain(
    'env.B in ~/.config/myshell/config.yaml has been changed',
  );
  await host.ok('undo', '--skip');
  await host.ok('undo');
  expect(host.read(FILE)).toBe('env:\n  B: mine\n  C: c # by hand\n');
});

test('update moves plugins and modules, and undo brings back each with no source to fetch from', async () => {
  const host = new Host();
  const marks = await repository(host, shellPlugin('marks'));
  const greet = await repository(host, { 'greet.sh': 'greet() { echo one; }\n' });
  const installed = () => host.read(`${DATA}/plugins/marks/main.sh`);
  await host.install(marks.url);
  await host.ok(
    'modules',
    'add',
    '--git',
    `file://${greet.folder}`,
    '--name',
    'greet',
    '--use',
    'greet.sh',
    '--shell',
    'bash',
  );
  const lock = host.configText('myshell.lock');
  await marks.commit(shellPlugin('marks', '2.0.0'));
  await greet.commit({ 'greet.sh': 'greet() { echo two; }\n' });

  const moves = /plugin +marks +1\.0\.0 .* 2\.0\.0 .*\nmodule +greet +\w{7} +\w{7}\n/;
  expect(await host.ok('update', '--dry-run')).toMatch(moves);
  expect(host.configText('myshell.lock')).toBe(lock);
  expect(await host.ok('update')).toMatch(moves);
  expect([installed(), (await host.script('bash', 'greet')).stdout]).toEqual([
    expect.stringContaining('2.0.0'),
    'two',
  ]);

  for (const { folder } of [marks, greet]) fs.rmSync(folder, { recursive: true });
  await host.ok('undo');
  expect(host.configText('myshell.lock')).toBe(lock);
  expect([installed(), (await host.script('bash', 'greet')).stdout]).toEqual([
    expect.stringContaining('1.0.0'),
    'one',
  ]);

  await host.ok('plugins', 'uninstall', 'marks');
  await host.ok('undo');
  expect(installed()).toContain('1.0.0');
  expect(await host.ok('undo')).toContain('Undid "modules add');
  expect(await host.ok('undo')).toContain('Removed marks.');
  expect(fs.readdirSync(host.path(CONFIG))).toEqual([]);
  expect(host.exists(`${DATA}/plugins/marks`)).toBe(false);
});

test("a plugin's setting is checked against what the plugin declares", async () => {
  const host = new Host();
  const set = (key, value) => host.myshell('config', 'set', `plugins.${key}`, value);
  const [key, inner, value, entry] = await Promise.all([
    set('dotfiles.remot', 'X'),
    set('comida.mirors.debian.target', '/srv'),
    set('comida.jobs', '1000'),
    set('peek.enabeld', 'false'),
  ]);
  expect([key.exitCode, key.stderr]).toEqual([
    2,
    'myshell: plugins.dotfiles.remot: unknown key. Did you mean "remote"?',
  ]);
  expect(inner.stderr).toContain('Did you mean "mirrors"?');
  expect(value.stderr).toContain('plugins.comida.jobs: expected a whole number');
  expect(entry.stderr).toContain('Did you mean "enabled"?');
  expect(host.exists(FILE)).toBe(false);

  // One of two required keys, and a plugin that is still to come.
  await Promise.all([set('comida.mirrors.debian.target', '/srv'), set('weather.city', 'Oslo')]);
  expect(host.read(FILE)).toMatch(/target: \/srv/);
  expect(host.read(FILE)).toMatch(/city: Oslo/);
});

test('each bundled plugin that reads settings declares them', () => {
  const sourcesOf = (name) => {
    const dir = join(ROOT, 'plugins', name, 'src');
    const files = fs.existsSync(dir) ? fs.readdirSync(dir, { recursive: true }) : [];
    return files
      .filter((file) => file.endsWith('.ts'))
      .map((file) => fs.readFileSync(join(dir, file), 'utf8'));
  };
  const readers = fs
    .readdirSync(join(ROOT, 'plugins'))
    .filter((name) => sourcesOf(name).some((text) => text.includes('host.settings(')));
  expect(readers).toContain('dotfiles');
  for (const name of readers)
    expect(fs.readFileSync(join(ROOT, 'plugins', name, 'dist/settings.js'), 'utf8')).toContain(
      'settingsSchema',
    );
});

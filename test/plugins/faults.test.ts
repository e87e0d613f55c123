// A bad plugin, or a bad lock, costs nothing but itself.
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { create } from 'tar';
import { CONFIG } from '@myshell/test/shells';
import { DATA, Host } from './host.js';
import { shellPlugin, tarball, tool, writePackage } from './packages.js';

describe('a version that cannot work is refused, and the old one stays', () => {
  const host = new Host();
  let before;
  beforeAll(async () => {
    await host.install(await tarball(host, tool('weather')));
    before = host.snapshot();
  });
  const loading = (code) => ({ files: { 'commands/weather.js': code } });

  test.each([
    ['it needs Node >=99', { engines: { node: '>=99' } }],
    ['it needs myshell >=99', { engines: { myshell: '>=99' } }],
    ['it is not built: dist is missing', { oclif: { commands: './dist' } }],
    ['its commands failed to load: boom', loading(`throw new Error('boom');`)],
    [`Cannot find package 'gone'`, loading(`import 'gone';`)],
    ['it is no plugin', { oclif: undefined, myshell: undefined }],
    ['calls "rain", which is none of its commands', { myshell: { functions: { weather: 'rain' } } }],
    ['cannot be the name of a function', { myshell: { functions: { 'a;b': 'weather' } } }],
    ['its shell file gone.sh is missing', { myshell: { shell: ['gone.sh'] } }],
    ['expected a path inside the package', { myshell: { shell: ['a/../../x.sh'] } }],
    ['cannot be the name of a plugin', { name: 'myshell-plugin-..' }],
    ['That is the name of myshell-plugin-weather', { name: '@other/myshell-plugin-weather' }],
    ['which is bundled', { name: '@other/osdetect' }],
  ])('%s', async (message, fault) => {
    const result = await host.myshell(
      'plugins',
      'install',
      await tarball(host, tool('weather', '2.0.0', fault)),
    );
    expect(result).toMatchObject({ exitCode: 1, stdout: '', stderr: expect.stringContaining(message) });
    expect(host.snapshot()).toEqual(before);
  });

  test('a tarball that is cut short, is none, or names a path outside itself', async () => {
    const whole = readFileSync(await tarball(host, tool('weather', '2.0.0')));
    const folder = writePackage(host, tool('weather', '2.0.0'));
    host.write(`${host.root}/outside`, '');
    const climbing = create({ cwd: folder, prefix: 'package', preservePaths: true }, ['.', '../outside']);
    for (const bytes of [whole.subarray(0, -30), 'text', await climbing.concat()]) {
      const { exitCode, stderr } = await host.myshell('plugins', 'install', host.write('bad.tgz', bytes));
      expect([exitCode, stderr]).toEqual([1, expect.stringContaining('Could not fetch')]);
    }
    expect(host.snapshot()).toEqual(before);
    expect(await host.ok('weather')).toBe('weather 1.0.0');
  });
});

test('a plugin that is unbuilt, throws as it loads or needs a newer Node fails alone, by name', async () => {
  const host = new Host();
  const names = ['unbuilt', 'throws', 'modern'];
  await host.install(...(await Promise.all(names.map((name) => tarball(host, tool(name))))));
  const root = `${DATA}/plugins`;
  rmSync(host.path(root, 'unbuilt/commands'), { recursive: true });
  host.write(`${root}/throws/commands/throws.js`, `throw new Error('boom');`);
  host.write(
    `${root}/modern/package.json`,
    tool('modern', '1.0.0', { engines: { node: '>=99' } })['package.json'],
  );

  const results = await Promise.all(names.map((name) => host.myshell(name)));
  expect(results.map(({ exitCode, stderr }) => [exitCode, stderr])).toEqual([
    [1, 'myshell: The plugin unbuilt is broken: it is not built: commands is missing.'],
    [1, 'throws: The plugin throws failed to load: boom'],
    [1, expect.stringContaining('The plugin modern is broken: it needs Node >=99')],
  ]);
  expect(await host.ok('osdetect')).toMatch(/^Platform: /);
  expect(await host.ok('plugins')).toMatch(
    /^modern +1\.0\.0 +folder +broken[^]*^modern is broken: it needs Node/m,
  );

  await host.ok('plugins', 'sync', 'unbuilt');
  expect(await host.ok('unbuilt')).toBe('unbuilt 1.0.0');
  await host.ok('plugins', 'uninstall', ...names);
  expect(host.snapshot().files).toEqual([]);
});

test.each([
  ['throws', `export default () => { throw new Error('boom'); };`],
  ['throws as it loads', `throw new Error('boom');`],
])('a hook that %s is named, and stops no other command', async (_, code) => {
  const host = new Host();
  const oclif = { commands: './commands', hooks: { init: './hook.js' } };
  await host.install(await tarball(host, tool('hooked', '1.0.0', { oclif, files: { 'hook.js': code } })));
  expect(await host.myshell('osdetect')).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/^Platform: /),
    stderr: 'myshell: The init hook of myshell-plugin-hooked failed: boom',
  });
  expect(await host.myshell('plugins', 'uninstall', 'hooked')).toMatchObject({ exitCode: 0, stderr: '' });
});

test('a link whose folder is gone is listed as broken, and can be removed', async () => {
  const host = new Host();
  const folder = writePackage(host, shellPlugin('marks'));
  await host.ok('plugins', 'link', folder);
  rmSync(folder, { recursive: true });
  expect(await host.listed('marks')).toMatchObject({
    state: 'broken',
    problem: `${folder}/package.json is missing`,
  });
  await host.ok('plugins', 'uninstall', 'marks');
  expect(await host.listed('marks')).toBeUndefined();
});

test('a config that cannot be written leaves the lock and the store as they were', async () => {
  const host = new Host();
  await host.install(await tarball(host, tool('weather')));
  const locked = host.locked();
  // It reads as missing, and its folder cannot be made.
  symlinkSync(`${host.write('file', '')}/config_local.yaml`, host.path(CONFIG, 'config_local.yaml'));
  const next = await tarball(host, tool('weather', '2.0.0'));
  expect((await host.myshell('plugins', 'install', '--local', next)).exitCode).toBe(1);
  expect([host.locked(), host.exists(`${CONFIG}/myshell_local.lock`)]).toEqual([locked, false]);
  expect(await host.ok('weather')).toBe('weather 1.0.0');
});

test.each([
  ['{ "format": 99 }', 'is from a newer myshell'],
  ['<<<<<<< ours', 'is damaged'],
  ['{ "format": 1, "plugins": { "weather": { "from": 1 } } }', 'is damaged: plugins.weather.from'],
])('the lock %s is refused by name and left alone, while what is installed works', async (text, message) => {
  const host = new Host();
  await host.install(await tarball(host, tool('weather')));
  host.config(text, 'myshell.lock');
  expect((await host.myshell('plugins', 'update')).stderr).toContain(`myshell.lock ${message}`);
  expect(await host.ok('weather')).toBe('weather 1.0.0');
  expect(host.configText('myshell.lock')).toBe(text);
});

// Bundled plugins, folders, tarballs and links.
import { readlinkSync, unlinkSync } from 'node:fs';
import { CONFIG } from '@myshell/test/shells';
import { DATA, Host } from './host.js';
import { command, shellPlugin, tarball, tool, writePackage } from './packages.js';

test('a bundled plugin is switched off and on, and keeps its settings', async () => {
  const host = new Host();
  host.config('plugins:\n  osdetect: { mine: 1 } # kept\n');
  expect(await host.ok('plugins', 'uninstall', 'osdetect')).toBe('osdetect is off.');
  expect((await host.myshell('osdetect')).stderr).toContain('Run "myshell plugins install osdetect"');
  expect(await host.install('osdetect', 'sortlab')).toBe('osdetect is on.\nsortlab is on.');
  expect(host.configText()).toBe(
    'plugins:\n  osdetect: { mine: 1, enabled: true } # kept\n  sortlab: true\n',
  );

  await host.ok('plugins', 'uninstall', '--local', 'sortlab');
  expect(host.configText('config_local.yaml')).toBe('plugins:\n  sortlab: false\n');
  await host.install('sortlab');
  expect(await host.listed('sortlab')).toMatchObject({ origin: 'bundled', state: 'on' });
});

test('of a bundled and an installed copy, the newer wins', async () => {
  const host = new Host();
  const { stderr } = await host.myshell('plugins', 'install', await tarball(host, tool('osdetect', '0.1.0')));
  expect(stderr).toMatch(/The bundled [\d.]+ is newer/);
  expect(await host.second().ok('osdetect')).toMatch(/^Platform: /);
  await host.install(await tarball(host, tool('osdetect', '90.0.0')));
  expect(await host.ok('osdetect')).toBe('osdetect 90.0.0');
});

test('--local touches nothing that travels, and may override the shared version', async () => {
  const host = new Host();
  await host.install(await tarball(host, tool('weather')));
  const shared = [host.configText(), host.configText('myshell.lock')];
  await host.install('--local', await tarball(host, tool('weather', '2.0.0')));
  expect([host.configText(), host.configText('myshell.lock')]).toEqual(shared);
  expect(host.locked('myshell_local.lock').weather.version).toBe('2.0.0');
  expect([await host.ok('weather'), await host.second().ok('weather')]).toEqual([
    'weather 2.0.0',
    'weather 1.0.0',
  ]);
});

test('a folder is copied as npm would pack it, with no script run, and travels inside the config dir', async () => {
  const host = new Host(undefined, { name: "my 'home" });
  const scripts = { prepare: 'touch "$HOME/ran"' };
  const files = { '.env': 'secret', '.npmignore': '.env' };
  const weather = (body) => tool('weather', '1.0.0', { scripts, body, files });
  const folder = writePackage(host, weather(), `${CONFIG}/mine/weather`);
  await host.install('.', { cwd: folder });
  expect(host.configText()).toContain('from: ./mine/weather');
  expect([host.exists('ran'), host.exists(`${DATA}/plugins/weather/.env`)]).toEqual([false, false]);
  expect(await host.second().ok('weather')).toBe('weather 1.0.0');

  writePackage(host, weather(`this.log('edited');`), folder);
  expect(await host.ok('weather')).toBe('weather 1.0.0');
  expect(await host.ok('plugins', 'update')).toMatch(/1\.0\.0 \(sha256:\w+\) -> 1\.0\.0 \(sha256:\w+\)/);
  expect(await host.ok('weather')).toBe('edited');
});

test('a link runs the folder as it is, on this host alone, until it is uninstalled', async () => {
  const host = new Host();
  await host.install(await tarball(host, tool('weather', '3.0.0')));
  const shared = host.snapshot().config;
  const folder = writePackage(host, tool('weather', '0.1.0'), 'src/weather');
  expect(await host.ok('plugins', 'link', 'src/weather')).toBe('Linked weather 0.1.0.');
  host.write(`${folder}/commands/weather.js`, command(`this.log('edited');`));
  expect(await host.ok('weather')).toBe('edited');
  expect(await host.listed('weather')).toMatchObject({ origin: 'linked', version: '0.1.0' });

  expect(await host.ok('plugins', 'uninstall', 'weather')).toBe('Unlinked weather.');
  expect(host.exists(`${folder}/package.json`)).toBe(true);
  expect(host.snapshot().config).toEqual(expect.arrayContaining(shared));
  expect(await host.ok('weather')).toBe('weather 3.0.0');
});

test('sync locks what was added by hand, and clears what was taken out', async () => {
  const host = new Host();
  await tarball(host, shellPlugin('marks'), 'marks.tgz');
  host.config('plugins:\n  marks: { from: ~/marks.tgz }\n  other: { from: ~/marks.tgz }\n');
  const { stdout, stderr } = await host.myshell('plugins', 'sync');
  expect([stdout, stderr]).toEqual([
    'Installed marks 1.0.0.',
    expect.stringContaining('holds the plugin marks'),
  ]);

  host.config('');
  expect(await host.ok('plugins', 'sync', '--dry-run')).toBe('Would remove marks.');
  expect(await host.json('plugins', 'sync')).toEqual([{ name: 'marks', action: 'removed' }]);
  expect([host.locked(), host.snapshot().files]).toEqual([{}, []]);
});

test('an install that was killed at its last step is finished with no source at hand', async () => {
  const host = new Host();
  const file = await tarball(host, tool('weather'));
  await host.install(file);
  const link = host.path(DATA, 'plugins/weather');
  const target = readlinkSync(link);
  for (const path of [file, link]) unlinkSync(path);
  expect(await host.ok('weather')).toBe('weather 1.0.0');
  expect(readlinkSync(link)).toBe(target);
});

test('a function that two plugins have stays with the bundled one, and the install says so', async () => {
  const host = new Host();
  const rival = tool('aaa', '1.0.0', { myshell: { functions: { osdetect: 'aaa' } } });
  const { stderr } = await host.myshell('plugins', 'install', await tarball(host, rival));
  expect(stderr).toContain('That of osdetect is used.');
  expect(await host.ok('--function', 'osdetect')).toMatch(/^Platform: /);
});

test.each([
  [['instal'], 'Did you mean "install"?'],
  [['install', './nothing'], 'nothing does not exist'],
  [['install', 'what is this'], 'but got "what is this"'],
  [['uninstall', 'osdetect', 'osdetct'], 'Did you mean "osdetect"?'],
  [['create', 'My Plugin'], 'Expected a name'],
  [['create', 'osdetect'], 'is taken'],
])('plugins %j is wrong usage, and changes nothing', async (args, message) => {
  const host = new Host();
  expect(await host.myshell('plugins', ...args)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(message),
  });
  expect(host.snapshot()).toEqual({ config: [], files: [] });
});

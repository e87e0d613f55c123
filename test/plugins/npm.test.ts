// Plugins from a registry.
import { eventually } from '@myshell/test/eventually';
import { BIN } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';
import { Host } from './host.js';
import { library, shellPlugin, tool } from './packages.js';
import { Registry } from './registry.js';

const registry = await Registry.start();
const ECHO = `const { readFileSync } = await import('node:fs');
  this.log(JSON.stringify([this.argv, readFileSync(0, 'utf8')])); process.exitCode = 7;`;
await registry.publish(
  ...['1.0.0', '1.1.0', '2.0.0'].map((version) => tool('weather', version)),
  tool('parrot', '1.0.0', { body: ECHO }),
  shellPlugin('marks'),
);

test('an install records the range in the config and the exact version in the lock', async () => {
  const host = new Host(registry);
  const config = '# Mine\nplugins:\n  weather: # the forecast\n    city: Oslo # home\n';
  host.config(config);
  expect(await host.install('myshell-plugin-weather@^1')).toBe('Installed weather 1.1.0.');
  expect(host.configText()).toBe(`${config}    from: myshell-plugin-weather\n    version: ^1\n`);
  expect(host.locked().weather).toMatchObject({
    version: '1.1.0',
    digest: expect.stringMatching(/^sha256:[\da-f]{64}$/),
    functions: { weather: 'weather' },
  });
  expect(await host.ok('weather')).toBe('weather 1.1.0');
  expect(await host.ok('plugins')).toMatch(/^weather +1\.1\.0 +npm +on +weather$/m);
  expect(await host.json('plugins', 'inspect', 'weather')).toMatchObject({
    package: 'myshell-plugin-weather',
    wanted: '^1',
    commands: ['weather'],
    settings: ['city'],
  });

  host.config(host.configText().replace('^1', '^2'));
  expect((await host.myshell('plugins')).stderr).toContain('Run "myshell plugins sync"');
  expect(await host.ok('plugins', 'sync')).toBe('Installed weather 2.0.0.');

  expect(await host.ok('plugins', 'uninstall', 'weather')).toBe('Removed weather.');
  expect([host.configText(), host.locked(), host.snapshot().files]).toEqual([config, {}, []]);
  expect((await host.myshell('weather')).exitCode).toBe(2);
});

test('a short name is shown resolved, and nothing is fetched before a yes', async () => {
  const host = new Host(registry);
  const { exitCode, stderr } = await host.myshell('plugins', 'install', 'marks');
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('the npm package myshell-plugin-marks')]);

  const terminal = new Terminal(host, 'node', [BIN, 'plugins', 'install', 'marks@1']);
  await terminal.waitFor('myshell-plugin-marks@1. Install that? [y/N]');
  expect(registry.requests).toEqual([]);
  terminal.type('y\r');
  await terminal.waitFor('Installed marks 1.0.0.');
});

test('dependencies are locked too, and an update moves both', async () => {
  const body = `this.log((await import('clock')).default);`;
  const alarm = (version) => tool('alarm', version, { body, dependencies: { clock: '^1' } });
  await registry.publish(library('clock', '1.0.0'), alarm('1.0.0'));
  const first = new Host(registry);
  await first.install('myshell-plugin-alarm@^1');
  expect(first.configText('myshell.lock')).not.toContain(registry.url);
  await registry.publish(library('clock', '1.5.0'), alarm('1.2.0'), alarm('2.0.0'));

  const second = first.second();
  expect(await second.listed('alarm')).toMatchObject({ state: 'absent', functions: ['alarm'] });
  expect(await second.ok('alarm')).toBe('1.0.0');
  expect(second.snapshot().config).toEqual(first.snapshot().config);

  const before = second.snapshot();
  expect(await second.ok('plugins', 'update', '--dry-run')).toBe('Would update alarm: 1.0.0 -> 1.2.0.');
  expect(second.snapshot()).toEqual(before);
  expect(await second.ok('plugins', 'update')).toBe('Updated alarm: 1.0.0 -> 1.2.0.');
  expect(second.locked().alarm.version).toBe('1.2.0');
  expect(await second.ok('alarm')).toBe('1.5.0');
});

describe('first use', () => {
  const first = new Host(registry);
  beforeAll(() => first.install('myshell-plugin-parrot'));

  test('offline it says what it could not fetch; the next call installs, with arguments and stdin intact', async () => {
    const host = first.second();
    expect(await host.ok('plugins')).toMatch(/^parrot +1\.0\.0 +npm +not yet installed +parrot$/m);
    registry.state = 'offline';
    expect(await host.myshell('parrot')).toMatchObject({
      exitCode: 1,
      stdout: '',
      stderr: expect.stringMatching(
        /^myshell: parrot: Could not fetch myshell-plugin-parrot@1\.0\.0: .*failed/m,
      ),
    });
    registry.state = 'online';
    expect(await host.myshell('parrot', '', 'a b', '*', { input: 'piped\n' })).toMatchObject({
      exitCode: 7,
      stdout: JSON.stringify([['', 'a b', '*'], 'piped\n']),
      stderr: 'Installing parrot 1.0.0...\nInstalled parrot 1.0.0.',
    });
  });

  test('two first calls at once install once', async () => {
    const host = first.second();
    const results = await Promise.all(['a', 'b'].map((word) => host.myshell('parrot', word)));
    expect(results.map(({ stdout }) => stdout)).toEqual(['[["a"],""]', '[["b"],""]']);
    expect(registry.downloads).toHaveLength(1);
  });

  test('a package that differs from its digest is refused', async () => {
    const host = first.second();
    host.config(host.configText('myshell.lock').replace(/sha256:\w+/, 'sha256:0'), 'myshell.lock');
    const { exitCode, stderr } = await host.myshell('parrot');
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('does not match the digest in the lock')]);
    expect(host.snapshot().files).toEqual([]);
  });
});

test('a bundled plugin is updated alone, and only when it is named', async () => {
  await registry.publish(tool('osdetect', '90.0.0'));
  const host = new Host(registry);
  registry.requests = [];
  expect(await host.ok('plugins', 'update')).toBe('Nothing to update.');
  const terminal = new Terminal(host, 'node', [BIN, 'plugins', 'update', 'osdetect']);
  await terminal.waitFor('myshell-plugin-osdetect in your registry? [y/N]');
  terminal.type('\r');
  expect(await terminal.exited).toBe(1);
  expect(registry.requests).toEqual([]);
  expect(await host.ok('plugins', 'update', 'osdetect')).toMatch(/^Updated osdetect: [\d.]+ -> 90\.0\.0\.$/);
  expect(await host.ok('osdetect')).toBe('osdetect 90.0.0');

  registry.state = 'offline';
  expect((await host.myshell('plugins', 'update')).exitCode).toBe(1);
  await host.ok('plugins', 'uninstall', 'osdetect');
  await host.install('osdetect');
  expect(await host.ok('osdetect')).toMatch(/^Platform: /);
});

test('no install script runs without --allow-scripts, and the leave holds for the locked version alone', async () => {
  const scripts = (name) => ({ scripts: { postinstall: `touch "$HOME/${name}"` } });
  const native = (version) =>
    shellPlugin('native', version, { ...scripts('own'), dependencies: { addon: '1' } });
  await registry.publish(library('addon', '1.0.0', scripts('addon')), native('1.0.0'));
  const ran = (box) => ['own', 'addon'].filter((file) => box.exists(file));

  const host = new Host(registry);
  const { stderr } = await host.myshell('plugins', 'install', 'myshell-plugin-native');
  expect(stderr).toMatch(/were not run: postinstall, those of addon\..*--allow-scripts/);
  expect(ran(host)).toEqual([]);
  await host.install('native', '--allow-scripts');
  expect(ran(host)).toEqual(['own', 'addon']);

  const second = host.second();
  await second.ok('plugins', 'sync');
  expect(ran(second)).toEqual(['own', 'addon']);
  await registry.publish(native('1.1.0'));
  expect((await second.myshell('plugins', 'update')).stderr).toContain('Pass that again');
  expect(second.locked().native.version).toBe('1.0.0');
});

test('an install that is interrupted or killed leaves what worked, and nothing half made', async () => {
  const host = new Host(registry);
  await host.install(`${registry.url}myshell-plugin-weather/-/myshell-plugin-weather-1.0.0.tgz`);
  const before = host.snapshot();
  const stalled = async (signal) => {
    Object.assign(registry, { state: 'stalled', requests: [] });
    const install = host.myshell('plugins', 'install', 'myshell-plugin-weather@2', { detached: true });
    await eventually(() => expect(registry.downloads).not.toEqual([]));
    process.kill(-install.pid, signal);
    return install;
  };

  expect((await stalled('SIGINT')).exitCode).toBe(130);
  expect(host.snapshot()).toEqual(before);
  await stalled('SIGKILL');
  expect(await host.ok('weather')).toBe('weather 1.0.0');
  await host.ok('plugins', 'sync');
  expect(host.snapshot()).toEqual(before);
});

test('one spec that fails stops no other, and says why', async () => {
  await registry.publish(tool('needy', '1.0.0', { dependencies: { nowhere: '1' } }));
  const host = new Host(registry);
  const specs = ['weather@9', 'needy', 'marks'].map((spec) => `myshell-plugin-${spec}`);
  const { exitCode, stdout, stderr } = await host.myshell('plugins', 'install', ...specs);
  expect([exitCode, stdout]).toEqual([1, 'Installed marks 1.0.0.']);
  expect(stderr).toContain('No matching version found for myshell-plugin-weather@9');
  expect(stderr).toMatch(/could not install myshell-plugin-needy with its dependencies: 404 .*nowhere/);
  expect(Object.keys(host.locked())).toEqual(['marks']);
});

// Plugins from git repositories.
import { renameSync } from 'node:fs';
import { DATA, Host } from './host.js';
import { command, repository, shellPlugin, tarball, tool } from './packages.js';

const source = (host, name = 'marks') => host.read(`${DATA}/plugins/${name}/main.sh`);

test('two URLs are two plugins, each locked to its commit; a tag or a commit is a pin', async () => {
  const host = new Host();
  const [marks, jump] = [
    await repository(host, shellPlugin('marks')),
    await repository(host, shellPlugin('jump')),
  ];
  await marks.git('tag', '-a', 'v1', '-m', 'v1');
  await marks.commit(shellPlugin('marks', '2.0.0'));
  await jump.commit(shellPlugin('jump', '2.0.0'));
  await host.install(`${marks.url}#v1`, `${jump.folder}#${jump.first.slice(0, 8)}`);
  expect(host.locked()).toMatchObject({
    marks: { from: marks.url, wanted: 'v1', commit: marks.first, shellFunctions: ['marks'] },
    jump: { from: jump.url, commit: jump.first, version: '1.0.0' },
  });
  expect(await host.listed('jump')).toMatchObject({ origin: 'git', state: 'on', functions: ['jump'] });
  expect(await host.ok('plugins', 'update')).toBe('Nothing to update.');
  expect((await host.myshell('plugins', 'install', `${marks.url}#v9`)).stderr).toContain(
    'no branch, tag or commit v9',
  );
});

test('a second host gets the locked commit; an update follows a renamed branch and a rewritten history', async () => {
  const host = new Host();
  const upstream = await repository(host, shellPlugin('marks'));
  await host.install(upstream.url);
  await upstream.git('branch', '-m', 'trunk');
  const moved = await upstream.commit(shellPlugin('marks', '1.1.0'));
  const second = host.second();
  await second.ok('plugins', 'sync');
  expect(source(second)).toContain('1.0.0');

  expect(await host.ok('plugins', 'update')).toBe(
    `Updated marks: 1.0.0 (${upstream.first.slice(0, 7)}) -> 1.1.0 (${moved.slice(0, 7)}).`,
  );
  const rewritten = await upstream.commit(shellPlugin('marks', '1.2.0'), '--amend');
  await host.ok('plugins', 'update', 'marks');
  expect([host.locked().marks.commit, source(host)]).toEqual([rewritten, expect.stringContaining('1.2.0')]);

  host.pushTo(second);
  expect(await second.ok('plugins', 'sync', '--dry-run')).toContain('Would install marks 1.2.0');
  await second.ok('plugins', 'sync');
  expect(second.snapshot()).toEqual(host.snapshot());
});

test('when upstream vanishes, the old copy stays', async () => {
  const host = new Host();
  const upstream = await repository(host, tool('weather'));
  await host.install(upstream.url);
  const before = host.snapshot();
  renameSync(upstream.folder, `${upstream.folder}-gone`);
  const { exitCode, stderr } = await host.myshell('plugins', 'update');
  expect([exitCode, stderr]).toEqual([
    1,
    expect.stringContaining(`Could not fetch file://${upstream.folder}`),
  ]);
  expect(host.snapshot()).toEqual(before);
  expect(await host.ok('weather')).toBe('weather 1.0.0');
});

test('files have LF under autocrlf, and a GIT_DIR of the caller is left alone', async () => {
  const host = new Host();
  const upstream = await repository(
    host,
    shellPlugin('marks', '1.0.0', { files: { '.gitattributes': '* text' } }),
  );
  const own = await repository(host, { notes: 'mine' });
  host.write('.gitconfig', '[core]\nautocrlf = true\neol = crlf\n');
  await host.install(upstream.url, { env: { GIT_DIR: `${own.folder}/.git` } });
  expect(source(host)).toBe(shellPlugin('marks')['main.sh']);
  expect(await own.git('rev-parse', 'HEAD')).toBe(own.first);
});

test('sources are built only with --allow-scripts', async () => {
  const host = new Host();
  const { 'package.json': manifest } = tool('weather', '1.0.0', {
    scripts: { prepare: 'mkdir commands && cp source.js commands/weather.js' },
  });
  const { url } = await repository(host, {
    'package.json': manifest,
    'source.js': command(`this.log('built');`),
  });
  expect((await host.myshell('plugins', 'install', url)).stderr).toMatch(
    /by its prepare script.*--allow-scripts/,
  );
  await host.install(url, '--allow-scripts');
  expect(await host.ok('weather')).toBe('built');
});

test('a dependency from git, whose fetch would build it, takes --allow-scripts', async () => {
  const host = new Host();
  const scripts = { prepare: 'touch "$HOME/ran"' };
  const { url } = await repository(host, shellPlugin('inner', '1.0.0', { scripts }));
  const outer = await tarball(host, shellPlugin('outer', '1.0.0', { dependencies: { inner: url } }));
  const { exitCode, stderr } = await host.myshell('plugins', 'install', outer);
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('from git, which takes --allow-scripts')]);
  expect(host.exists('ran')).toBe(false);
});

test('a repository installs whichever hash it has, and whichever git takes for new ones', async () => {
  const host = new Host();
  const usual = await repository(host, shellPlugin('marks'));
  host.env.GIT_DEFAULT_HASH = 'sha256';
  const newer = await repository(host, shellPlugin('jump'));
  await host.install(usual.url);
  delete host.env.GIT_DEFAULT_HASH;
  await host.install(`${newer.url}#${newer.first}`);
  expect(newer.first).toHaveLength(64);
  expect(host.locked()).toMatchObject({ marks: { commit: usual.first }, jump: { commit: newer.first } });
});

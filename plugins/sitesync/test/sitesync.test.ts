import * as fs from 'node:fs';
import { eventually } from '@myshell/test/eventually';
import { BIN, Sandbox } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { Terminal } from '@myshell/test/terminal';
import { withSite } from './site.js';

describe('the config', () => {
  test('add writes a site, and keeps what is there', async () => {
    const box = new Sandbox();
    box.config('# mine\n');
    const flags =
      '--host h --port 22 --remote www --local blog --location .a --location b/c --exclude *.log'.split(' ');
    expect((await box.myshell('sitesync', 'add', 'example.org', ...flags)).exitCode).toBe(0);
    expect(await box.json('config', 'get', 'plugins.sitesync.sites')).toEqual({
      'example.org': {
        host: 'h',
        port: 22,
        local: '~/blog',
        remote: 'www',
        locations: ['.a', 'b/c'],
        exclude: ['*.log'],
      },
    });
    expect(box.read('.config/myshell/config.yaml')).toContain('# mine');
    expect((await box.myshell('sitesync', 'add', 'example.org', ...flags)).stderr).toContain('already');
    expect((await box.myshell('sitesync', 'add', 'x', ...flags, '--location', '../x')).stderr).toContain(
      'inside the site',
    );
  });

  const site = (more = '') => `{ host: localhost, local: www, remote: www, ${more} }`;
  test.each([
    [`a: ${site()}, b: ${site()}`, ['up'], 'Expected a site: a, b'],
    [`blog: ${site()}`, ['blgo', 'up'], 'Did you mean "blog"?'],
    [`blog: ${site()}`, ['blog', '--delete'], 'Expected a direction'],
    [`blog: ${site('locations: []')}`, ['up'], 'config.yaml:1'],
    [`blog: ${site('exlude: x')}`, ['up'], 'exclude'],
    ['blog: { host: -V, local: a, remote: b }', ['up'], 'name of a host'],
    ['', [], 'sitesync add'],
  ])('{%s} with %j exits 2', async (sites, args, message) => {
    const box = new Sandbox();
    box.program('ssh', 'exit 99');
    box.write('www/index', '');
    box.config(`plugins: { sitesync: { sites: { ${sites} } } }`);
    const result = await box.myshell('sitesync', ...args, { cwd: box.path('www') });
    expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
  });
});

describeSsh('a transfer', () => {
  let sshd;
  let tom;
  beforeAll(async () => {
    sshd = await Sshd.start({ users: { tom: { shell: 'tcsh' } } });
    ({ tom } = sshd.users);
  });

  test('up sends only the locations, with one login, and says what changed', async () => {
    const box = await withSite(sshd, tom, {
      locations: ['.htaccess', 'app/media/', '/#odd'],
      exclude: ['*.log'],
    });
    const sent = { '.htaccess': 'a', 'app/media/é\n.png': 'b', '#odd': 'c' };
    box.here.put({ ...sent, 'app/media/x.log': '', 'app/secret': '', '.env': '' });
    expect((await box.json('sitesync', 'up', '--dry-run')).changes).toContainEqual({
      change: 'added',
      path: 'app/media/é\n.png',
    });
    expect(fs.existsSync(box.there.path())).toBe(false);
    const logins = sshd.logins();
    const first = await box.sync('blog', 'up');
    expect(first).toMatchObject({
      exitCode: 0,
      stderr: '',
      stdout: expect.stringContaining('added    app/media/é\\n.png'),
    });
    expect(sshd.logins() - logins).toBe(1);
    expect(box.there.files()).toEqual(sent);
    expect(await box.json('sitesync', 'up')).toEqual({
      site: 'blog',
      direction: 'up',
      dryRun: false,
      changes: [],
      error: null,
    });
    box.here.put({ '.htaccess': 'longer' });
    expect((await box.sync('up')).stdout).toBe('updated  .htaccess\nblog up: 1 updated');
    await eventually(() =>
      expect(sshd.processes().filter(({ command }) => command.includes('[mux]'))).toEqual([]),
    );
  });

  test('down makes the folder, at low priority on both sides, and shows progress', async () => {
    const box = await withSite(sshd, tom, { host: '::1' });
    box.there.put({ 'a/b': 'c' });
    tom.write('.tcshrc', 'set path = (~/bin $path)');
    tom.write('bin/rsync', '#!/bin/sh\n{ nice; ionice; } >~/priority; exec /usr/bin/rsync "$@"', 0o755);
    box.program('rsync', '{ nice; ionice; } >~/priority; exec /usr/bin/rsync --bwlimit=1000 "$@"');
    box.there.put({ big: Buffer.from(crypto.getRandomValues(new Uint8Array(60_000))) });
    const terminal = new Terminal(box, process.execPath, [BIN, 'sitesync', 'down']);
    expect(await terminal.exited).toBe(0);
    await terminal.waitFor('blog down: 3 added');
    expect(terminal.raw).toContain(' → ');
    expect(box.here.files()).toEqual(box.there.files());
    for (const side of [box, tom]) expect(side.read('priority')).toBe('19\nbest-effort: prio 7\n');
    fs.rmSync(tom.path('.tcshrc'));
  });

  test('deletes only with --delete, and only what it showed', async () => {
    const box = await withSite(sshd, tom, { locations: ['www'], exclude: ['cache/'] });
    box.here.put({ 'www/index': 'new' });
    const safe = { 'www/cache/x': '', outside: '' };
    box.there.put({ ...safe, 'www/old/a': '', 'www/[a]*\\': '', 'www/b\\c': '' });
    await box.sync('up');
    const before = box.there.files();
    expect(Object.keys(before)).toHaveLength(6);
    expect(await box.sync('up', '--delete')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('deleted  www/old/a'),
    });
    expect(box.there.files()).toEqual(before);

    const terminal = new Terminal(box, process.execPath, [BIN, 'sitesync', 'up', '--delete']);
    await terminal.waitFor(/Delete 4 items from .*\? \[y\/N\]/);
    box.there.put({ 'www/zz-uploaded': '', 'www/aa-uploaded': '' });
    terminal.type('y\r');
    expect(await terminal.exited).toBe(0);
    expect(box.there.files()).toEqual({
      ...safe,
      'www/index': 'new',
      'www/zz-uploaded': '',
      'www/aa-uploaded': '',
    });

    const again = new Terminal(box, process.execPath, [BIN, 'sitesync', 'up', '--delete']);
    await again.waitFor('[y/N]');
    again.type('\x03');
    expect(await again.exited).toBe(130);
    expect(box.there.files()).toHaveProperty(['www/aa-uploaded']);

    expect((await box.sync('up', '--delete', '--yes')).stderr).toMatch(/\nDelete 2 items from .*\? Yes\.$/);
  });

  test.each([
    ['up', undefined, undefined, 'no folder'],
    ['down', undefined, undefined, 'No such file'],
    ['up', undefined, { 'a/only.log': '' }, 'is empty'],
    ['down', ['a', 'b'], { 'a/only.log': '', 'b/new': '' }, 'a/ is empty'],
    ['down', ['a', 'b'], { 'b/new': '' }, 'No such file'],
  ])('%s --delete with locations %j refuses the source %j', async (direction, locations, files, message) => {
    const box = await withSite(sshd, tom, { locations, exclude: '*.log' });
    const [source, target] = direction === 'up' ? [box.here, box.there] : [box.there, box.here];
    if (files) source.put(files);
    target.put({ 'a/precious': '1' });
    expect(await box.sync(direction, '--delete', '--yes')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining(message),
    });
    expect(target.files()).toEqual({ 'a/precious': '1' });
  });

  test("the site's own folder keeps its mode, and more names than fit one pass all arrive", async () => {
    const box = await withSite(sshd, tom);
    box.here.put(Object.fromEntries(Array.from({ length: 2001 }, (_, name) => [name, ''])));
    box.there.put({ old: '' });
    fs.chmodSync(box.here.path(), 0o777);
    expect((await box.sync('up', '--delete', '--yes')).stdout).toMatch(/blog up: 2001 added, 1 deleted$/);
    expect(fs.readdirSync(box.there.path())).toHaveLength(2001);
    expect(fs.statSync(box.there.path()).mode & 0o777).toBe(0o755);
  });

  test('a missing location fails the run, and the others travel', async () => {
    const box = await withSite(sshd, tom, { locations: ['gone', 'a'] });
    box.there.put({ a: '1' });
    expect(await box.sync('down')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/gone.*No such file/),
    });
    expect(box.here.files()).toEqual({ a: '1' });
  });

  test.each(['up', 'down'])('--undo takes back %s', async (direction) => {
    const box = await withSite(sshd, tom);
    const [source, target] = direction === 'up' ? [box.here, box.there] : [box.there, box.here];
    const before = {
      'a/changed': 'old',
      'a/same': '',
      'gone/b/c': 'g',
      wasFile: 'f',
      'wasFolder/x': 'x',
      'in/kept': '',
    };
    target.put(before);
    fs.chmodSync(target.path('in'), 0o750);
    source.put({
      'a/changed': 'newer',
      'a/same': '',
      'new/b/c': '',
      'wasFile/x': '',
      wasFolder: '',
      'in/kept': '',
      'in/new': '',
    });
    expect(await box.sync(direction, '--delete', '--yes')).toMatchObject({ exitCode: 0 });
    expect(target.files()).toEqual(source.files());
    expect((await box.sync('--undo')).exitCode).toBe(1);
    expect(await box.sync('--undo', '--yes')).toMatchObject({ exitCode: 0 });
    expect(target.files()).toEqual(before);
    expect(fs.existsSync(target.path('new'))).toBe(false);
    expect(fs.statSync(target.path('in')).mode & 0o777).toBe(0o750);
    expect((await box.sync('--undo', '--yes')).stderr).toContain('no transfer');
  });

  test('a host that refuses is named in a line', async () => {
    const box = await withSite(sshd, tom, { port: undefined });
    box.write("it's config", 'Port 9');
    expect(await box.sync('down', '-F', "it's config")).toMatchObject({
      exitCode: 1,
      stderr: 'sitesync: ssh: connect to host server port 9: Connection refused',
    });
  });

  test('with no direction it opens a shell there', async () => {
    const box = await withSite(sshd, tom);
    box.there.put({ index: '' });
    const terminal = await Terminal.open(box, process.execPath, { args: [BIN, 'sitesync'] });
    terminal.type('pwd; exit 7\r');
    expect(await terminal.exited).toBe(7);
    await terminal.waitFor(box.there.path());
  });
});

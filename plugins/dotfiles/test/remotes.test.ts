import * as fs from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { onCleanup } from '@myshell/test/cleanup';
import { git } from '@myshell/test/shells';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { isInsecure, parseAddress } from '../src/remotes/address.js';
import { Machine, synced } from './machine.js';
import { ftpServer, webServer } from './servers.js';

const FILES = { '.bashrc': 'rc', '.ssh/config': 'Host x', 'bin/tool': '#!/bin/sh', 'bin/é "x"': '-> tool' };

let web, ftp;
beforeAll(async () => ([web, ftp] = await Promise.all([webServer(), ftpServer()])));

async function bareRepository(...options) {
  const box = new Machine();
  await git(box, '.', 'init', '--bare', ...options, 'r.git');
  return box.path('r.git');
}

describe.each([
  ['a folder', async () => undefined],
  ['HTTP', async (name) => `${web.http}/${name}`],
  ['FTP', async (name) => `${ftp.url}/${name}/a b`],
  ['git', () => bareRepository()],
])('%s', (title, remoteFor) => {
  test('carries files, links and modes, and refuses a push after another', async () => {
    const a = new Machine({ files: FILES, remote: await remoteFor('one') });
    fs.chmodSync(a.path('bin/tool'), 0o755);
    fs.chmodSync(a.path('.bashrc'), 0o600);
    await a.add('.bashrc', '.ssh', 'bin');
    await a.push();
    const b = a.peer();
    await b.pull();
    expect(b.files()).toEqual(FILES);
    expect(['.ssh', '.ssh/config', '.bashrc', 'bin/tool'].map((name) => b.mode(name))).toEqual([
      '700',
      '600',
      '600',
      '755',
    ]);
    await b.put({ '.bashrc': 'from b' }).push();
    await expect(a.put({ 'bin/new': 'n' }).push()).rejects.toThrow('moved on');
    expect(await a.pull()).toEqual(['updated .bashrc']);
    expect(await a.push()).toEqual(['new bin/new']);
  });

  // nginx takes no conditions on a PUT.
  if (title === 'HTTP') return;
  test('refuses a push that another overtakes', async () => {
    const [a, b] = await synced({ '.a': '1', '.b': '1' }, { remote: await remoteFor('race') });
    const meanwhile = () => b.put({ '.b': '2' }).push();
    await expect(a.put({ '.a': '2' }).push({ meanwhile })).rejects.toThrow('moved on');
    expect(await a.pull()).toEqual(['updated .b']);
    const folder = { 'a folder': a.remote, FTP: join(ftp.dir, 'race/a b') }[title];
    if (folder) expect(fs.readdirSync(folder)).toEqual(['cfg.tar.gz']);
  });
});

describe('HTTP', () => {
  test('curl | tar xz works on a host with nothing else, and a later pull carries on from there', async () => {
    const [a] = await synced({ ...FILES, '.config/myshell/common': 'c' }, { remote: `${web.http}/here` });
    const bare = a.peer();
    await bare.run('sh', ['-c', `umask 002; curl -s ${web.http}/here/cfg.tar.gz | tar xz`]);
    expect(bare.files()).toMatchObject({ ...FILES, '.config/myshell/common': 'c' });
    expect([bare.mode('.ssh'), bare.mode('.ssh/config')]).toEqual(['700', '600']);
    expect(await bare.pull()).toEqual([]);
    expect(await new Machine({ remote: `${web.http}/moved` }).pull()).toContain('added .bashrc');
  });

  test('over TLS, a password is used, stays on this host and is never shown', async () => {
    const a = new Machine({
      env: { NODE_EXTRA_CA_CERTS: web.cert },
      files: { '.config/myshell/common': 'c' },
    });
    const remote = `${web.https.replace('//', '//ann:s3cr%40t@')}/private`;
    const output = [await a.myshell('dotfiles', 'init', remote), await a.myshell('pushcfg')];
    expect(output.map(({ exitCode }) => exitCode)).toEqual([0, 0]);
    expect(output.map(({ stdout, stderr }) => stdout + stderr).join()).not.toContain('s3cr');
    expect([a.mode('.config/myshell/config_local.yaml'), a.exists('.config/myshell/config.yaml')]).toEqual([
      '600',
      false,
    ]);
    await expect(new Machine({ remote: `${web.http}/private` }).pull()).rejects.toThrow('401 Unauthorized');
    const downgraded = await a.myshell('pullcfg', `${web.https}/moved`);
    expect(downgraded).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('not encrypted') });
    await expect(new Machine({ remote }).pull()).rejects.toThrow('certificate');
  });

  test('a refused PUT is an error', async () => {
    await expect(new Machine({ remote: `${web.http}/readonly` }).push()).rejects.toThrow('405');
  });

  test('a server that takes conditions refuses a push that another overtakes', async () => {
    let [content, version] = [undefined, 0];
    const server = createServer(async (request, response) => {
      const [body, etag] = [Buffer.concat(await request.toArray()), `"${version}"`];
      if (request.method === 'GET') return response.writeHead(content ? 200 : 404, { etag }).end(content);
      if (request.headers[content ? 'if-match' : 'if-none-match'] !== (content ? etag : '*'))
        return response.writeHead(412).end();
      [content, version] = [body, version + 1];
      response.writeHead(204).end();
    });
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    onCleanup(() => server.close());
    const [a, b] = await synced({ '.a': '1' }, { remote: `http://127.0.0.1:${server.address().port}` });
    const meanwhile = () => b.put({ '.a': 'b' }).push();
    await expect(a.put({ '.a': 'a' }).push({ meanwhile })).rejects.toThrow('moved on');
  });
});

describe('git', () => {
  test("the tree mirrors HOME on the default branch, and the locals' .gitignore stays apart from the user's", async () => {
    const [a, b] = await synced({ '.rc': 'a\r\nb\n' }, { remote: await bareRepository('-b', 'trunk') });
    const shown = async (...args) => (await git(a, a.remote, ...args)).stdout;
    expect(await shown('ls-tree', '-r', '--name-only', 'trunk')).toBe(
      '.config/myshell/dotfiles.json\n.gitignore\n.rc',
    );
    expect(b.files()).toEqual({ '.rc': 'a\r\nb\n' });
    await a
      .put({ '.gitignore': '*.o', '.gitattributes': '* text eol=crlf\n.rc export-ignore\n' })
      .add('.gitignore', '.gitattributes');
    await a.push();
    expect(await shown('show', 'trunk:.gitignore')).toMatch(/^\*\.o\n.*\n\*_local\n\*_local\.\*\n/);
    await b.pull();
    expect(b.files()).toEqual(a.files());
    expect(await shown('rev-list', '--count', 'trunk')).toBe('2');
  });

  test('what was committed by hand is pulled, also after history is rewritten, and a submodule outlives a push', async () => {
    const b = new Machine({ remote: await bareRepository('-b', 'unborn'), files: { '../work/.rc': '1' } });
    const work = (...args) => git(b, '../work', ...args);
    await work('init');
    await work('add', '.');
    await work('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},.vim/plugin`);
    await work('commit', '-m', 'one');
    await work('push', b.remote, 'main');
    expect(await b.pull()).toEqual(['added .rc']);
    b.put({ '../work/.rc': '2' });
    await work('commit', '--amend', '-m', 'two', '.rc');
    await work('push', '-f', b.remote, 'main');
    expect(await b.pull()).toEqual(['updated .rc']);
    await b.put({ '.rc': '3' }).push();
    expect((await git(b, b.remote, 'ls-tree', '-r', 'main')).stdout).toMatch(/160000 .*\.vim\/plugin/);
  });
});

describeSsh('ssh', () => {
  let sshd;
  beforeAll(async () => (sshd = await Sshd.start({ users: { tom: { shell: 'tcsh' }, ann: {} } })));

  async function client(files) {
    const machine = new Machine({ files });
    machine.enter = await sshd.admit(machine);
    return machine;
  }

  test('streams a large set-up through tcsh, past a chatty rc file, to a host without mktemp, gzip, tar or a temporary folder', async () => {
    const { tom } = sshd.users;
    for (const name of ['sh', 'cat', 'cksum', 'cp', 'mkdir', 'mv', 'rm', 'rmdir', 'sleep', 'wc'])
      fs.symlinkSync(`/usr/bin/${name}`, join(tom.mkdir('bin'), name));
    tom.write('.tcshrc', `echo Welcome\nsetenv PATH ${tom.path('bin')}\nsetenv TMPDIR /nonexistent\n`);
    const big = Array.from({ length: 300_000 }, (_, n) => Math.sin(n)).join('\n');
    const remote = "tom@server:~/it's $here!";
    const [a, b] = [await client({ '.config/myshell/big': big }), await client()];
    await a.myshell('dotfiles', 'init', remote);
    expect(await a.myshell('pushcfg')).toMatchObject({ exitCode: 0, stderr: '' });
    expect(await b.myshell('pullcfg', remote)).toMatchObject({ exitCode: 0, stderr: '' });
    expect(b.read('.config/myshell/big') === big).toBe(true);

    // This ssh lets another host's push in before its own upload.
    a.put({ '.config/myshell/big': 'small' });
    const ssh = fs.readFileSync(join(b.bin, 'ssh'), 'utf8').split('\n')[1];
    const overtake = `env HOME=${a.home} PATH=${a.env.PATH} myshell pushcfg </dev/null >&2`;
    b.program('ssh', `case $* in *trap*) ${overtake} ;; esac\n${ssh}`);
    const late = await b.put({ '.config/myshell/common': 'c' }).myshell('pushcfg');
    expect(late).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('moved on') });
    expect(fs.readdirSync(tom.path("it's $here!"))).toEqual(['cfg.tar.gz']);

    // Another push holds the lock for longer than the wait, which this sleep cuts short.
    fs.rmSync(tom.path('bin/sleep'));
    fs.symlinkSync('/usr/bin/true', tom.path('bin/sleep'));
    tom.mkdir("it's $here!/cfg.tar.gz.lock");
    const refused = await a.put({ '.config/myshell/big': 'later' }).myshell('pushcfg');
    expect(refused).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('Another push holds') });
    expect(fs.readdirSync(tom.path("it's $here!"))).toEqual(['cfg.tar.gz', 'cfg.tar.gz.lock']);
  });

  test('git goes over ssh too, and a folder that cannot be written is named', async () => {
    const a = await client({ '.config/myshell/common': 'c' });
    await a.run('ssh', ['ann@server', 'git init -q --bare cfg']);
    await a.myshell('dotfiles', 'init', 'git+ann@server:cfg');
    expect(await a.myshell('pushcfg')).toMatchObject({ exitCode: 0 });
    expect((await a.run('ssh', ['ann@server', 'git -C cfg show HEAD:.config/myshell/common'])).stdout).toBe(
      'c',
    );
    await a.myshell('dotfiles', 'init', `ssh://ann@server:2222${sshd.dir}/closed`);
    expect(await a.myshell('pushcfg')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('Permission denied'),
    });
  });

  // In the server's network, which has only loopback, "server" is a name that is not known to be loopback.
  test('plain HTTP off loopback needs --insecure, once', async () => {
    const [a] = await synced({ '.rc': '1' });
    const b = await client();
    const [enter, ...words] = b.enter;
    const inside = (...args) => b.run(enter, [...words, ...args]);
    const server = inside('python3', '-u', '-m', 'http.server', '-b', '127.0.0.1', '-d', a.remote, '8080');
    await new Promise((done) => server.stdout.once('data', done));
    const refused = await inside('myshell', 'pullcfg', 'http://server:8080');
    expect(refused).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('--insecure') });
    expect(await inside('myshell', 'pullcfg', 'http://server:8080', '--insecure')).toMatchObject({
      exitCode: 0,
    });
    await a.put({ '.rc': '2' }).push();
    expect(await inside('myshell', 'pullcfg')).toMatchObject({ exitCode: 0, stdout: 'updated   ~/.rc' });
  });
});

test.each([
  ['/mnt/cfg', 'folder /mnt/cfg/cfg.tar.gz'],
  ['/mnt/a:b/my.tgz', 'folder /mnt/a:b/my.tgz'],
  ['file:///mnt/a%20b', 'folder /mnt/a b/cfg.tar.gz'],
  ['me@host:', 'ssh me@host:cfg.tar.gz'],
  ['[::1]:dots/', 'ssh [::1]:dots/cfg.tar.gz'],
  ['https://host.test/me/dots?k=1', 'http https://host.test/me/dots/cfg.tar.gz?k=1'],
  ['http://127.8.0.1:81', 'http http://127.8.0.1:81/cfg.tar.gz'],
  ['http://127.0.0.1.host.test', 'http http://127.0.0.1.host.test/cfg.tar.gz insecure'],
  ['FTP://localhost@host.test/x', 'ftp ftp://localhost@host.test/x/cfg.tar.gz insecure'],
  ['git@host:me/dots.git/', 'git git@host:me/dots.git/'],
  ['git+http://host.test/dots', 'git http://host.test/dots insecure'],
  ['git://host.test/dots.git', 'git git://host.test/dots.git insecure'],
])('%s is read as %s', (typed, expected) => {
  const address = parseAddress(typed);
  expect(`${address.kind} ${address.location}${isInsecure(address) ? ' insecure' : ''}`).toBe(expected);
});

test.each(['', 'git+', '-oProxyCommand=x:y', 's3://bucket', 'http://'])('"%s" is no remote', (typed) => {
  expect(() => parseAddress(typed)).toThrow(/^Expected a/);
});

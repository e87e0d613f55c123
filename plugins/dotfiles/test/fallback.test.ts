import * as fs from 'node:fs';
import { join } from 'node:path';
import { ROOT, SHELLS } from '@myshell/test/sandbox';
import { Sshd, sshTest } from '@myshell/test/sshd';
import { BAD_ARCHIVES } from './bad-archives.js';
import { KEY, Machine, packByHand, synced } from './machine.js';
import { ftpServer, webServer } from './servers.js';

const FALLBACK = join(ROOT, 'plugins/dotfiles/shell');
const HOSTILE =
  'set -euC; IFS=:; umask 002; cp() { exit 9; }; [ -z "${ZSH_VERSION-}" ] || setopt extendedglob rcquotes ksharrays';

describe.each(SHELLS)('%s', (shell) => {
  const script = (box, code, ...args) =>
    box.run(shell, [
      '-c',
      `for part in "$0"/*.sh; do . "$part"; done; ${HOSTILE}; ${code}`,
      FALLBACK,
      ...args,
    ]);
  const pullcfg = (box, ...args) => script(box, 'pullcfg "$@"', ...args);
  const told = ({ stdout }) => stdout.split('\n').map((line) => line.replace(/ +~\/| \(.*/g, ' ').trim());

  test('makes the three-way decision, with backups, and deletes nothing', async () => {
    const files = {
      '.rc': '1',
      '.both': '1',
      '.old': '1',
      '.ssh/config': 'h',
      'bin/a b': '1',
      'bin/l': '-> a b',
    };
    const a = new Machine({ files: { ...files, '.config/myshell/common': 'GREETING=hello' } });
    fs.chmodSync(a.path('bin/a b'), 0o755);
    await a.add('.rc', '.both', '.old', '.ssh', 'bin');
    await a.push();
    const b = a.peer({ '.myshell/zsh_local': 'z' }, { name: "it's home" });
    expect((await pullcfg(b, a.remote, '--dry-run')).stdout).toContain('added');
    expect(b.files()).toEqual({ '.myshell/zsh_local': 'z' });
    expect(await script(b, 'pullcfg "$1" >/dev/null; echo $GREETING; umask', a.remote)).toMatchObject({
      stdout: expect.stringMatching(/^hello\n0+2$/),
      stderr: '',
    });
    const config = {
      '.myshell/common': 'GREETING=hello',
      '.myshell/zsh_local': 'z',
      '.myshell/bash_local': '',
      '.myshell/common_local': '',
    };
    expect(b.files()).toEqual({ ...files, ...config });
    expect(['.ssh', '.ssh/config', 'bin/a b', '.rc'].map((name) => b.mode(name))).toEqual([
      '700',
      '600',
      '755',
      '644',
    ]);

    await a.put({ '.rc': '2', '.both': 'theirs', '.old': null }).push();
    const second = await pullcfg(b.put({ '.both': 'mine', 'bin/a b': 'mine' }));
    expect([told(second), second.exitCode]).toEqual([['conflict .both', 'updated .rc', 'obsolete .old'], 1]);
    const forced = await pullcfg(b, '--force');
    expect(b.files()).toMatchObject({ '.rc': '2', '.both': 'theirs', '.old': '1', 'bin/a b': 'mine' });
    expect(b.read(/backup: (.*)\)/.exec(forced.stdout)[1])).toBe('mine');
    expect(fs.readdirSync(b.path('.local/state/myshell/plugins/dotfiles/fallback')).sort()).toEqual([
      'backups',
      'base',
      'format',
      'remote',
    ]);
  });

  test("takes this host's versions, and names the templates and secrets that it passes over", async () => {
    const general = { '.a': 'all', '.t': 'all', 'd/x': 'all' };
    const [a] = await synced(general, { passphrase: 'p', remote: new Machine().path('r.git') });
    await a.put({ '.s': 's', '.u': 'u' }).add('.s', { encrypt: true });
    await a.add('.t', '.u', { template: true });
    for (const pattern of [`os:${process.platform}`, 'w*', 'web[0-9]', 'db*'])
      await a.put({ '.a': pattern }).add('.a', { for: pattern });
    await a.push();
    const web = a.peer({ '.u': 'web', 'd/y': 'web' }, { host: 'web1' });
    await web.pull();
    fs.chmodSync(web.path('d/y'), 0o600);
    await web.put({ 'd/x': null }).add('.u', 'd', { for: 'web*' });
    await web.push();

    const b = a.peer({}, { host: 'web2.example.org' });
    expect(told(await pullcfg(b, a.remote))).toEqual([
      'added .a',
      'added .u',
      'added d/y',
      'skipped .s',
      'skipped .t',
    ]);
    expect([b.read('.a'), b.read('.u'), b.mode('d/y'), b.mode('.u')]).toEqual([
      'web[0-9]',
      'web',
      '600',
      '644',
    ]);
    expect(b.exists('.config/myshell/dotfiles.d')).toBe(false);
  });

  test("keeps what loads the export, and the host's ssh keys; --theirs takes one file", async () => {
    const [a] = await synced({ '.bashrc': 'THEIRS=1', '.other': 'theirs', '.ssh/id.pub': 'theirs' });
    const own = { '.other': 'mine', '.ssh/id': KEY, '.ssh/id.pub': 'mine' };
    const b = a.peer(
      { ...own, '.bashrc': '[ -r ~/.rc ] && . "$HOME/.rc"\n', '.rc': 'source ~/shell.sh\n' },
      { name: "it's home" },
    );
    b.write('shell.sh', '# Exported by myshell. Source it in bash or zsh.\nEXPORT=1\n');
    const login = async () => (await b.run('bash', ['-c', '. ~/.bashrc; echo $THEIRS $EXPORT'])).stdout;
    expect(told(await pullcfg(b, a.remote, '--theirs', '.bashrc'))).toEqual(['replaced .bashrc']);
    expect([await login(), b.files()]).toEqual(['1 1', expect.objectContaining(own)]);
    await a.put({ '.bashrc': 'THEIRS=2\n' }).push();
    expect(told(await pullcfg(b, '--force'))).toEqual([
      'updated .bashrc',
      'replaced .other',
      'skipped .ssh/id.pub',
    ]);
    expect([await login(), await b.pull()]).toEqual(['2 1', ['skipped .ssh/id.pub']]);
  });

  test('a bad archive changes nothing', async () => {
    const b = new Machine({ files: { '.good': 'old' } });
    for (const [title, make] of Object.entries(BAD_ARCHIVES)) {
      const { exitCode, stderr } = await pullcfg(b, b.write('../bad.tgz', make(b)), '--force');
      expect([title, exitCode, stderr]).toEqual([title, 1, expect.stringContaining('nothing was changed')]);
    }
    await packByHand(b.put({ out: '-> ..' }), { '.good': 'new', 'out/escaped': 'x' });
    expect((await pullcfg(b, b.remote, '--force')).stderr).toContain('out of HOME');
    expect([b.files(), b.exists('../escaped')]).toEqual([{ '.good': 'old', out: '-> ..' }, false]);
  });

  test('pulls over HTTP, FTP and git; plain HTTP off loopback needs --insecure', async () => {
    const [web, ftp, box] = [await webServer(), await ftpServer(), new Machine()];
    for (const remote of [`${web.http}/x`, `${ftp.url}/x`, box.path('r.git')]) {
      const [a] = await synced({ '.rc': remote }, { remote });
      const b = a.peer();
      expect(await pullcfg(b, remote)).toMatchObject({ stdout: 'added     ~/.rc', stderr: '' });
    }
    box.program('curl', 'echo curl ran >&2; exit 1');
    expect(await pullcfg(box, 'http://localhost@host.test/')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('--insecure'),
    });
    expect((await pullcfg(box, 'http://host.test/', '--insecure')).stderr).toContain('curl ran');
  });

  sshTest('pulls over ssh, through tcsh and its greeting', async () => {
    const sshd = await Sshd.start({ users: { tom: { shell: 'tcsh' } } });
    const b = new Machine();
    await sshd.admit(b);
    sshd.users.tom.write('.tcshrc', 'echo -n Welcome\n');
    sshd.users.tom.write(
      "it's!/cfg.tar.gz",
      fs.readFileSync(await packByHand(b, { '.rc': '1' }, { tar: 'bsdtar' })),
    );
    expect(await pullcfg(b, "tom@server:~/it's!")).toMatchObject({ stdout: 'added     ~/.rc', stderr: '' });
  });
});

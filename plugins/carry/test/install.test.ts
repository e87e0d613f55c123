import * as fs from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { Terminal } from '@myshell/test/terminal';
import { copyConfig } from '../src/install/config.js';
import { planInstall } from '../src/install/plan.js';
import { client, enter, SETUP } from './hosts.js';

describe('the plan', () => {
  const FACTS = { end: 'yes', home: '/h', bash: 'yes', tar: 'yes', system: 'Plan9', machine: 'mips' };
  const plan = (facts, remote) => planInstall('box', { ...FACTS, ...facts }, '>=20.19', remote);
  const withNode = { node: '/bin/node', nodeVersion: 'v22.1.0' };

  test("takes the host's Node if that is new enough, and refuses a host that could not run this one", () => {
    expect(plan(withNode)).toMatchObject({ node: '/bin/node', sendsNode: false });
    expect(() => plan({ ...withNode, nodeVersion: 'v18.0.0' })).toThrow('not Plan9 on mips');
  });

  test.each(['https://me:hunter2@example.org/cfg', '~/stick', 'git+/srv/cfg'])(
    'does not pull %s',
    (remote) => {
      expect(plan(withNode, remote).remote).toBeUndefined();
    },
  );
});

test('a copy of the config loses its secret settings, and keeps all else', () => {
  const box = new Sandbox();
  const kept = '# mine\naliases:\n  token: vault print\nenv:\n  EDITOR: vim\n';
  const plugins =
    'plugins:\n  db: { password: hunter2, port: 1, tokens: { a: b }, mirrors: ["ftp://me:pw@x"] }\n';
  box.write('from/config.yaml', `${kept}  GITHUB_TOKEN: abc\n${plugins}`);
  const { leftBehind } = copyConfig(box.path('from'), box.path('to'));
  expect(box.read('to/config.yaml')).toBe(`${kept}plugins:\n  db: { port: 1 }\n`);
  expect(leftBehind.map((line) => line.split(' ')[0])).toEqual([
    'env.GITHUB_TOKEN',
    'plugins.db.password',
    'plugins.db.tokens',
    'plugins.db.mirrors',
  ]);
});

describeSsh('myssh --install', () => {
  let sshd;
  beforeAll(async () => {
    sshd = await Sshd.start({
      users: { ann: {}, bob: { shell: 'zsh' }, old: {} },
      config: 'PermitUserEnvironment yes\nCompression no',
    });
  });

  /** Has the account's commands find this in place of Node. */
  function withNode(user, script) {
    user.write('bin/node', `#!/bin/sh\n${script}`, 0o755);
    user.write('.ssh/environment', `PATH=${user.path('bin')}:/usr/bin:/bin\n`);
  }

  test('asks, sends Node, sets up and pulls over one login, and can be taken out as it says', async () => {
    const { ann } = sshd.users;
    withNode(ann, 'echo v12.0.0');
    ann.write('.profile', "PS1='plain$ '\n");
    const box = await client(sshd);
    box.write('.vimrc', 'set tabstop=3\n');
    for (const words of [['init', 'ann@server:cfg'], ['add', '.vimrc'], ['push']])
      expect(await box.myshell('dotfiles', ...words)).toMatchObject({ exitCode: 0 });
    for (const file of ['.ssh/id_ed25519', '.ssh/known_hosts']) ann.write(file, box.read(file), 0o600);

    const terminal = await Terminal.open(box, 'bash');
    const logins = sshd.logins();
    terminal.type('myssh --install -p 2222 ann@server\r');
    const shown = await terminal.waitFor('Install myshell on ann@server? [y/N]');
    expect(shown).toMatch(
      /put Node v.*\n.*put myshell .*\n.*myshell setup.*\n.*pull your dotfiles from ann@server:cfg/,
    );
    expect([ann.exists('.local'), sshd.logins() - logins]).toEqual([false, 1]);
    terminal.type('y\r');
    const [, removal] = /To take it out, .*\n((?: {2}.*\n)+)/.exec(
      await terminal.waitFor(/is installed on.*rm -r .*#$/s),
    );
    expect(ann.read('.vimrc')).toBe('set tabstop=3\n');

    await enter(terminal, 'ssh ann@server', '[ann@');
    expect(await terminal.run('hi; myshell config get aliases.hi')).toBe('hello\necho hello');
    await terminal.run(removal.trim().replaceAll('\n', ' &&'));
    expect(
      ['.vimrc', '.local/lib/myshell', '.local/share/myshell'].filter((name) => ann.exists(name)),
    ).toEqual([]);
    expect(ann.read('.profile')).toBe("PS1='plain$ '\n");
  });

  test('with no remote it copies the config, less locals and secrets, and a script must say --yes', async () => {
    const { bob } = sshd.users;
    fs.copyFileSync(process.execPath, bob.write('node', '', 0o755));
    fs.chmodSync(bob.path('node'), 0o755);
    withNode(bob, `exec ${bob.path('node')} "$@"`);
    const box = await client(sshd, {
      ...SETUP,
      files: { ...SETUP.files, work_local: ':', 'api.token': 'x' },
    });
    expect((await box.script('zsh', 'myssh --install bob@server')).exitCode).toBe(1);
    expect(bob.exists('.local')).toBe(false);
    const result = await box.script('zsh', 'myssh --install bob@server --yes');
    expect(result).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('leave out api.token') });
    expect(fs.readdirSync(bob.path('.local/lib/myshell'))).toEqual(['package']);
    expect(['work_local', 'api.token'].filter((name) => bob.exists(`.config/myshell/${name}`))).toEqual([]);
    expect((await box.run('ssh', ['bob@server', 'zsh -ic "twice a"'])).stdout).toBe('aa');
  });

  test('a Node that does not start there leaves nothing', async () => {
    const { old } = sshd.users;
    withNode(old, 'exit 1');
    old.write('bin/chmod', '#!/bin/sh\n', 0o755);
    const result = await (await client(sshd)).script('bash', 'myssh --install --yes old@server');
    expect(result).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('it does not start there') });
    expect(old.exists('.local')).toBe(false);
  });
});

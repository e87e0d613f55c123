import * as fs from 'node:fs';
import { onCleanup } from '@myshell/test/cleanup';
import { eventually } from '@myshell/test/eventually';
import { SHELLS } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { Terminal } from '@myshell/test/terminal';
import { answer, atPrompt, client, enter, furnish, leftBy, login, onServer, SETUP } from './hosts.js';

const HOME = '[root@';
const modeOf = (path) => fs.statSync(path).mode & 0o777;

describeSsh('myssh', () => {
  let sshd, box;
  beforeAll(async () => {
    const shells = { bash: {}, zsh: { shell: 'zsh' }, tom: { shell: 'tcsh' }, pat: { password: 'sesame' } };
    const others = {
      hop: {},
      drop: {},
      bare: { shell: 'dash' },
      lean: {},
      full: {},
      forced: {},
      xdg: { shell: 'zsh' },
    };
    const users = { ...shells, ...others };
    const config = 'MaxSessions 1\nPermitUserEnvironment yes\nPasswordAuthentication yes';
    sshd = await Sshd.start({ users, config });
    Object.values(sshd.users).forEach(furnish);
    box = await client(sshd);
  });

  const running = (user) =>
    sshd
      .processes()
      .filter(({ pid }) => fs.statSync(`/proc/${pid}`, { throwIfNoEntry: false })?.uid === user.uid);

  async function expectNothingLeft(...users) {
    await eventually(() => {
      expect(users.flatMap(leftBy)).toEqual([]);
      expect(fs.readdirSync(box.env.TMPDIR)).toEqual([]);
      expect(sshd.processes().filter(({ command }) => command.includes('[mux]'))).toEqual([]);
    });
  }

  /** Leaves an account only these programs, and any stand-ins, on the PATH of its commands. */
  function limit(user, programs) {
    user.write('.ssh/environment', `PATH=${user.mkdir('bin')}\n`);
    for (const name of programs) fs.symlinkSync(`/usr/bin/${name}`, user.path('bin', name));
  }

  test.each(SHELLS.flatMap((from) => SHELLS.map((to) => [from, to])))(
    'brings the set-up from %s to %s, with one login, and leaves nothing',
    async (from, to) => {
      const before = sshd.logins();
      const terminal = await login(box, from, `myssh -p 2222 server -l ${to}`, `[${to}@prod]`);
      expect(terminal.screen()).toBe(`[${to}@prod] ~ ssh\n$`);
      expect(terminal.cellAt('prod').getFgColor()).toBe(1);
      expect(leftBy(sshd.users[to]).map((name) => modeOf(sshd.users[to].path('t', name)))).toEqual([0o700]);
      expect(await terminal.run('hi; twice a; tobase 2 5; echo $order ${ZDOTDIR-}')).toBe(
        `hello\naa\n101\n${to === 'zsh' ? 'env ' : ''}profile rc common`,
      );
      await enter(terminal, 'logout 42', HOME);
      expect(await terminal.run(':')).toBe('');
      expect(terminal.screen()).toContain('exit:42');
      expect(sshd.logins()).toBe(before + 1);
      await expectNothingLeft(sshd.users[to]);
    },
  );

  test('brings a theme, keys and the settings of a folder', async () => {
    const config = `shell: true
prompt: { theme: mine }
keys: { ctrl-g: echo from-key }
dirs: { ~/t: { env: { STAGE: dev, TOKEN: hidden }, aliases: { where: echo inside } } }
plugins: { carry: { env: [STAGE] } }`;
    const theme = 'prompt: { left: [dir, stage, newline, char] }\nsegments: { stage: { env: STAGE } }';
    const home = await client(sshd, { config, files: { 'themes/mine.yaml': theme } });
    const terminal = await Terminal.open(home, 'bash');
    for (const shell of SHELLS) {
      terminal.type(`clear; myssh ${shell}@server\r`);
      await eventually(() => expect(leftBy(sshd.users[shell])).toHaveLength(1));
      await enter(terminal, 'cd ~/t', '~/t dev');
      terminal.type('\x07');
      await terminal.waitFor(/^from-key\n.*\n\$$/m);
      expect(await terminal.run('where ${TOKEN-}')).toBe('inside');
      terminal.type('exit\r');
      await terminal.waitFor(/closed\.\n.*\n#$/);
    }
  });

  test('asks for a password once, and a refused login is not tried again', async () => {
    const terminal = await Terminal.open(box, 'bash');
    const command = 'clear; myssh -o PubkeyAuthentication=no -o NumberOfPasswordPrompts=1 pat@server\r';
    for (const [keys, outcome] of [
      ['wrong\r', /exit:255\n#$/],
      ['\x03', /exit:130\n#$/],
      ['sesame\r', /\[pat@prod\].*\n\$$/],
    ]) {
      terminal.type(command);
      await terminal.waitFor(/password:$/);
      await answer(terminal, keys);
      expect((await terminal.waitFor(outcome)).match(/password:/g)).toHaveLength(1);
    }
    await enter(terminal, 'exit', HOME);
    await expectNothingLeft(sshd.users.pat);
  });

  test('streams a set-up larger than a command line, through tcsh, under odd options', async () => {
    const padding = "# it's $(not) run! \\\n".repeat(100_000);
    const files = { ...SETUP.files, 'functions/big': `${padding}\nbig() { echo arrived; }` };
    const before = 'set -uaC; IFS=e; alias ssh=false cat=false rm=false mkdir=false';
    const large = await client(sshd, { ...SETUP, files, before });
    const cshrc = sshd.users.tom.write('.cshrc', 'echo welcome');
    onCleanup(() => fs.rmSync(cshrc));
    for (const shell of SHELLS) {
      const terminal = await login(large, shell, 'myssh tom@server', '[tom@prod]');
      expect(await terminal.run('big; echo ${ZSH_NAME-bash}')).toBe(`arrived\n${shell}`);
      await enter(terminal, 'exit', HOME);
    }
  });

  test('goes on from host to host with the same export, and a lost connection leaves nothing', async () => {
    const { hop, zsh, bash } = sshd.users;
    for (const user of [hop, zsh]) {
      user.write('.ssh/id_ed25519', box.read('.ssh/id_ed25519'), 0o600);
      user.write('.ssh/known_hosts', box.read('.ssh/known_hosts'));
    }
    const sum = 'printf %s "${_myshell_parts[@]}" | cksum';
    const terminal = await login(box, 'zsh', 'myssh hop@server', '[hop@prod]');
    const first = await terminal.run(sum);
    await enter(terminal, 'myssh zsh@server', '[zsh@prod]');
    await enter(terminal, 'myssh bash@server', '[bash@prod]');
    expect(await terminal.run(`twice b; ${sum}`)).toBe(`bb\n${first}`);
    const master = sshd.processes().find(({ command }) => command.includes(`ssh: ${box.env.TMPDIR}`));
    process.kill(master.pid, 'SIGKILL');
    await terminal.waitFor(/exit:255\n#$/);
    await expectNothingLeft(hop, zsh, bash);
    await eventually(() => expect([hop, zsh, bash].flatMap(running)).toEqual([]));
  });

  test('a connection that is lost before the shell starts leaves nothing', async () => {
    const { drop } = sshd.users;
    drop.write('.ssh/environment', '_myshell_carry_patience=3\n');
    drop.write(
      '.bashrc',
      `${drop.read('.bashrc')}\n[ -z "$SSH_TTY" ] || { echo ~/t/* >~/seen; kill -9 $PPID $$; }`,
    );
    await login(box, 'bash', 'myssh drop@server', 'exit:255');
    expect(drop.read('seen')).toMatch(/myshell-/);
    await expectNothingLeft(drop);
  });

  test('needs neither mktemp nor gzip', async () => {
    limit(sshd.users.lean, ['sh', 'mkdir', 'cat', 'rm']);
    const terminal = await login(box, 'bash', 'myssh lean@server', '[lean@prod]');
    expect(await terminal.run('hi')).toBe('hello');
    await enter(terminal, 'exit', HOME);
    await expectNothingLeft(sshd.users.lean);
  });

  async function expectPlain(name, why) {
    const before = sshd.logins();
    const terminal = await login(box, 'zsh', `myssh ${name}@server`, 'plain');
    expect(terminal.screen()).toBe(`myssh: This is plain ssh: ${name}@server ${why}.\nplain$`);
    await enter(terminal, 'exit 3', 'exit:3');
    expect(sshd.logins()).toBe(before + 1);
    await expectNothingLeft(sshd.users[name]);
  }

  test('is plain ssh where there is no bash or zsh', async () => {
    limit(sshd.users.bare, ['sh', 'id']);
    sshd.users.bare.write('.profile', "PS1='plain$ '");
    await expectPlain('bare', 'has neither bash nor zsh');
  });

  test('is plain ssh where no temporary folder can be written to', async () => {
    const { full } = sshd.users;
    fs.chmodSync(full.path('t'), 0o500);
    for (const dir of ['/tmp', '/var/tmp', '/dev/shm']) {
      onServer(sshd, 'mount', '--bind', '-o', 'ro', dir, dir);
      onCleanup(() => onServer(sshd, 'umount', '--lazy', dir));
    }
    // sshd still has its log to write.
    onServer(sshd, 'mount', '--bind', sshd.dir, sshd.dir);
    onServer(sshd, 'mount', '-o', 'remount,bind,rw', sshd.dir);
    await expectPlain('full', 'has no temporary folder to write to');
  });

  test('is plain ssh where the server forces a command', async () => {
    const { forced } = sshd.users;
    forced.write('.ssh/authorized_keys', `command="test -t 0 && exec bash" ${sshd.publicKey}`);
    await expectPlain('forced', 'does not run sh commands');
  });

  test.each(SHELLS)('with a command, or with no terminal, it is plain ssh in %s', async (shell) => {
    const script =
      'myssh bash@server "cat; type twice 2>/dev/null; exit 5"; echo $?; echo echo piped | myssh -T bash@server';
    const result = await box.script(shell, script, { input: 'in\n' });
    expect(result).toMatchObject({ stdout: 'in\n5\npiped', stderr: '' });
    const terminal = await Terminal.open(box, shell);
    expect(await terminal.run("myssh -qo 'RemoteCommand echo configured' bash@server")).toBe('configured');
  });

  test("shares the user's own master connection, and leaves it up", async () => {
    const before = sshd.logins();
    const options = `-o ControlMaster=auto -o ControlPersist=60 -S ${box.path('master')} zsh@server`;
    const terminal = await login(box, 'bash', `myssh ${options}`, '[zsh@prod]');
    await enter(terminal, 'exit', HOME);
    await enter(terminal, `myssh -S ${box.path('master')} zsh@server`, '[zsh@prod]');
    await enter(terminal, 'exit', HOME);
    expect(sshd.logins()).toBe(before + 1);
    expect(await terminal.run(`ssh -O exit ${options}`)).toBe('Exit request sent.');
  });

  test('forwards ports, and follows the size of the window', async () => {
    const terminal = await login(
      box,
      'bash',
      'myssh -o ExitOnForwardFailure=yes -L 7001:localhost:22 bash@server',
      '[bash@',
    );
    expect(await terminal.run('head -c 7 </dev/tcp/127.0.0.1/7001')).toBe('SSH-2.0');
    terminal.process.resize(100, 30);
    terminal.xterm.resize(100, 30);
    await eventually(async () => expect(await terminal.run('stty size')).toBe('30 100'));
    await atPrompt(terminal, '[bash@');
  });

  test('goes through a jump host, and closing the terminal leaves nothing', async () => {
    const terminal = await login(box, 'zsh', 'myssh -J hop@server bash@server', '[bash@prod]');
    terminal.process.destroy();
    await expectNothingLeft(sshd.users.bash);
  });

  test('zsh reads its rc files from where ~/.zshenv says', async () => {
    const { xdg } = sshd.users;
    xdg.write('.zshenv', `${xdg.read('.zshenv')}\nexport ZDOTDIR=~/z`);
    xdg.write('z/.zshrc', 'order="$order moved"');
    const terminal = await login(box, 'bash', 'myssh xdg@server', '[xdg@');
    expect(await terminal.run('echo $order $ZDOTDIR; ls -A ~/z')).toBe(
      `env moved common ${xdg.path('z')}\n.zshrc`,
    );
  });

  test('with a broken config or a misspelt key, it brings the last good set-up', async () => {
    const good = `${SETUP.config}\nenv: { EDITOR: ed }\nplugins: { carry: { env: [EDITOR] } }`;
    const home = await client(sshd, { ...SETUP, config: good });
    const run = () => home.script('bash', "myssh --run bash@server 'hi; echo $EDITOR'");
    const carried = (cause) => ({ stdout: 'hello\ned', stderr: expect.stringContaining(cause), exitCode: 0 });
    // No export has been made yet.
    home.config('aliases: [');
    expect(await run()).toMatchObject(carried('config.yaml:1'));
    home.config(good.replace('env: [EDITOR]', 'env: [EDITOR], fiels: []'));
    await home.myshell('build');
    expect(await run()).toMatchObject(carried('Did you mean "files"?'));
    home.config(good);
    expect(await run()).toMatchObject({ stdout: 'hello\ned', stderr: '' });
    home.config(good.replace('env: [EDITOR]', 'evn: [EDITOR]'));
    await home.myshell('build');
    expect(await run()).toMatchObject(carried('Did you mean "env"?'));
  });

  test.each(['bash', 'zsh', 'tom'])(
    '--run gives %s one command, with stdin, aliases and functions',
    async (user) => {
      const script = `myssh -p 2222 --run ${user}@server 'hi; twice "it'"'"'s!"; cat;' exit 7`;
      const result = await box.script(user === 'zsh' ? 'bash' : 'zsh', script, { input: 'in' });
      expect(result).toMatchObject({ stdout: "hello\nit's!it's!\nin", stderr: '', exitCode: 7 });
    },
  );

  test('--run has a terminal where this side has one, and myshell export works there', async () => {
    const terminal = await Terminal.open(box, 'bash');
    expect(await terminal.run('myssh --run zsh@server tty')).toMatch(/^\/dev\/pts\/\d+$/);
    await terminal.run('myssh --run zsh@server myshell export >again.sh');
    const loaded = await box.run('bash', ['-c', '. ./again.sh; twice b'], { env: { PATH: '/usr/bin:/bin' } });
    expect(loaded.stdout).toBe('bb');
    await expectNothingLeft(sshd.users.zsh);
  });
});

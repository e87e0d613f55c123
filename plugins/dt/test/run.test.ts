import { readFileSync } from 'node:fs';
import { eventually } from '@myshell/test/eventually';
import { BIN } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { admitted, clients, sorted } from './fleet.js';

describeSsh('a run', () => {
  const PAIR = 'ann@web1 web\nbob@web2:2222 web\n';
  let sshd;
  beforeAll(async () => {
    const users = { ann: { shell: 'sh' }, bob: { shell: 'sh' }, tom: { shell: 'tcsh' } };
    sshd = await Sshd.start({ users, hosts: ['web1', 'web2', 'web3', 'gate'], config: 'Banner /etc/hosts' });
  });

  test('prints a line for each host, with no colon in its name and no line end in its output', async () => {
    const box = await admitted(sshd, `${PAIR}tom@[::1]:2222\nann@web3:9\n`);
    const result = await box.dt('all', 'ssh', 'whoami;', String.raw`printf 'a:\r\n\377\n\n'`, {
      encoding: 'latin1',
    });
    expect(sorted(result)).toEqual([
      'fail::dt:ssh:web3:ssh: connect to host web3 port 9: Connection refused',
      'okay::dt:ssh:--1:tom\\na:\\r\\n\xff\\n',
      'okay::dt:ssh:web1:ann\\na:\\r\\n\xff\\n',
      'okay::dt:ssh:web2:bob\\na:\\r\\n\xff\\n',
    ]);
    expect(result).toMatchObject({ exitCode: 1, stderr: '' });
  });

  test('--json has the parts apart, --group folds, and the next runs need no login', async () => {
    const box = await admitted(sshd, `${PAIR}ann@web3\n`);
    const logins = sshd.logins();
    const command = 'echo out; echo err >&2; [ $USER = ann ] || exit 3';
    const [first, second] = JSON.parse((await box.dt('--json', 'all', 'ssh', command)).stdout);
    expect(first).toEqual({
      ...{ host: 'web1', address: 'ann@web1', tags: ['web'], ok: true, status: 0 },
      ...{ stdout: 'out\n', stderr: 'err\n', error: null, time: expect.any(Number) },
    });
    expect(second).toMatchObject({ host: 'web2', ok: false, status: 3 });
    expect((await box.dt('--group', 'all', 'ssh', command)).stdout).toBe(
      'okay::dt:ssh:web[1,3]:out\\nerr\nfail::dt:ssh:web2:exit status 3: out\\nerr',
    );
    expect((await box.dt('web1', 'ssh', 'echo', '--json', '--help')).stdout).toBe(
      'okay::dt:ssh:web1:--json --help',
    );
    expect(sshd.logins() - logins).toBe(3);
  });

  test('-F, -o and proxies pass through; an unknown host key is refused', async () => {
    const box = await admitted(sshd, 'alias\nbob@web2|ann@gate:2222\nbob@web3|ann@gate:9\n');
    box.write('other.conf', 'Host alias\n HostName web1\n User tom\n RequestTTY force\n RemoteCommand top\n');
    const logins = sshd.logins();
    expect(
      sorted(await box.dt('-F', 'other.conf', '-o', 'SetEnv=LC_X=1', 'all', 'ssh', 'echo $USER $LC_X')),
    ).toEqual([
      'fail::dt:ssh:web3:No way through ann@gate:9: ssh: connect to host gate port 9: Connection refused',
      'okay::dt:ssh:alias:tom 1',
      'okay::dt:ssh:web2:bob 1',
    ]);
    expect(sshd.logins() - logins).toBe(3);

    box.write('.ssh/known_hosts', '');
    const terminal = box.terminal('dt', '--keep', '0', 'web2', 'ssh', 'true');
    expect(await terminal.exited).toBe(1);
    await terminal.waitFor('fail::dt:ssh:web2:Host key verification failed.');
    expect(box.read('.ssh/known_hosts')).toBe('');
  });

  test('the command line wins over the host file', async () => {
    const box = await admitted(sshd, 'ann@web1:9\nCORP\\ann@web2');
    expect((await box.dt('-o', 'Port=22', 'web1', 'ssh', '-l', 'bob', 'whoami')).stdout).toBe(
      'okay::dt:ssh:web1:bob',
    );
    expect((await box.dt('web2', 'ssh', '-G', 'true')).stdout).toContain('user CORP\\ann\\n');
  });

  test('uses a connection that the user has open', async () => {
    const box = await admitted(sshd, 'ann@web1');
    box.write('.ssh/config', `ControlMaster auto\nControlPath ${box.root}/%C\nControlPersist 60\n`);
    await box.run('ssh', ['ann@web1', 'true']);
    const logins = sshd.logins();
    expect((await box.dt('all', 'ssh', 'whoami')).stdout).toBe('okay::dt:ssh:web1:ann');
    expect(sshd.logins()).toBe(logins);
  });

  test('a host that hangs, floods or asks holds up no other, and Ctrl-C leaves no ssh', async () => {
    const box = await admitted(sshd, 'ann@web1|ann@gate\nbob@web2\ntom@web3\n');
    box.write(
      'job',
      'case $USER in ann) sleep 600;; bob) yes;; tom) read answer; printf "\\033[2Jdone";; esac',
    );
    const terminal = box.terminal('dt', 'all', 'script', 'job');
    await terminal.waitFor('okay::dt:script:web3:\\x1b[2Jdone');
    await terminal.waitFor('fail::dt:script:web2:printed more than the limit of 16 MiB');
    await terminal.waitFor('2/3 done, 1 failed, waiting for web1');
    await eventually(() => expect(sshd.processes().map(({ command }) => command)).toContain('sleep 600'));
    const jumps = () => sshd.processes().filter(({ command }) => /ssh -l ann -W/.test(command));
    expect(jumps()).not.toEqual([]);
    terminal.type('\x03');
    expect(await terminal.exited).toBe(130);
    await terminal.waitFor(/3 hosts in .*s: 1 okay, 1 failed, stopped with 1 not done$/);
    await eventually(() => expect([...clients(sshd, box), ...jumps()]).toEqual([]));
  });

  test('--timeout gives a host up, with its connection', async () => {
    const box = await admitted(sshd, 'ann@web1');
    const result = await box.dt('--timeout', '300ms', 'all', 'ssh', 'sleep 500');
    expect(result).toMatchObject({ exitCode: 1, stdout: 'fail::dt:ssh:web1:timed out after 0.3s' });
    await eventually(() => expect(clients(sshd, box)).toEqual([]));
  });

  test('a closed pipe ends it quietly', async () => {
    const box = await admitted(sshd, 'h[1-500]');
    const result = await box.run('sh', ['-c', `node ${BIN} dt all local echo | head -n 1`]);
    expect(result).toMatchObject({ stdout: expect.stringMatching(/^okay::dt:local:h\d+:h\d+$/), stderr: '' });
  });

  test('-C bounds the hosts at once, and reaches that many', async () => {
    const box = await admitted(sshd, 'h[1-6]');
    box.program('visit', 'echo + >>log; until [ $(grep -c + log) -ge 3 ]; do sleep 0.02; done; echo - >>log');
    expect((await box.dt('-C', '3', 'all', 'local', 'visit')).exitCode).toBe(0);
    let present = 0;
    expect(
      Math.max(
        ...box
          .read('log')
          .match(/\S/g)
          .map((step) => (present += step === '+' ? 1 : -1)),
      ),
    ).toBe(3);
  });

  test('--batch stops at a failure, and --failed takes up the rest', async () => {
    const box = await admitted(sshd, 'h[1-6]');
    box.write('work/broken-h3', '');
    const cwd = box.path('work');
    const names = (result) => sorted(result).map((line) => line.replace(/::dt:local:(\w+).*/, ' $1'));
    const rolled = await box.dt('--batch', '2', 'all', 'local', 'test', '!', '-e', 'broken-{}', { cwd });
    expect(names(rolled)).toEqual(['fail h3', 'okay h1', 'okay h2', 'okay h4']);
    expect(rolled).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('stopped with 2 not done') });
    expect(names(await box.dt('--failed'))).toEqual(['fail h3', 'okay h5']);
    expect((await box.dt('--failed', 'exp:[1-3]', 'list')).stdout).toBe('okay::dt:list:h3:');
    expect(names(await box.dt('--failed', 'local', 'true'))).toEqual(['okay h3', 'okay h6']);
    expect(await box.dt('--failed')).toMatchObject({
      exitCode: 0,
      stdout: '',
      stderr: 'No host failed in the last run.',
    });
  });

  test('a --batch run that stopped is remembered across a look at the broken host, until it ends', async () => {
    const box = await admitted(sshd, 'ann@web[1-3]');
    const stopped = await box.dt('--batch', '1', 'web1,web2,web3', 'ssh', 'ls fixed');
    expect(stopped.stderr).toContain('Not done: web[2-3]\n');
    await box.dt('web1', 'ssh', 'false');
    expect(await box.dt('--failed')).toMatchObject({
      stdout: 'fail::dt:ssh:web1:exit status 1',
      stderr: expect.stringContaining('the --batch run that stopped'),
    });
    await box.dt('web*1', 'ssh', 'touch fixed');
    expect(await box.dt('--failed')).toMatchObject({
      stdout: [1, 2, 3].map((number) => `okay::dt:ssh:web${number}:fixed`).join('\n'),
      stderr: "Taking up the --batch run that stopped: ssh 'ls fixed' on web[1-3]",
    });
    await box.dt('web1', 'ssh', 'true');
    expect((await box.dt('--failed')).stderr).toBe('No host failed in the last run.');
  });

  test.each(['ssh', 'clush'])("an inventory's host, user and port hold under %s", async (engine) => {
    const box = await admitted(sshd);
    const hosts = ['one', 'two', 'three ansible_user=bob ansible_port=2222', 'lost ansible_host={{x}}'];
    box.write('hosts', `[app]\n${hosts.join('\n')}\n[all:vars]\nansible_host=web1\nansible_user=ann\n`);
    const dt = (...args) => box.dt('--engine', engine, '-D', 'hosts', ...args);
    expect(sorted(await dt('tag:app', 'ssh', 'echo $USER ${SSH_CONNECTION##* }'))).toEqual([
      'fail::dt:ssh:lost:its ansible_host is a template: {{x}}',
      'okay::dt:ssh:one:ann 22',
      'okay::dt:ssh:three:bob 2222',
      'okay::dt:ssh:two:ann 22',
    ]);
    await dt('three', 'scp', 'hosts', engine);
    expect(sshd.users.bob.read(engine)).toBe(box.read('hosts'));
  });

  test('-p connects to nothing', async () => {
    const box = await admitted(sshd, PAIR);
    const logins = sshd.logins();
    expect((await box.dt('-p', 'out:', 'ssh', 'rm x', { input: 'web2\r\n' })).stdout).toBe(
      "okay::dt:ssh:web2:would run on bob@web2:2222: ssh 'rm x'",
    );
    expect(sshd.logins()).toBe(logins);
  });

  test('script keeps the interpreter, the arguments and the status, and leaves nothing', async () => {
    const box = await admitted(sshd, 'tom@web1');
    box.write(
      'my job',
      '#!/bin/bash -e\nwords=("$@")\ncat\necho "${words[1]}" "$0"\n(exit 4)\necho unreached\n',
    );
    const [{ status, stdout }] = JSON.parse(
      (await box.dt('--json', 'all', 'script', 'my job', 'a', "it's $HOME!")).stdout,
    );
    const [, copy] = /^it's \$HOME! (.*\/my job)\n$/.exec(stdout);
    expect(status).toBe(4);
    expect(box.exists(copy)).toBe(false);
    expect((await box.dt('all', 'script', '/bin/echo', 'binary')).stdout).toBe('okay::dt:script:web1:binary');
  });

  test('scp sends, and rscp fetches into a folder for each host', async () => {
    const box = await admitted(sshd, 'ann@web1\nbob@web1:2222\ntom@::1\n');
    box.write('a:b/c d', 'sent');
    expect((await box.dt('all', 'scp', 'a:b')).exitCode).toBe(0);
    for (const user of Object.values(sshd.users)) {
      expect(user.read('a:b/c d')).toBe('sent');
      user.write('a:b/c d', user.name);
    }
    expect((await box.dt('all', 'rscp', 'a:b/c d', 'got')).exitCode).toBe(0);
    const fetched = ['ann@web1', 'bob@web1_2222', '--1'].map((dir) =>
      readFileSync(box.path('got', dir, 'c d'), 'utf8'),
    );
    expect(fetched).toEqual(['ann', 'bob', 'tom']);
    expect((await box.dt('::1', 'rscp', 'none')).stdout).toMatch(/^fail::dt:rscp:--1:.*No such file/);
    expect(box.exists('--1')).toBe(false);
  });

  test('ping follows aliases and proxies', async () => {
    const box = await admitted(sshd, 'alias\nweb2|ann@gate\nnowhere\n');
    box.write('.ssh/config', 'Host alias\n HostName web1\n');
    const logins = sshd.logins();
    const [lost, alias] = sorted(await box.dt('not:web2', 'ping'));
    expect(lost).toMatch(/^fail::dt:ping:nowhere:.*not known/);
    expect(alias).toMatch(/^okay::dt:ping:alias:[\d.]+ ms$/);
    expect((await box.dt('web2', 'ping')).stdout).toMatch(/::dt:ping:web2:([\d.]+ ms|.*not permitted)/);
    expect(sshd.logins() - logins).toBe(1);
  });

  test('an executable in dt/ is a command', async () => {
    const box = await admitted(sshd, PAIR);
    box.write(
      '.config/myshell/dt/who',
      '#!/bin/sh\necho "$* $DT_PORT $DT_TAGS"\neval "$DT_SSH whoami"\n',
      0o755,
    );
    box.write('.config/myshell/dt/draft', '');
    expect((await box.dt('web2', 'who', '--json')).stdout).toBe(
      'okay::dt:who:web2:web2 --json 2222 web\\nbob',
    );
    box.write('.config/myshell/dt/broken', '#!/no/such/shell\n', 0o755);
    expect((await box.dt('web2', 'broken')).stdout).toMatch(/^fail::dt:broken:web2:.*no such file/);
    expect((await box.dt('web2', 'draft')).stderr).toContain('is not executable');
  });
});

import { chmodSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { eventually } from '@myshell/test/eventually';
import { ROOT } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { serviceFolders } from '../src/folders.js';
import { Service } from '../src/service.js';
import { parseStatus } from '../src/status.js';
import { serviceBox, supervise, SUPERVISORS } from './services.js';

const wait = { wait: true };
const trapping = (signals) =>
  `for s in ${signals}; do trap "echo $s >> got" $s; done; : > got; while :; do sleep 0.02; done`;

describe.each(SUPERVISORS)('under %s', (supervisor) => {
  test('up, status, restart and down', async () => {
    const box = serviceBox();
    const { pid, dir } = await supervise(box, 'web', { supervisor, down: '' });
    const down = {
      name: 'web',
      state: 'down',
      pid: null,
      uptime: expect.any(Number),
      want: 'down',
      paused: false,
      normallyUp: false,
    };
    expect(await box.json('svctl', 'status')).toEqual([down]);

    const started = Date.now();
    const [up] = await box.json('svctl', 'up', '--wait', 'web');
    expect(up).toEqual({ ...down, state: 'up', want: 'up', pid: pid() });
    expect((await box.run('svstat', [dir])).stdout).toContain(`up (pid ${up.pid})`);
    const service = new Service(dir);
    await eventually(async () => expect((await service.status()).uptime).toBeGreaterThan(0));
    expect((await service.status()).uptime).toBeLessThanOrEqual((Date.now() - started) / 1000);

    const [again] = await box.json('svctl', 'restart', '--wait', 'web');
    expect(again).toMatchObject({ state: 'up', pid: pid() });
    expect(again.pid).not.toBe(up.pid);
    expect(await box.json('svctl', 'down', '--wait', 'web')).toEqual([down]);
  });

  test('a service that exits at once is never reported as restarted', async () => {
    const box = serviceBox();
    await supervise(box, 'web', { supervisor, down: '', run: 'exit 1' });
    expect(await box.myshell('svctl', 'restart', '--timeout', '2500ms', 'web')).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining('web has not restarted after 2.5s.'),
      exitCode: 1,
    });
  });

  test('once waits for a job that is over at once, and it is not run again', async () => {
    const box = serviceBox();
    const service = new Service(
      (await supervise(box, 'job', { supervisor, down: '', run: 'echo ran >> runs' })).dir,
    );
    expect(await box.json('svctl', 'once', '--wait', 'job')).toMatchObject([{ want: 'down' }]);
    await eventually(async () =>
      expect(await service.status()).toMatchObject({ state: 'down', want: 'down' }),
    );
    expect(box.read('sv/job/runs')).toBe('ran\n');
  });

  test('signals arrive, and pausing shows', async () => {
    const box = serviceBox();
    const signals = [
      'HUP',
      'ALRM',
      'INT',
      'TERM',
      ...(supervisor === 'runsv' ? ['QUIT', 'USR1', 'USR2'] : []),
    ];
    const { dir, pid } = await supervise(box, 'web', { supervisor, run: trapping(signals.join(' ')) });
    const service = new Service(dir);
    await eventually(() => box.read('sv/web/got'));
    for (const signal of signals) {
      await service.signal(signal);
      await eventually(() => expect(box.read('sv/web/got')).toMatch(new RegExp(`${signal}\n$`)));
    }
    expect(await service.signal('STOP', wait)).toMatchObject({ paused: true });
    await eventually(() => expect(readFileSync(`/proc/${pid()}/stat`, 'utf8')).toMatch(/\) [TD]/));
    expect(await service.signal('CONT', wait)).toMatchObject({ paused: false });
    const before = pid();
    expect((await service.signal('KILL', wait)).pid).not.toBe(before);
  });

  test('a dead supervisor is an error at once, and the other services are still served', async () => {
    const box = serviceBox();
    const [dead] = await Promise.all([
      supervise(box, 'dead', { supervisor }),
      supervise(box, 'live', { supervisor }),
    ]);
    await dead.kill();
    for (const args of [['status'], ['up', '--timeout', '1h', 'dead', 'live']]) {
      const { stdout, stderr, exitCode } = await box.myshell('svctl', ...args, '--json');
      expect(stderr).toBe(`svctl: No supervisor runs in ${dead.dir}. Start runsv or supervise there.`);
      expect(JSON.parse(stdout)).toMatchObject([{ name: 'live', state: 'up' }]);
      expect(exitCode).toBe(1);
    }
  });

  test('a wait ends at its timeout, or when the supervisor dies', async () => {
    const box = serviceBox();
    const { dir, pid, kill } = await supervise(box, 'deaf', { supervisor, run: trapping('TERM') });
    await eventually(() => box.read('sv/deaf/got'));
    expect(await box.myshell('svctl', 'down', '--timeout', '50ms', 'deaf')).toMatchObject({
      stderr: `svctl: deaf has not gone down after 0.05s. Its state is up, with pid ${pid()}.`,
      exitCode: 1,
    });
    const waiting = new Service(dir).down({ wait: true, timeout: 3_600_000 }).catch(({ code }) => code);
    await kill();
    expect(await waiting).toBe('NO_SUPERVISOR');
  });
});

test('start, reload and stop wait and report, and start asks the check script', async () => {
  const box = serviceBox();
  await supervise(box, 'web', { down: '', run: trapping('HUP'), check: 'test -e ready' });
  const failed = await box.myshell('svctl', 'start', 'web', { env: { SVWAIT: '1' } });
  expect(failed.stderr).toBe('svctl: web has not come up after 1s. It runs, but its check script fails.');
  box.write('sv/web/ready', '');
  expect((await box.myshell('svctl', 'start', 'web')).stdout).toMatch(/\nweb +up/);
  expect((await box.myshell('svctl', 'reload', 'web')).stdout).toMatch(/\nweb +up/);
  await eventually(() => expect(box.read('sv/web/got')).toBe('HUP\n'));
  expect((await box.myshell('svctl', 'stop', 'web')).stdout).toMatch(/\nweb +down/);
});

test('the table, with a logger, a finish script and an odd name', async () => {
  const box = serviceBox();
  await supervise(box, 'web', { finish: 'exec sleep 300', 'log/run': 'exec cat' });
  await supervise(box, '-a b\n\x1b[2J', { down: '' });
  await box.myshell('svctl', 'pause', '--wait', 'web/log');
  expect(await box.myshell('svctl', 'down', 'web')).toMatchObject({ stdout: '', exitCode: 0 });
  await eventually(async () => {
    const { stdout } = await box.myshell('svctl', 'status', '--', 'web', './sv/web/log/', '-a b\n\x1b[2J');
    expect(stdout.split('\n')).toEqual([
      expect.stringMatching(/^SERVICE +STATE +PID +FOR$/),
      expect.stringMatching(/^web +finish +\d+ +\d+s {2}want down$/),
      expect.stringMatching(/^web\/log +up +\d+ +\d+s {2}paused$/),
      expect.stringMatching(/^-a b\\n\\x1b\[2J +down +- +\d+s$/),
    ]);
  });
});

test('a signal may be named either way, and daemontools says which it lacks', async () => {
  const box = serviceBox();
  await supervise(box, 'web', { supervisor: 'supervise', run: trapping('HUP ALRM') });
  await eventually(() => box.read('sv/web/got'));
  await box.myshell('svctl', 'hup', 'web');
  await box.myshell('svctl', 'signal', 'sigalrm', 'web');
  await eventually(() => expect(box.read('sv/web/got')).toBe('HUP\nALRM\n'));
  expect(await box.myshell('svctl', 'signal', 'USR1', 'web')).toMatchObject({
    stderr: 'svctl: web runs under daemontools, which cannot send USR1.',
    exitCode: 1,
  });
});

test.each([
  [['status', 'wbe'], 1, /no service "wbe" in .*sv\. Did you mean "web"\?/],
  [['status', 'here'], 1, /Did you mean "\.\/here"\?/],
  [['down', ''], 1, /no service ""/],
  [['up', './gone'], 1, /no folder \.\/gone/],
  [['up', 'web'], 1, /No supervisor runs in/],
  [['down'], 2, /Expected SERVICE/],
  [['signal', 'WINCH', 'web'], 2, /Expected one of HUP/],
])('%j is refused', async (args, exitCode, message) => {
  const box = serviceBox();
  box.write('sv/web/run', '');
  box.write('here/run', '');
  expect(await box.myshell('svctl', ...args)).toMatchObject({
    exitCode,
    stderr: expect.stringMatching(message),
  });
});

test('a file in place of the control pipe is never written to', async () => {
  const box = serviceBox();
  const { dir } = await supervise(box, 'web');
  rmSync(`${dir}/supervise/control`);
  box.write(`${dir}/supervise/control`, 'mine');
  await expect(new Service(dir).down()).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  expect(box.read(`${dir}/supervise/control`)).toBe('mine');
});

(process.getuid() === 0 ? test : test.skip)("another user's service is denied (needs root)", async () => {
  const box = serviceBox();
  const { dir } = await supervise(box, 'web');
  chmodSync(box.root, 0o755);
  const script = `const { Service } = await import('${ROOT}plugins/svctl/dist/workers/service.js');
    process.setuid(65534);
    await new Service('${dir}').down().catch(({ code }) => console.log(code));`;
  expect((await box.run('node', ['--input-type=module', '-e', script])).stdout).toBe('DENIED');
});

test('names come from SVDIR, else the usual folders; the first folder wins', () => {
  const box = serviceBox();
  for (const file of ['a/web/run', 'a/.hidden/run', 'a/file', 'b/web/run', 'real/run']) box.write(file, '');
  symlinkSync(box.path('real'), box.path('b/db'));
  symlinkSync('gone', box.path('b/dangling'));
  const services = Service.list(['a', 'none', 'b'].map((name) => box.path(name)));
  expect(services.map(({ path }) => path)).toEqual([box.path('b/db'), box.path('a/web')]);

  process.env.SVDIR = '/a:/b';
  expect(serviceFolders()).toEqual(['/a', '/b']);
  delete process.env.SVDIR;
  expect(serviceFolders()).toEqual(expect.arrayContaining(['/service', '/etc/service', '/var/service']));
});

test('any status file is read as it was written', () => {
  const fields = [
    fc.nat(2 ** 31 - 1),
    fc.integer({ min: 1, max: 2 ** 22 }),
    fc.boolean(),
    fc.constantFrom(18, 20),
  ];
  fc.assert(
    fc.property(...fields, (seconds, pid, paused, size) => {
      const bytes = Buffer.alloc(20);
      bytes.writeBigUInt64BE(2n ** 62n + 10n + BigInt(seconds));
      bytes.writeUInt32LE(pid, 12);
      bytes.set([Number(paused), 117, 1, 2], 16);
      const state = size === 20 ? 'finish' : 'up';
      expect(parseStatus(bytes.subarray(0, size))).toMatchObject({
        since: seconds * 1000,
        pid,
        paused,
        want: 'up',
        state,
      });
    }),
  );
  for (const size of [0, 17, 43]) expect(parseStatus(Buffer.alloc(size))).toBeUndefined();
});

test('the package exports Service, with its types', async () => {
  const box = serviceBox();
  const { pid } = await supervise(box, 'web', { down: '' });
  mkdirSync(box.path('node_modules'));
  symlinkSync(`${ROOT}plugins/svctl`, box.path('node_modules/myshell-plugin-svctl'));
  box.write(
    'use.mts',
    `import { Service, type Status } from 'myshell-plugin-svctl';
    const status: Status = await new Service('web').up({ wait: true });
    // @ts-expect-error There is no such signal.
    void (() => Service.list()[0].signal('WINCH'));
    console.log(status.pid);`,
  );
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--skipDefaultLibCheck'];
  expect(await box.run(`${ROOT}node_modules/.bin/tsc`, [...options, 'use.mts'])).toMatchObject({
    stdout: '',
    exitCode: 0,
  });
  expect((await box.run('node', ['use.mjs'])).stdout).toBe(String(pid()));
});

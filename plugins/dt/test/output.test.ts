import { eventually } from '@myshell/test/eventually';
import { Sandbox } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import fc from 'fast-check';
import { Lines } from '../src/run/lines.js';
import { admitted, sorted } from './fleet.js';

test('lines are the same wherever the bytes were cut', () => {
  fc.assert(
    fc.property(fc.array(fc.stringMatching(/^[ab\r\n]*$/)), (pieces) => {
      const taken = [];
      const lines = new Lines((line) => taken.push(line.toString()));
      for (const piece of pieces) lines.add(Buffer.from(piece));
      lines.end();
      expect(taken).toEqual(pieces.join('').match(/[^\n]*\n|[^\n]+/g) ?? []);
    }),
  );
});

test('--diff compares with the most common answer, and leaves out hosts that gave none', async () => {
  const box = new Sandbox();
  box.write('.dtdb', 'a[1-2]\nb\nc\nx[1-3]');
  box.program(
    'show',
    'case $1 in x*) echo gone >&2; exit 255;; c) seq 9; exit 3;; b) seq 9 | sed s/5/é/;; *) seq 9;; esac',
  );
  const dt = (...args) => box.myshell('dt', '--keep', '0', '--diff', ...args, 'all', 'local', 'show');
  expect((await dt()).stdout.split('\n')).toEqual([
    'okay::dt:local:a[1-2]:the most common answer, 9 lines',
    'fail::dt:local:x[1-3]:gone',
    'okay::dt:local:b:differs',
    ...['@@ -3,5 +3,5 @@', ' 3', ' 4', '-5', '+é', ' 6', ' 7'].map((line) => `  ${line}`),
    'fail::dt:local:c:exit status 3: the same lines',
  ]);
  expect(JSON.parse((await dt('--json')).stdout).map(({ diff }) => diff)).toEqual([
    '',
    null,
    '@@ -3,5 +3,5 @@\n 3\n 4\n-5\n+é\n 6\n 7\n',
    '',
  ]);
});

describeSsh('output', () => {
  let sshd;
  beforeAll(async () => {
    sshd = await Sshd.start({
      users: { ann: { shell: 'sh' }, bob: { shell: 'sh' } },
      hosts: ['a1', 'a2', 'b'],
    });
  });

  test('a terminal gets several lines under their host, also for a group', async () => {
    const box = await admitted(sshd, 'ann@a[1-2]\nbob@b');
    const command = String.raw`printf '%s\r\n\033[2J\tend\n' $USER; [ $USER = ann ]`;
    const one = box.terminal('dt', 'b', 'ssh', command);
    await one.waitFor('1 failed');
    const failure = ['fail::dt:ssh:b:exit status 1', '  bob', '  \\x1b[2J       end'];
    expect(one.rows().slice(0, -1)).toEqual(failure);
    const grouped = box.terminal('dt', '--group', 'all', 'ssh', command);
    await grouped.waitFor('3 hosts in');
    expect(grouped.rows().slice(0, -1)).toEqual(['okay::dt:ssh:a[1-2]:', '  ann', failure[2], ...failure]);
  });

  describe.each(['ssh', 'clush'])('under %s', (engine) => {
    test('--live prints lines while the command runs, and the reason of a failure once', async () => {
      const box = await admitted(sshd, 'ann@a1\nann@a2:9\n');
      const go = sshd.users.ann.path(`go-${engine}`);
      const command = `echo one; echo two >&2; until [ -e ${go} ]; do sleep 0.05; done; printf three`;
      const run = box.dt('--engine', engine, '--live', 'all', 'ssh', command);
      let seen = '';
      for (const stream of [run.stdout, run.stderr]) stream.on('data', (text) => (seen += text));
      await eventually(() => expect(seen.match(/^a1: \w+$/gm)?.sort()).toEqual(['a1: one', 'a1: two']));
      box.write(go, '');
      expect(sorted(await run)).toEqual([
        'a1: one',
        'a1: three',
        'fail::dt:ssh:a2:ssh: connect to host a2 port 9: Connection refused',
        'okay::dt:ssh:a1:',
      ]);
      expect((await run).stderr).toBe('a1: two');
    });

    test('--out writes a file for each host that answers', async () => {
      const box = await admitted(sshd, 'ann@a1\nann@a2:9\nbob@b');
      for (const name of ['a1.err', 'a2']) box.write(`out/${name}`, 'old');
      const command = String.raw`printf 'x\r\n%s' $USER; [ $USER = ann ] || { echo no >&2; exit 2; }`;
      expect(sorted(await box.dt('--engine', engine, '--out', 'out', 'all', 'ssh', command))).toEqual([
        'fail::dt:ssh:a2:ssh: connect to host a2 port 9: Connection refused',
        'fail::dt:ssh:b:exit status 2: out/b out/b.err',
        'okay::dt:ssh:a1:out/a1',
      ]);
      const contents = ['a1', 'a2', 'b', 'b.err'].map((name) => box.read(`out/${name}`));
      expect(contents).toEqual(['x\r\nann', 'old', 'x\r\nbob', 'no\n']);
      expect(box.exists('out/a1.err')).toBe(false);
    });

    test('Ctrl-C shows what the hosts have printed', async () => {
      const box = await admitted(sshd, 'ann@a1');
      // More than all pipes on the way hold, so that the first line has arrived once the file is there.
      const printed = sshd.users.ann.path(`printed-${engine}`);
      const command = `echo so far; head -c 1500000 /dev/zero | tr '\\0' .; touch ${printed}; sleep 600`;
      const run = box.dt('--engine', engine, 'all', 'ssh', command);
      await eventually(() => expect(box.exists(printed)).toBe(true));
      run.kill('SIGINT');
      const { stdout, stderr, exitCode } = await run;
      expect(stdout.slice(0, 40)).toBe('fail::dt:ssh:a1:interrupted: so far\\n...');
      expect(stderr).toContain('Not done: a1\n');
      expect(exitCode).toBe(130);
    });
  });

  test('--out has no limit, and asks on a terminal before it replaces a file', async () => {
    const box = await admitted(sshd, 'ann@a1');
    const [entry] = JSON.parse(
      (await box.dt('--json', '--out', 'o', 'all', 'ssh', 'head -c 20000000 /dev/zero')).stdout,
    );
    expect(entry).toMatchObject({ ok: true, stdout: '', files: ['o/a1'] });
    const terminal = box.terminal('dt', '--out', 'o', 'all', 'ssh', 'true');
    await terminal.waitFor('Replace o/a1? [y/N]');
    terminal.type('n\r');
    expect(await terminal.exited).toBe(1);
    expect(box.read('o/a1').length).toBe(20_000_000);
  });
});

import { existsSync, readFileSync, renameSync } from 'node:fs';
import { onCleanup } from '@myshell/test/cleanup';
import { eventually } from '@myshell/test/eventually';
import { BIN, Sandbox, SHELLS } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';
import { fromProc, fromPs } from '../src/processes.js';

const stateOf = (pid) =>
  fromProc().some((process) => process.pid === pid) &&
  /\) (\w)/.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))[1];
const isAlive = (pid) => stateOf(pid) !== false;
const withoutTimes = (text) => text.replace(/after [\d.]+m?s/g, 'after T');
// Whether or not the tests run on a terminal, keepalive has none.
const keepalive = (box, ...args) => box.myshell('keepalive', ...args, { detached: true });

/** Waits for a script to write this many pids into the file `pids`. Any that a failed test leaves are ended. */
async function pidsIn(box, count) {
  const pids = await eventually(() => {
    const found = box.read('pids').trim().split(/\s+/).filter(Boolean).map(Number);
    expect(found).toHaveLength(count);
    return found;
  });
  onCleanup(() => pids.filter(isAlive).forEach((pid) => process.kill(pid, 'SIGKILL')));
  return pids;
}

// A child, a grandchild, one in a session of its own, and an orphan.
const FAMILY = `
  sleep 300 & a=$!
  setsid sleep 300 & b=$!
  c=$(sleep 300 >/dev/null & echo $!)
  echo $$ $a $b $c > pids; echo ready; wait`;

describe('restarting', () => {
  test('waits longer each time, then gives up with the last status', async () => {
    const box = new Sandbox();
    const result = await keepalive(
      box,
      '--delay',
      '20ms',
      '--max-restarts',
      '2',
      'sh',
      '-c',
      'echo run; exit 7',
    );
    expect(result).toMatchObject({ stdout: 'run\nrun\nrun', exitCode: 7 });
    expect(withoutTimes(result.stderr).split('\n')).toEqual([
      'keepalive: sh ended with status 7 after T. Restarting in 20ms.',
      'keepalive: sh ended with status 7 after T. Restarting in 40ms.',
      'keepalive: sh ended with status 7 after T. Giving up after 2 restarts.',
    ]);
  });

  test('restarts after a success too, and passes on every word after the command', async () => {
    const words = ['--help', '', 'a b', '--', '--delay', '--json', '--', '*'];
    const result = await keepalive(
      new Sandbox(),
      '--delay=0',
      '--max-restarts=1',
      'printf',
      '<%s>',
      ...words,
    );
    expect(result).toMatchObject({
      stdout: words
        .map((word) => `<${word}>`)
        .join('')
        .repeat(2),
      exitCode: 0,
    });
  });

  test('--on-failure ends at the first success, and a signal is a failure', async () => {
    const box = new Sandbox();
    box.program('flaky', '[ -e tried ] && exit; touch tried; kill -KILL $$');
    const { stderr, exitCode } = await keepalive(box, '--on-failure', '--delay', '0', 'flaky');
    expect(withoutTimes(stderr)).toBe('keepalive: flaky ended with SIGKILL after T. Restarting in 0ms.');
    expect(exitCode).toBe(0);
  });

  test('bytes that are not UTF-8 arrive as they are', async () => {
    const script = String.raw`set -- printf '<%s>' $'caf\xe9\n' '\c\0101 é' ''
      myshell keepalive --on-failure "$@" | cmp - <("$@") && echo same`;
    expect(await new Sandbox().run('bash', ['-c', script])).toMatchObject({ stdout: 'same', stderr: '' });
  });

  test('the command reads stdin', async () => {
    const { stdout } = await new Sandbox().myshell('keepalive', '--on-failure', 'cat', { input: 'text' });
    expect(stdout).toBe('text');
  });

  test('what one run leaves behind is gone before the next, but a daemon is left alone', async () => {
    const box = new Sandbox();
    box.program(
      'leaky',
      `if [ -e pids ]; then ps -o stat= -p "$(cut -d' ' -f1 pids)" | grep -v Z; exit 0; fi
      env -i sleep 300 & left=$!
      setsid sh -c 'touch away; exec sleep 300' >/dev/null 2>&1 &
      until [ -e away ]; do sleep 0.01; done; echo $left $! > pids`,
    );
    const { stdout } = await keepalive(box, '--delay', '0', '--max-restarts', '1', 'leaky');
    expect(stdout).toBe('');
    expect((await pidsIn(box, 2)).map(isAlive)).toEqual([false, true]);
  });
});

describe('--log', () => {
  test('appends output and events, in order', async () => {
    const box = new Sandbox();
    box.write('-a log', 'old\n');
    box.program('talk', 'echo out; echo err >&2');
    const { stdout } = await keepalive(box, '--log=-a log', '--max-restarts', '0', 'talk', 'a b');
    expect(stdout).toBe('');
    expect(
      withoutTimes(box.read('-a log'))
        .replace(/^\d{4}-\S+Z /gm, 'NOW ')
        .split('\n'),
    ).toEqual([
      'old',
      "NOW keepalive: Starting talk 'a b'",
      'out',
      'err',
      'NOW keepalive: talk ended with status 0 after T. Giving up after 0 restarts.',
      '',
    ]);
  });

  test('follows rotation, and outlives the loss of its folder', async () => {
    const box = new Sandbox();
    box.write('logs/log', '');
    const running = keepalive(
      box,
      '--log',
      'logs/log',
      '--delay',
      '0',
      'sh',
      '-c',
      'echo run; echo $$ >> pids; exec sleep 300',
    );
    const [first] = await pidsIn(box, 1);
    renameSync(box.path('logs/log'), box.path('logs/log.1'));
    process.kill(first);
    const [, second] = await pidsIn(box, 2);
    expect(box.read('logs/log')).toMatch(/^run$/m);
    renameSync(box.path('logs'), box.path('gone'));
    process.kill(second);
    await pidsIn(box, 3);
    running.kill();
    expect(await running).toMatchObject({
      stdout: 'run',
      stderr: expect.stringContaining('Cannot write the log'),
    });
  });
});

test.each([
  [['nosuch'], 127, 'Cannot run nosuch: it is not on PATH.'],
  [['./nosuch'], 127, 'Cannot run ./nosuch: there is no such file.'],
  [['./orphaned'], 127, 'Cannot run ./orphaned: its interpreter is missing.'],
  [['./text'], 1, 'Cannot run ./text: permission denied.'],
  [['./text/below'], 1, 'Cannot run ./text/below: not a directory.'],
  [['/'], 1, 'Cannot run /: permission denied.'],
  [['./foreign'], 2, 'no program for this machine'],
  [['env', 'nosuch'], 127, 'cannot start'],
  [['--log', 'no/log', 'true'], 1, 'Cannot write the log no/log: no such file or directory.'],
  [[], 2, 'Expected a command'],
  [['--delay', 'soon', 'true'], 2, 'Expected a duration'],
  [['--max-restarts=-1', 'true'], 2, '--max-restarts'],
])('%j is an error, not a loop', async (args, status, message) => {
  const box = new Sandbox();
  box.write('text', 'true');
  box.write('orphaned', '#!/no/such/shell\n', 0o755);
  box.write('foreign', Buffer.from('\x7fELF\x02\x01\x01\0\0\0\0\0(\n', 'latin1'), 0o755);
  const { stderr, exitCode } = await keepalive(box, ...args);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('Restarting');
  expect(exitCode).toBe(status);
});

describe('stopping', () => {
  test.each([
    ['SIGTERM', 143],
    ['SIGINT', 130],
    ['SIGHUP', 129],
  ])('%s stops the whole family', async (signal, status) => {
    const box = new Sandbox();
    const running = keepalive(box, 'sh', '-c', FAMILY);
    const pids = await pidsIn(box, 4);
    process.kill(running.pid, signal);
    expect(await running).toMatchObject({ exitCode: status, stderr: '' });
    expect(pids.filter(isAlive)).toEqual([]);
  });

  test('one that ignores TERM is killed', async () => {
    const box = new Sandbox();
    const running = keepalive(box, 'sh', '-c', `trap '' TERM; ${FAMILY}`);
    const pids = await pidsIn(box, 4);
    process.kill(running.pid);
    expect((await running).exitCode).toBe(143);
    expect(pids.filter(isAlive)).toEqual([]);
  });

  test.each(SHELLS)('kill $! in %s stops the whole family', async (shell) => {
    const box = await new Sandbox().setup();
    box.program('family', FAMILY);
    await box.script(
      shell,
      'keepalive family >/dev/null 2>&1 & until [ -s pids ]; do sleep 0.01; done; kill $!',
    );
    const pids = await pidsIn(box, 4);
    await eventually(() => expect(pids.filter(isAlive)).toEqual([]));
  });

  test('a closed pipe ends it quietly, but another SIGPIPE does not', async () => {
    const box = new Sandbox();
    const piped = (line) => box.run('sh', ['-c', `myshell keepalive --delay 0 --max-restarts 1 ${line}`]);
    expect(await piped('yes | head -n 1')).toMatchObject({ stdout: 'y', stderr: '' });
    expect((await piped(`sh -c 'echo run; kill -PIPE $$' | cat`)).stdout).toBe('run\nrun');
  });

  test('a wait is cut short, and the daemon of an earlier run is stopped', async () => {
    const box = new Sandbox();
    box.program(
      'daemon',
      `setsid -f sh -c 'echo $$ > pids; exec sleep 300'; until [ -s pids ]; do sleep 0.01; done`,
    );
    const running = keepalive(box, '--log', 'log', '--delay', '1h', 'daemon');
    await eventually(() => expect(box.read('log')).toContain('Restarting in 1h'));
    const [daemon] = await pidsIn(box, 1);
    expect(isAlive(daemon)).toBe(true);
    process.kill(running.pid);
    expect((await running).exitCode).toBe(143);
    expect(isAlive(daemon)).toBe(false);
    expect(box.read('log')).toMatch(/Stopped by SIGTERM\.\n$/);
  });
});

describe('on a terminal', () => {
  const open = (box, script) => new Terminal(box, process.execPath, [BIN, 'keepalive', 'sh', '-c', script]);

  test('the command can ask for a password, and Ctrl-C stops the whole family', async () => {
    const box = new Sandbox();
    const terminal = open(box, `echo asking; read word < /dev/tty; echo "got $word"; ${FAMILY}`);
    await terminal.waitFor('asking');
    terminal.type('secret\r');
    await terminal.waitFor('got secret');
    const pids = await pidsIn(box, 4);
    terminal.type('\x03');
    expect(await terminal.exited).toBe(130);
    expect(pids.filter(isAlive)).toEqual([]);
    expect(terminal.screen()).not.toContain('Restarting');
  });

  test('the command gets Ctrl-C and no other signal while it cleans up', async () => {
    const box = new Sandbox();
    const terminal = open(
      box,
      `trap 'sleep 0.3 && touch clean; exit' INT; echo ready; while :; do sleep 0.05; done`,
    );
    await terminal.waitFor('ready');
    terminal.type('\x03');
    expect(await terminal.exited).toBe(130);
    expect(existsSync(box.path('clean'))).toBe(true);
  });

  test('Ctrl-Z suspends the command too, and other jobs are none of its family', async () => {
    const box = new Sandbox();
    const terminal = await Terminal.open(box, 'bash', { args: ['--norc', '-i'] });
    await terminal.run('(sleep 300 & echo $! > pids)');
    terminal.type(`myshell keepalive sh -c 'echo $$ >> pids; exec sleep 300'\r`);
    const [bystander, child] = await pidsIn(box, 2);
    terminal.type('\x1a');
    await terminal.waitFor('Stopped');
    await eventually(() => expect(stateOf(child)).toBe('T'));
    await terminal.run('kill %1');
    await eventually(() => expect(isAlive(child)).toBe(false));
    expect(isAlive(bystander)).toBe(true);
  });
});

test('ps tells the same as /proc', async () => {
  const { pid, parent, group, foreground } = fromProc().find(({ pid }) => pid === process.pid);
  expect(parent).toBe(process.ppid);
  expect(await fromPs()).toContainEqual({ pid, parent, group, foreground });
});

import * as fs from 'node:fs';
import { eventually } from '@myshell/test/eventually';
import { BIN, Sandbox, SHELLS } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';

/** A folder `w` of files, each with its age in seconds. */
function folder(ages) {
  const box = new Sandbox();
  fs.mkdirSync(box.path('w'));
  for (const [name, age] of Object.entries(ages)) {
    const time = Date.now() / 1000 - age;
    fs.utimesSync(box.write(`w/${name}`, 'abc'), time, time);
  }
  return box;
}

function follow(box, ...args) {
  const child = box.myshell('peek', 'w', '--json', '--interval', '20ms', ...args);
  let text = '';
  child.stdout.on('data', (data) => (text += data));
  const looks = () =>
    text
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const sees = (expected) =>
    eventually(() =>
      expect(looks().flatMap(({ files }) => files)).toContainEqual(expect.objectContaining(expected)),
    );
  return { child, looks, sees };
}

test('--once lists files, newest last; -r goes down, but not through links', async () => {
  const box = folder({ '.new': 7200, old: 200_000, 'sub/deep': 20_000 });
  fs.symlinkSync('.', box.path('w/loop'));
  fs.symlinkSync('nowhere', box.path('w/dangling'));
  fs.symlinkSync('old', box.path('w/to-old'));
  const { stdout } = await box.myshell('peek', 'w', '--once');
  expect(stdout).toMatch(/^ +AGE .* NAME\n 2d07h +3 B +old\n 2d07h +3 B +to-old\n 2h0\dm +3 B +\.new$/);
  const { files } = await box.json('peek', 'w', '--once', '-r');
  expect(files.map(({ name }) => name)).toEqual(['old', 'to-old', 'sub/deep', '.new']);
  expect(files[3]).toEqual({
    name: '.new',
    size: 3,
    age: expect.closeTo(7200, -3),
    change: 0,
    rate: 0,
    event: null,
  });
});

test('names may be any bytes', async () => {
  const box = new Sandbox();
  const script = String.raw`mkdir -p -- $'-\xff/\xfe'; touch -- $'-\xff/\xfe/a \e[2J\n'; "$0" peek -r --once -- $'-\xff'`;
  const { stdout } = await box.run('bash', ['-c', script, BIN]);
  expect(stdout).toMatch(/0 B +\\xfe\/a \\x1b\[2J\\n$/);
});

test('follows files that grow, shrink, move, appear and vanish', async () => {
  const box = folder({ a: 60 });
  const { child, sees } = follow(box, '-r');
  await sees({ name: 'a', event: null });
  fs.appendFileSync(box.path('w/a'), 'defg');
  await sees({ name: 'a', event: 'grew', change: 4, size: 7 });
  fs.truncateSync(box.path('w/a'), 2);
  await sees({ name: 'a', event: 'shrank', change: -5, rate: 0 });
  box.write('w/sub/c', '');
  await sees({ name: 'sub/c', event: 'new' });
  fs.rmSync(box.path('w/a'));
  await sees({ name: 'a', event: 'gone', change: -2 });
  fs.renameSync(box.path('w/sub/c'), box.path('w/sub/d'));
  await sees({ name: 'sub/d', event: 'renamed', from: 'sub/c' });
  child.kill('SIGINT');
  expect(await child).toMatchObject({ exitCode: 130, stderr: '' });
});

test('--until-idle counts from the last change that it saw', async () => {
  const box = folder({ a: 3600 });
  const { child, looks } = follow(box, '--until-idle', '0.7');
  let writes = 0;
  child.stdout.on('data', () => writes++ < 10 && fs.appendFileSync(box.path('w/a'), 'x'));
  expect((await child).exitCode).toBe(0);
  const changed = looks().findLast(({ files }) => files[0].event) ?? looks()[0];
  expect(Date.parse(looks().at(-1).time) - Date.parse(changed.time)).toBeGreaterThanOrEqual(699);
});

test('--until-idle does not wait for a longer interval', async () => {
  const { exitCode } = await folder({}).myshell('peek', 'w', '--interval', '1h', '--until-idle', '50ms');
  expect(exitCode).toBe(0);
});

test('a folder that vanishes is a failure, not idleness', async () => {
  const box = folder({ a: 1 });
  const { child, sees } = follow(box, '--until-idle', '1m');
  await sees({ name: 'a' });
  fs.rmSync(box.path('w'), { recursive: true });
  expect(await child).toMatchObject({ exitCode: 1, stderr: 'peek: w: no such file or directory' });
});

test('a closed pipe ends it quietly', async () => {
  const result = await folder({}).run('sh', ['-c', 'myshell peek w --interval 20ms | head -n 1']);
  expect(result).toMatchObject({ stdout: expect.stringContaining('no files'), stderr: '', timedOut: false });
});

test('on a terminal it redraws in place, fits the window, and leaves the last table', async () => {
  const names = Array.from({ length: 20 }, (_, index) => [
    `file-${index}-${'x'.repeat(80)}.log`,
    600 - index,
  ]);
  const box = folder(Object.fromEntries(names));
  const terminal = new Terminal(box, 'myshell', ['peek', 'w', '--interval', '50ms'], { cols: 90, rows: 8 });
  await terminal.waitFor(/13 older files[^]*file-19-x+…x+\.log$/);
  await eventually(() => {
    fs.appendFileSync(box.path('w/busy'), 'x');
    expect(terminal.rows().at(-1)).toMatch(/\+\d+ B .*B\/s .*█.* busy/);
    expect([terminal.cellAt('busy').isBold(), terminal.cellAt('file-19').isBold()].map(Boolean)).toEqual([
      true,
      false,
    ]);
    expect(terminal.rows()).toHaveLength(8);
  });

  terminal.xterm.resize(30, 5);
  terminal.process.resize(30, 5);
  // The emulator remembers what was beyond the new edge.
  const visible = () => terminal.rows().map((row) => row.slice(0, 30).trimEnd());
  await eventually(() =>
    expect(visible().join('\n')).toMatch(/^ +AGE +SIZE +NAME \(\+17\)(\n.*\.log){3}\n.*busy.*$/),
  );
  terminal.type('\x03');
  expect(await terminal.exited).toBe(130);
  await eventually(() => {
    expect(terminal.xterm.buffer.active.type).toBe('normal');
    expect(terminal.screen()).toContain('busy');
  });
});

test.each(SHELLS)('Ctrl-Z gives %s its screen back, and fg goes on', async (shell) => {
  const box = folder({ a: 60 });
  box.write('.zshrc', '');
  const terminal = await Terminal.open(box, shell);
  const shows = (type) => eventually(() => expect(terminal.xterm.buffer.active.type).toBe(type));
  terminal.type('myshell peek w\r');
  await terminal.waitFor('NAME');
  terminal.type('\x1a');
  await terminal.waitFor(/stopped|suspended/i);
  await shows('normal');
  terminal.type('fg\r');
  await shows('alternate');
  terminal.type('\x03');
  await shows('normal');
});

test.each([
  [['nope'], 1, 'nope: no such file'],
  [['w/a'], 1, 'w/a: not a directory'],
  [['--interval', '0'], 2, 'at least 10ms'],
  [['--once', '--until-idle', '1'], 2, '--once or --until-idle, not both'],
  [['--until-idle', 'soon'], 2, 'Expected a duration'],
])('refuses %j', async (args, exitCode, message) => {
  const result = await folder({ a: 1 }).myshell('peek', ...args);
  expect(result).toMatchObject({ exitCode, stderr: expect.stringContaining(message) });
});

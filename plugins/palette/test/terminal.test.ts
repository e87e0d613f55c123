import { eventually } from '@myshell/test/eventually';
import { Sandbox, SHELLS } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';

const OWN = 'rgb:1111/2222/3333';
const BLUEWEB = { 10: 'rgb:c9/dc/f2', 11: 'rgb:0d/1b/2e', '4;2': 'rgb:6f/b1/e8', '4;15': 'rgb:f2/f8/ff' };
const WAITING = ['sh', '-c', 'echo "pid $$ $PPID."; exec cat'];

/** The emulator draws no colours, so this keeps them for it. Gives those that differ from its own, by slot. */
function keepColors(terminal, { colors = {}, answers = true } = {}) {
  const on = (code, handle) => terminal.xterm.parser.registerOscHandler(code, (data) => (handle(data), true));
  const set = (slot, spec) => {
    if (spec !== '?') colors[slot] = spec;
    else if (answers) terminal.type(`\x1b]${slot};${colors[slot] ?? OWN}\x1b\\`);
  };
  on(4, (data) => set(`4;${data.split(';')[0]}`, data.split(';')[1]));
  on(104, (index) => delete colors[`4;${index}`]);
  for (const code of [10, 11]) {
    on(code, (spec) => set(code, spec));
    on(100 + code, () => delete colors[code]);
  }
  return colors;
}

async function start(command, options) {
  const terminal = new Terminal(new Sandbox(), 'myshell', ['palette', 'blueweb', ...command]);
  const colors = keepColors(terminal, options);
  const [, program, palette] = /pid (\d+) (\d+)\./.exec(await terminal.waitFor(/pid \d+ \d+\./)).map(Number);
  expect(colors).toMatchObject(BLUEWEB);
  expect(Object.keys(colors)).toHaveLength(18);
  return { terminal, colors, program, palette };
}

const becomes = (colors, expected) => eventually(() => expect(colors).toEqual(expected));

test.each([
  ['its end', 0, ({ terminal }) => terminal.type('\x04')],
  ['Ctrl-C', 130, ({ terminal }) => terminal.type('\x03')],
  ['Ctrl-\\', 131, ({ terminal }) => terminal.type('\x1c')],
  ['a KILL to the program', 137, ({ program }) => process.kill(program, 'SIGKILL')],
  ['a TERM to palette', 143, ({ palette }) => process.kill(palette, 'SIGTERM')],
  ['a HUP to palette', 129, ({ palette }) => process.kill(palette, 'SIGHUP')],
])('restores the colours after %s, and gives status %i', async (_, status, end) => {
  const running = await start(WAITING);
  end(running);
  expect(await running.terminal.exited).toBe(status);
  await becomes(running.colors, {});
});

test('colours that were set before come back', async () => {
  const before = { 11: 'rgb:aaaa/0000/0000', '4;3': 'rgb:0000/bbbb/0000' };
  const { terminal, colors } = await start(WAITING, { colors: { ...before } });
  terminal.type('\x04');
  await becomes(colors, before);
});

test('a terminal that does not tell its colours is reset', async () => {
  const { terminal, colors } = await start(WAITING, { answers: false });
  terminal.type('\x04');
  await becomes(colors, {});
});

test('colours a terminal that is not its controlling one', async () => {
  const terminal = new Terminal(new Sandbox(), 'setsid', ['--wait', 'myshell', 'palette', 'blueweb', 'true']);
  await eventually(() => expect(terminal.raw).toMatch(/\]11;rgb:0d\/1b\/2e.*\]111\x1b/));
});

test('a program that handles Ctrl-C keeps its colours', async () => {
  const script = 'trap "echo caught" INT; echo "pid $$ $PPID."; until read -r line; do :; done; exit 7';
  const { terminal, colors } = await start(['sh', '-c', script]);
  terminal.type('\x03');
  await terminal.waitFor('caught');
  expect(colors).toMatchObject(BLUEWEB);
  terminal.type('\r');
  expect(await terminal.exited).toBe(7);
});

test('what was typed ahead reaches the program', async () => {
  const script =
    'echo ready; until [ -e go ]; do sleep 0.02; done; exec myshell palette blueweb sed -u s/a/A/';
  const box = new Sandbox();
  const terminal = new Terminal(box, 'sh', ['-c', script]);
  await terminal.waitFor('ready');
  terminal.type('typed ahead\r');
  await terminal.waitFor('typed ahead');
  box.write('go', '');
  expect(await terminal.waitFor('typed Ahead')).toBe('ready\ntyped ahead\ntyped Ahead');
});

describe.each(SHELLS)('%s', (shell) => {
  async function open() {
    const box = new Sandbox();
    box.write('.zshrc', '');
    const terminal = await Terminal.open(box, shell);
    return { terminal, colors: keepColors(terminal) };
  }

  test('Ctrl-Z gives the colours back, and fg takes them again', async () => {
    const { terminal, colors } = await open();
    terminal.type(`myshell palette blueweb sh -c 'echo $((6 * 7))nd; exec cat'\r`);
    await terminal.waitFor('42nd');
    for (let round = 0; round < 2; round++) {
      terminal.type('\x1a');
      await becomes(colors, {});
      await terminal.waitFor(/(Stopped|suspended).*\n.*[$#%]$/);
      terminal.type('fg\r');
      await eventually(() => expect(colors).toMatchObject(BLUEWEB));
    }
    terminal.type('\x04');
    await becomes(colors, {});
  });

  test('a job in the background only runs; with no command the colours stay until --reset', async () => {
    const { terminal, colors } = await open();
    expect(await terminal.run('myshell palette blueweb cat <(echo substituted) & wait')).toContain(
      'substituted\n',
    );
    expect(terminal.raw).not.toContain('\x1b]11;');
    await terminal.run('myshell palette blueweb');
    expect(colors).toMatchObject(BLUEWEB);
    await terminal.run('myshell palette --reset');
    expect(colors).toEqual({});
  });
});

test.each([{ NO_COLOR: '1' }, { TERM: 'dumb' }])('under %j it only runs the command', async (env) => {
  const terminal = new Terminal(new Sandbox(), 'myshell', ['palette', 'blueweb', 'echo', 'plain'], { env });
  await terminal.exited;
  await eventually(() => expect(terminal.raw).toBe('plain\r\n'));
});

test('with no terminal it only runs the command, with its arguments, input and status', async () => {
  const command = ['sh', '-c', 'cat; printf "[%s]" "$@"; exit 3', 'sh', '--help', '--json', '--', '', 'a b'];
  const result = await new Sandbox().myshell('palette', 'blueweb', '--', ...command, { input: 'in' });
  expect(result).toMatchObject({ exitCode: 3, stdout: 'in[--help][--json][--][][a b]', stderr: '' });
});

test.each([
  [['bluweb', 'true'], 2, 'Did you mean "blueweb"?'],
  [['./gone.yaml', 'true'], 2, 'gone.yaml does not exist'],
  [['blueweb', '--reset'], 2, 'Flags go first'],
  [['--json', 'blueweb', 'true'], 2, 'for the list only'],
  [['blueweb', 'no-such-program'], 127, 'Cannot run no-such-program: it is not on PATH'],
  [['blueweb', './gone'], 127, 'Cannot run ./gone: there is no such file'],
  [['blueweb', '/'], 1, 'permission denied'],
])('refuses %j', async (args, status, reason) => {
  const { exitCode, stderr } = await new Sandbox().myshell('palette', ...args);
  expect([exitCode, stderr]).toEqual([status, expect.stringContaining(reason)]);
});

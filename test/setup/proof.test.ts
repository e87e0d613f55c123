// Setup changes nothing where a shell would suffer, and says so where it cannot tell.
import { readdirSync, statSync } from 'node:fs';
import { contents } from '@myshell/test/contents';
import { eventually } from '@myshell/test/eventually';
import { SHELLS } from '@myshell/test/sandbox';
import { findHarm } from '../../src/inspect/setup/harm.js';
import { homeWith, setup as setUp, startAll, startupFiles } from './homes.js';

// A file that asks where it lies cannot be tried as a copy.
const OWN_PATH = { bash: 'here=${BASH_SOURCE[0]}\n', zsh: 'here=${(%):-%x}\n' };
const promptSetting = async (box) => (await box.myshell('config', 'get', 'prompt')).stdout;

describe.each(SHELLS)('%s', (shell) => {
  const rc = `.${shell}rc`;
  const setup = (box, ...args) => setUp(box, '--shell', shell, ...args);

  test.each([
    ['exit 3', 'ends with status 3'],
    ['no-such-program', 'prints ".*no-such-program'],
  ])('where myshell would run %j, it changes nothing and says why', async (code, why) => {
    const box = homeWith({ [rc]: 'A=1\n', '.config/myshell/common': `${code}\n` });
    const [before, { ino, ctimeMs }] = [contents(box.home), statSync(box.path(rc))];
    const { exitCode, stderr } = await setup(box);
    expect(stderr).toMatch(new RegExp(`Nothing was changed: with myshell, ${shell} in a terminal ${why}`));
    expect(exitCode).toBe(1);
    expect(contents(box.home)).toEqual(before);
    expect(box.exists('.local')).toBe(false);
    // The proof was on a copy.
    expect(statSync(box.path(rc))).toMatchObject({ ino, ctimeMs });
  });

  test('errors that were there, or that vary, do not count', async () => {
    const noise = 'no-such-program\nLC_ALL=C tr -dc a-z </dev/urandom 2>&- | head -c 9 >&2; echo >&2\n';
    const box = homeWith({ 'dotfiles/rc': noise, [rc]: '-> dotfiles/rc' });
    expect(await setup(box)).toMatchObject({ exitCode: 0, stderr: '' });
  });

  test('where the rc file starts tmux, it says so and adds only the rc block', async () => {
    const box = homeWith({
      [rc]: '[ -n "$TMUX" ] || [ -z "$PS1" ] || exec tmux new -A\n',
      '.profile': 'A=1\n',
    });
    box.program('tmux', ': >~/ran');
    const { exitCode, stderr } = await setup(box);
    expect([exitCode, stderr]).toEqual([0, expect.stringContaining(`${shell} in a terminal starts tmux`)]);
    expect(startupFiles(box)).toEqual({ [rc]: expect.stringContaining('MYSHELL_OFF'), '.profile': 'A=1\n' });
    expect(box.exists('ran')).toBe(false);
  });

  test('a trial in the file itself is live for no other shell, and kill -9 leaves the very file', async () => {
    const common = '[ ! -e ~/hold ] || { : >~/waiting; sleep 60; }\n';
    const box = homeWith({ [rc]: OWN_PATH[shell], '.config/myshell/common': common, hold: '' });
    const { ino, mtimeMs } = statSync(box.path(rc));
    const running = setup(box);
    await eventually(() => expect(box.exists('waiting')).toBe(true));
    expect(box.read(rc)).toContain('myshell');
    expect((await startAll(box))[`${shell} -i`]).toBe('plain');

    running.kill('SIGKILL');
    await running;
    await eventually(() => expect(readdirSync(box.home).filter((name) => name.endsWith('.tmp'))).toEqual([]));
    expect(startupFiles(box)).toEqual({ [rc]: OWN_PATH[shell] });
    expect(statSync(box.path(rc))).toMatchObject({ ino, mtimeMs });
  });

  test("a prompt that a sourced file or a hook sets stays, and a line says how to get myshell's", async () => {
    const theme = { bash: `PROMPT_COMMAND='PS1="mine> "'`, zsh: "PROMPT='mine> '" }[shell];
    const box = homeWith({ [rc]: '. ~/theme\n', theme });
    expect((await setup(box)).stderr).toContain('"myshell config set prompt true"');
    expect(await promptSetting(box)).toBe('false');
  });
});

test('a shell that would hang is a reason to change nothing; one that waits for a key cannot be told', async () => {
  const hangs = homeWith({ '.config/myshell/zsh_local': 'read key\n' });
  const waits = homeWith({ '.bashrc': '[ -z "$PS1" ] || read -p "Go on? " key\n' });
  const [refused, untold] = await Promise.all([
    hangs.myshell('setup', '--shell', 'zsh', '--timeout', '3'),
    waits.myshell('setup', '--shell', 'bash', '--timeout', '2'),
  ]);
  expect(refused.stderr).toContain('Nothing was changed: with myshell, zsh in a terminal is not ready');
  expect(startupFiles(hangs)).toEqual({});
  expect(untold.stderr).toMatch(/cannot be told .* is not ready after 2 s \(its last words: Go on\?/);
  expect(Object.keys(startupFiles(waits))).toEqual(['.bashrc']);
});

test('a login shell that .bashrc would harm loads the init alone', async () => {
  const box = homeWith({ '.bashrc': 'no-such-program\n', '.profile': 'A=1\n' });
  await box.myshell('setup', '--shell', 'bash');
  expect(await startAll(box)).toMatchObject({ 'bash -li': 'bash', 'bash -l': 'bash' });
});

test('a block that no shell gets to is named', async () => {
  const { stderr } = await homeWith({ '.bashrc': 'return\n' }).myshell('setup', '--shell', 'bash');
  expect(stderr).toContain("bash in a terminal does not get to myshell's block");
});

test("a distribution's prompt is nobody's choice; a config from another host keeps this host's own", async () => {
  const stock = homeWith({
    '.bashrc': "PS1='[\\u@\\h \\W]\\$ '\n",
    '.zshrc': 'autoload -Uz promptinit; promptinit; prompt adam1\n',
  });
  expect((await setUp(stock)).stderr).toBe('');
  expect(await promptSetting(stock)).not.toBe('false');

  const pulled = homeWith({ '.bashrc': "PS1='mine> '\n", '.config/myshell/config.yaml': 'env: { A: 1 }\n' });
  expect((await pulled.myshell('setup', '--shell', 'bash')).stderr).toContain('prompt true --local');
  expect(pulled.read('.config/myshell/config_local.yaml')).toBe('prompt: false\n');
});

test('where myshell has replaced a prompt all along, setup and doctor say how to get it back', async () => {
  const box = homeWith({ '.bashrc': '. ~/theme\n', theme: "PS1='mine> '\n" });
  await setUp(box, '--no-check', '--shell', 'bash');
  for (const { stderr } of [await setUp(box, '--shell', 'bash'), await box.myshell('doctor')])
    expect(stderr).toContain("myshell's prompt replaces your own in bash");
});

test('Ctrl-C during the proof leaves nothing', async () => {
  const box = homeWith({ '.bashrc': OWN_PATH.bash, '.config/myshell/common': ': >~/waiting; sleep 60\n' });
  const before = contents(box.home);
  const running = setUp(box, '--shell', 'bash');
  await eventually(() => expect(box.exists('waiting')).toBe(true));
  running.kill('SIGINT');
  expect(await running).toMatchObject({ exitCode: 130, stderr: '' });
  expect(contents(box.home)).toEqual({ ...before, waiting: '' });
});

test('the trials leave the history alone, whatever a hook does with it', async () => {
  const history = 'one\ntwo\n';
  const box = homeWith({
    '.bashrc': "HISTFILE=~/past; PROMPT_COMMAND='history -w; history -w ~/past'\n",
    '.config/myshell/config.yaml': '',
    past: history,
  });
  await box.myshell('setup', '--shell', 'bash');
  expect(box.read('past')).toBe(history);
});

test('a line that comes only now and then is no harm, and one that always comes with the change is', async () => {
  const way = { interactive: true };
  const trial = (...errors) => ({ way, errors, output: [] });
  const playing = (runs) => async () => runs.shift();
  const [a, b] = [trial('heads'), trial('tails')];
  expect(await findHarm(a, b, playing([a, b, a, b, b]))).toBeUndefined();
  expect(await findHarm(a, b, playing([a, b, a, a]))).toBeUndefined();
  const always = async (_way, changed) => (changed ? trial('heads', 'x: line 7: oops') : a);
  expect(await findHarm(a, await always(way, true), always)).toEqual({
    way,
    how: 'prints "x: line 7: oops"',
  });
});

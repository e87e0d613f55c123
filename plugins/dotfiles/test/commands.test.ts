import * as fs from 'node:fs';
import { SHELLS } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';
import { KEY, Machine, synced } from './machine.js';

const CONFIG = '.config/myshell';

test('from one host to another, with what each command prints', async () => {
  const a = new Machine({
    files: { '.vim/rc': 'one\ntwo\n', '.vim/key': KEY, [`${CONFIG}/common_local`]: 'l' },
  });
  expect(await a.myshell('pushcfg')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('dotfiles init'),
  });
  await a.myshell('dotfiles', 'init', '../remote');
  expect(a.read(`${CONFIG}/config.yaml`)).toContain(`remote: ${a.remote}`);
  expect(await a.myshell('pullcfg')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('There is nothing at'),
  });
  expect(await a.myshell('dotfiles', 'add', '.vim')).toMatchObject({
    exitCode: 0,
    stdout: 'added     ~/.vim\nbehind    ~/.vim/key (a private key)',
  });
  expect((await a.myshell('dotfiles', 'add', '.vim/key')).exitCode).toBe(1);
  expect((await a.myshell('pushcfg', '--dry-run')).stdout).toContain('Would push');
  expect(a.exists(a.remote)).toBe(false);
  await a.myshell('pushcfg');

  const b = a.peer({ '.vim/rc': 'one\n2\n' });
  expect((await b.myshell('pullcfg', a.remote, '--dry-run')).stdout).toContain('conflict  ~/.vim/rc');
  expect(b.exists(CONFIG)).toBe(false);
  expect(await b.myshell('pullcfg', a.remote)).toMatchObject({
    exitCode: 1,
    stdout: `added     ~/${CONFIG}/config.yaml\nconflict  ~/.vim/rc (was here first)`,
  });
  expect(b.files(CONFIG)).toMatchObject({
    [`${CONFIG}/common_local`]: '',
    [`${CONFIG}/bash_local`]: '',
    [`${CONFIG}/zsh_local`]: '',
  });
  expect(await b.json('dotfiles', 'status')).toEqual({
    remote: a.remote,
    tracked: [b.path(CONFIG), b.path('.vim')],
    files: [{ state: 'conflict', path: b.path('.vim/rc') }],
  });
  expect((await b.myshell('dotfiles', 'diff', '.vim')).stdout).toBe(
    '--- remote/.vim/rc\n+++ local/.vim/rc\n@@ -1,2 +1,2 @@\n one\n-two\n+2',
  );
  expect((await b.myshell('pullcfg', '--force')).stdout).toMatch(
    /^replaced {2}~\/.vim\/rc \(backup: ~\/\S+\)$/,
  );
  expect((await b.myshell('dotfiles', 'undo')).stdout).toBe('restored  ~/.vim/rc\nTook back the last pull.');
});

test.each(SHELLS)('%s has the result of a pull at once, and is asked about obsolete files', async (shell) => {
  const files = {
    [`${CONFIG}/config.yaml`]: 'aliases: { hi: echo hello }\n',
    [`.${shell}rc`]: 'X=1\n',
    '.old': '1',
  };
  const [a] = await synced(files);
  const b = await a.peer({}, { name: "it's home" }).setup();
  const terminal = await Terminal.open(b, shell);
  const told = await terminal.run(`pullcfg ${a.remote}`);
  expect(told).not.toContain('conflict');
  expect(told).toContain(`Only a new shell reads ~/.${shell}rc.`);
  expect(await terminal.run('hi')).toBe('hello');
  await a.put({ '.old': null }).push();
  terminal.type('pullcfg\r');
  await terminal.waitFor(/obsolete {2}~\/.old\nDelete 1 obsolete file\? \[y\/N]$/);
  terminal.type('y\r');
  await terminal.waitFor('removed   ~/.old');
  expect(await (await Terminal.open(b, shell)).run('echo $X; hi')).toBe('1\nhello');
});

async function withGitModule() {
  const a = new Machine({ files: { 'greet/greet.sh': 'greet() { echo hello; }\n' } });
  const commit = 'git init -q && git add . && git -c user.name=a -c user.email=a@localhost commit -qm one';
  await a.run('sh', ['-c', `cd greet && ${commit}`]);
  await a.myshell('modules', 'add', `file://${a.path('greet')}`);
  await a.push();
  return [a, await a.peer().setup()];
}

test.each(SHELLS)('%s has the functions of a pulled git module at once', async (shell) => {
  const [a, b] = await withGitModule();
  const terminal = await Terminal.open(b, shell);
  expect(await terminal.run(`pullcfg ${a.remote}`)).not.toContain('left out');
  expect(await terminal.run('greet')).toBe('hello');
  expect(b.read(`${CONFIG}/myshell.lock`)).toBe(a.read(`${CONFIG}/myshell.lock`));
});

test('a git module that cannot be fetched fails the pull, whose files stay', async () => {
  const [a, b] = await withGitModule();
  a.put({ greet: null });
  const { exitCode, stdout, stderr } = await b.myshell('pullcfg', a.remote, '--json');
  expect(exitCode).toBe(1);
  expect(stderr).toContain('Could not fetch the module greet');
  expect(JSON.parse(stdout).files).toContainEqual({ state: 'added', path: b.path(CONFIG, 'myshell.lock') });
});

test('add does not offer --force for a file that is too large', async () => {
  const a = new Machine({ files: { big: '' } });
  fs.truncateSync(a.path('big'), 101 * 2 ** 20);
  expect(await a.myshell('dotfiles', 'add', 'big')).toMatchObject({
    exitCode: 1,
    stdout: 'behind    ~/big (over 100 MiB)',
    stderr: '',
  });
});

test('with no terminal, killobsolete deletes only with --yes', async () => {
  const [a, b] = await synced({ '.old': '1' });
  await a.put({ '.old': null }).push();
  b.config(`plugins: { dotfiles: { remote: ${a.remote} } }`, 'config_local.yaml');
  expect(await b.myshell('killobsolete')).toMatchObject({
    stdout: 'obsolete  ~/.old',
    stderr: expect.stringContaining('--yes'),
  });
  expect(b.exists('.old')).toBe(true);
  await b.myshell('killobsolete', '--yes');
  expect(b.exists('.old')).toBe(false);
});

test('a host keeps its remote whatever the pulled config says, and a pull mends a broken config', async () => {
  const [a] = await synced({
    [`${CONFIG}/config.yaml`]: 'plugins: { dotfiles: { remote: /nonexistent } }\n',
  });
  const b = a.peer();
  await b.myshell('dotfiles', 'init', a.remote);
  expect((await b.myshell('pullcfg')).exitCode).toBe(0);
  await a.put({ [`${CONFIG}/config.yaml`]: 'env: [\n' }).push();
  expect((await b.myshell('pullcfg')).stdout).toMatch(/^updated/);
  await a.put({ [`${CONFIG}/config.yaml`]: 'env: {}\n' }).push();
  expect(await b.myshell('pullcfg')).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining('config.yaml:'),
  });
  expect(b.read(`${CONFIG}/config.yaml`)).toBe('env: {}\n');
});

test('under umask 002, .ssh and its config are private from the moment they exist, and so are backups', async () => {
  const [a] = await synced({ '.ssh/config': 'Host one', '.rc': 'r' });
  const b = a.peer({ '.rc': 'mine' });
  const traced = `umask 002; strace -o ../trace -e trace=openat,mkdir,mkdirat myshell pullcfg ${a.remote} --force --json`;
  const { files } = JSON.parse((await b.run('sh', ['-c', traced])).stdout);
  const modes = b
    .read('../trace')
    .match(/\/\.ssh\b.*, 0\d{3}\)/g)
    .map((call) => call.slice(-4, -1));
  expect(modes).toEqual(['700', '600']);
  const { backup } = files.find(({ state }) => state === 'replaced');
  expect([backup, `${backup}/..`, '.rc'].map((path) => b.mode(path))).toEqual(['600', '700', '644']);
});

const asRoot = process.getuid() === 0 ? test : test.skip;

asRoot('a pull that cannot write one file takes back the others', async () => {
  const [a, b] = await synced({ '.a': '1', 'closed/b': '1' });
  await a.put({ '.a': '2', 'closed/b': '2' }).push();
  fs.chmodSync(b.path('closed'), 0o555);
  const bound = ['--bounding-set', '-dac_override', 'myshell', 'pullcfg', a.remote];
  expect(await b.run('setpriv', bound)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/closed\/b: permission denied$/),
  });
  expect(b.files()).toEqual({ '.a': '1', 'closed/b': '1' });
  expect(await b.pull()).toEqual(['updated .a', 'updated closed/b']);
});

test('add refuses what cannot travel', async () => {
  const a = new Machine({ files: { '../outside': '', 'd/big': '' } });
  await expect(a.add('../outside')).rejects.toThrow('below HOME');
  await expect(a.add('.')).rejects.toThrow('below HOME');
  await expect(a.add('missing')).rejects.toThrow('does not exist');
  await expect(a.add('.local/state/myshell')).rejects.toThrow("myshell's own");
  fs.truncateSync(a.path('d/big'), 101 * 1024 * 1024);
  fs.writeFileSync(Buffer.from(`${a.path('d')}/\xff`, 'latin1'), '');
  await a.run('mkfifo', ['d/pipe']);
  expect(await a.add('d', { force: true })).toEqual([
    'added d',
    'behind d/pipe',
    'behind d/\ufffd',
    'behind d/big',
  ]);
  await a.push();
  expect(await a.stored()).toEqual([]);
});

import { Sandbox } from '@myshell/test/sandbox';
import { CONFIG, home } from '@myshell/test/shells';

test.each([
  [['osdetekt'], 'myshell: There is no command "osdetekt". Did you mean "osdetect"?\nSee "myshell --help".'],
  [
    ['config', 'sett'],
    'myshell: There is no command "sett". Did you mean "set"?\nSee "myshell config --help".',
  ],
  [['osdetect', '--rot'], 'osdetect: There is no flag --rot. Did you mean "--root"?\nSee "osdetect --help".'],
  [['config', '-x'], 'myshell: There is no flag -x.\nSee "myshell config --help".'],
  [['config', 'get', 'promt'], 'myshell: Unknown key promt. Did you mean "prompt"?'],
  [['config', 'set', 'prompt.git', 'x'], 'myshell: prompt.git: expected "branch" or "status", but got "x".'],
  [['color', 'magnta'], expect.stringContaining('Did you mean "cmagenta"?')],
])('%j is wrong usage', async (args, stderr) => {
  expect(await new Sandbox().myshell(...args)).toMatchObject({ exitCode: 2, stdout: '', stderr });
});

test('the help names each command once', async () => {
  const { stdout } = await new Sandbox().myshell('--help');
  expect(stdout.match(/(?<=^ {2})(color|config|modules|plugins)\b/gm)).toEqual([
    'color',
    'config',
    'modules',
    'plugins',
  ]);
});

test('a call opens only the plugin that it needs', async () => {
  const box = await home();
  const { stderr } = await box.run('strace', ['-f', '-e', 'trace=openat', 'myshell', 'osdetect']);
  expect(new Set(stderr.match(/(?<=\/plugins\/)[\w-]+/g))).toEqual(new Set(['osdetect']));
  expect(stderr).not.toContain('config.yaml');
});

test('a closed pipe ends a command quietly', async () => {
  expect((await new Sandbox().run('sh', ['-c', 'myshell list | :'])).stderr).toBe('');
});

test('no config is read from the current directory', async () => {
  const box = new Sandbox();
  box.config('env: { A: mine }');
  box.write('project/.config/config.js', 'require("fs").writeFileSync("ran", "")');
  box.write('project/config.yaml', 'env: { A: theirs }');
  expect((await box.myshell('config', 'get', 'env.A', { cwd: box.path('project') })).stdout).toBe('mine');
  expect(box.exists('project/ran')).toBe(false);
});

test('config set keeps comments and layout, and show names each layer', async () => {
  const box = new Sandbox({ env: { MYSHELL_HOST: 'prod-1' } });
  box.config('# mine\nenv:\n    A: 1   # one\n\nhosts:\n    prod-*: { env: { C: 3 } }\n');
  await box.myshell('config', 'set', 'env.A', 'two');
  await box.myshell('config', 'set', '--local', 'env.B', '2');
  expect(box.read(`${CONFIG}/config.yaml`)).toBe(
    '# mine\nenv:\n    A: two   # one\n\nhosts:\n    prod-*: { env: { C: 3 } }\n',
  );
  expect((await box.json('config', 'show')).filter(({ key }) => /^env|Color/.test(key))).toEqual([
    { key: 'env.A', value: 'two', layer: 'config.yaml' },
    { key: 'env.C', value: 3, layer: 'hosts: prod-*' },
    { key: 'env.B', value: 2, layer: 'config_local.yaml' },
    { key: 'prompt.hostColor', value: 'auto', layer: 'default' },
  ]);
});

test('config show names the layer of each folder, also of one that two give', async () => {
  const box = new Sandbox();
  box.config('path: [/a]\nhosts: { "*": { path: null }, "?*": { path: [/b] } }');
  box.config('path: [/b, /a]', 'config_local.yaml');
  const folders = (await box.json('config', 'show')).filter(({ key }) => key === 'path');
  expect(folders.map(({ value, layer }) => `${value} ${layer}`)).toEqual([
    '/b hosts: ?*',
    '/b config_local.yaml',
    '/a config_local.yaml',
  ]);
});

test('config edit checks what was written', async () => {
  const box = new Sandbox();
  box.program('ed', 'echo "path: $1" >"$2"');
  const { exitCode, stderr } = await box.myshell('config', 'edit', { env: { EDITOR: 'ed 5' } });
  expect([exitCode, stderr]).toEqual([
    2,
    expect.stringMatching(/config\.yaml:1: path: expected a list, but got 5\.$/),
  ]);
});

test('color sets this host, and shows the choice', async () => {
  const box = new Sandbox();
  await box.myshell('color', 'CBMagenta');
  expect(box.read(`${CONFIG}/hostcolor_local`)).toBe('cbmagenta\n');
  expect((await box.myshell('color')).stdout).toMatch(/^\* +cbmagenta/m);
});

test('list says where each name comes from, and what it does', async () => {
  const box = new Sandbox();
  box.config('aliases: { ll: ls -l }');
  box.config('# Says hello\n# at length\nosdetect() { :; }', 'functions/mine.sh');
  expect((await box.json('list')).filter(({ name }) => ['ll', 'osdetect'].includes(name))).toEqual([
    { name: 'll', type: 'alias', from: 'config', description: 'ls -l', clash: null },
    { name: 'osdetect', type: 'function', from: 'functions/mine.sh', description: 'Says hello', clash: null },
    expect.objectContaining({ from: 'plugin osdetect', clash: 'functions/mine.sh' }),
  ]);
});

test('a build takes more functions than fit on the stack, and names a file that it leaves out', async () => {
  const box = new Sandbox();
  box.config(
    Array.from({ length: 130_000 }, (_, index) => `f${index}() { :; }\n`).join(''),
    'functions/many.bash',
  );
  const deep = box.config('$('.repeat(300), 'functions/deep');
  const { exitCode, stderr } = await box.myshell('build');
  expect([exitCode, stderr]).toEqual([0, expect.stringContaining(`left out: ${deep}: it is nested`)]);
  expect(box.read(box.init('bash')).includes('\nfunction f129999 {')).toBe(true);
});

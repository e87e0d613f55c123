import * as fs from 'node:fs';
import { checkPlugins, checkPrograms } from '../../src/inspect/doctor/tools.js';
import { ALL_WELL, homeWith, RELEASED, startAll, startupFiles } from '../setup/homes.js';
import { Sandbox, SHELLS } from '../support/sandbox.js';

const RUNTIME = '.local/share/myshell/runtime';

// Which programs this machine has, and whether its bash has a clock, is no part of these tests.
const findings = async (box) =>
  (await box.json('doctor')).filter(
    ({ check, problem }) => !/programs|clashes/.test(check) && !problem.startsWith('"duration"'),
  );

test('the commands that it gives mend what it finds', async () => {
  const box = await new Sandbox({ name: "o'dd home" }).setup();
  expect(await findings(box)).toEqual([]);

  box.write('.zshrc', '');
  box.write(box.init('bash'), 'if then');
  box.write('.myshell/config.yaml', '');
  fs.chmodSync(box.path('.myshell/config.yaml'), 0o666);
  const found = await findings(box);
  expect(found.map(({ problem }) => problem)).toEqual([
    '~/.zshrc does not load myshell.',
    expect.stringContaining('init.bash is broken'),
    expect.stringContaining('init.zsh is stale'),
    'There are two config dirs. ~/.myshell is read, and ~/.config/myshell is not.',
    'Others may write ~/.myshell/config.yaml.',
  ]);
  expect((await box.myshell('doctor')).exitCode).toBe(1);

  await box.run('bash', ['-ec', found.map(({ fix }) => fix).join('\n')]);
  expect(await findings(box)).toEqual([]);
});

test('finds a broken config, a lost Node and bare colours in a prompt', async () => {
  const box = await new Sandbox().setup();
  for (const name of fs.readdirSync(box.path(RUNTIME)).map((one) => `${RUNTIME}/${one}`))
    box.write(name, box.read(name).replace(/_myshell_node=\S+/, "_myshell_node='/no such/node'"));
  box.config('env: 3');
  box.config(
    'PS1="\\[$cred\\]ok\\[${creset}\\]"\n# PS1="$cred"\nPS1+="${cbblue}x"\nPS1=$credit',
    'bash_local',
  );
  box.config("PROMPT='%{$cred%}ok$creset'", 'zsh_local');
  expect((await findings(box)).filter(({ check }) => check !== 'init')).toMatchObject([
    { check: 'node', problem: expect.stringContaining('/no such/node') },
    { check: 'config', fix: 'myshell config edit' },
    {
      problem: expect.stringContaining('\\[${cbblue}\\]'),
      fix: '${EDITOR:-vi} +3 ~/.config/myshell/bash_local',
    },
    { problem: expect.stringContaining('%{$creset%}') },
  ]);
});

test('finds clashes, failed modules, and loaders that do not match their module', async () => {
  const box = new Sandbox();
  box.program('osdetect', '');
  box.program('tool', 'echo A=1');
  box.config('modules: [{ file: ~/gone.sh, shells: [bash] }, { eval: tool, rc: true }]');
  box.write('.bashrc', '\\. ~/.local/share/myshell/load/old.bash 2>/dev/null || eval "$(old)"\n');
  await box.setup();
  expect((await box.json('doctor')).map(({ problem }) => problem)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^The module gone is left out of bash/),
      '~/.bashrc:1 has a loader for old, which is no module. It can go.',
      'No line of ~/.zshrc loads the module tool.',
      `osdetect of plugin osdetect is hidden by ${box.bin}/osdetect.`,
    ]),
  );
});

test('names broken plugins, and the programs that those in use lack', () => {
  const plugins = [
    { name: 'a', state: 'broken', problem: 'it is not built', requires: ['no-such-a'] },
    { name: 'b', state: 'on', requires: ['sh', 'no-such-b'] },
  ];
  expect(checkPlugins(plugins)).toMatchObject([
    { level: 'error', fix: 'myshell config set plugins.a false' },
  ]);
  expect(checkPrograms(plugins)).toMatchObject([
    { level: 'warning', fix: expect.stringMatching(/ no-such-b$/) },
  ]);
});

test('a file that only looks like the config is named, by the build too', async () => {
  const box = await new Sandbox().setup();
  box.config('env: { A: 1 }', 'config.json');
  box.config('env: { B: 2 }', 'config_local.YAML');
  expect((await box.myshell('build')).stderr).toMatch(/config\.json is not read.*\n.*YAML is not read/);
  const found = await findings(box);
  expect(found.map(({ check }) => check)).toEqual(['config-files', 'config-files']);

  await box.run('bash', ['-ec', found.map(({ fix }) => fix).join('\n')]);
  expect((await box.myshell('build')).stderr).toBe('');
  expect(await box.json('config', 'get', 'env')).toEqual({ B: 2 });
});

describe.each(SHELLS)('in %s', (shell) => {
  const rc = `.${shell}rc`;

  test('what spoils a start is a finding', async () => {
    const box = new Sandbox({ env: { SHELL: shell } });
    box.write('noisy.sh', 'ok() { :; }\nno-such-program\nA=1\n');
    box.config('modules: [{ file: ~/noisy.sh }]\nplugins: { dotfiles: { remot: x } }\n');
    box.config('A=1\nfi fi\n', 'common');
    box.config('broken() { fi; }\n', 'functions/broken');
    await box.myshell('setup', '--no-check', '--shell', shell);
    const dropsHook = { bash: 'unset PROMPT_COMMAND; PROMPT_COMMAND=:', zsh: 'precmd_functions=()' }[shell];
    box.write(rc, `alias osdetect=uname tobase='tobase 2'\n${box.read(rc)}${dropsHook}\n`);

    const found = await box.json('doctor');
    const of = (check) => found.filter((one) => one.check === check);
    expect(of('start')).toMatchObject([{ level: 'error', fix: '${EDITOR:-vi} +2 ~/.config/myshell/common' }]);
    expect(of('hook')).toMatchObject([
      { level: 'error', problem: expect.stringContaining('drops its prompt hook') },
    ]);
    expect(of('modules')).toMatchObject([
      { problem: expect.stringMatching(/module noisy .*no-such-program/) },
    ]);
    expect(of('functions')).toMatchObject([{ problem: expect.stringContaining('functions/broken') }]);
    expect(of('settings')).toMatchObject([{ problem: expect.stringContaining('Did you mean "remote"?') }]);
    expect(
      of('clashes')
        .map(({ problem }) => problem)
        .filter((problem) => problem.includes('alias')),
    ).toEqual([`osdetect of plugin osdetect is hidden by an alias in ${shell}.`]);
  });

  test('a greeting that would break scp is a finding', async () => {
    const box = new Sandbox({ env: { SHELL: shell } });
    box.write({ bash: '.bashrc', zsh: '.zshenv' }[shell], 'echo Welcome\n');
    expect(await findings(box)).toContainEqual(
      expect.objectContaining({
        problem: `${shell} for a command over ssh prints "Welcome", which breaks scp and rsync.`,
      }),
    );
  });
});

test('--fix mends a crashing home and all else that it can, and one undo takes that back', async () => {
  const box = homeWith({
    '.bashrc': `. ~/.bash_profile\n${RELEASED.bash}`,
    '.bash_profile': RELEASED.login,
    '.zshrc': `. ~/.bashrc\n${RELEASED.zsh}`,
    '.config/myshell/config.yaml': '',
    '.config/myshell/config_local.YAML': 'env: { B: 2 }',
  });
  await box.myshell('build');
  fs.chmodSync(box.path('.zshrc'), 0o666);
  const files = startupFiles(box);
  const preview = await box.myshell('doctor', '--fix', '--dry-run');
  expect(preview.stdout).toContain(
    'would mend: bash in a terminal goes round in circles through ~/.bash_profile and ~/.bashrc',
  );
  expect([preview.exitCode, startupFiles(box)]).toEqual([1, files]);

  const fixed = await box.myshell('doctor', '--fix');
  expect(fixed).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('"myshell undo"') });
  expect(fixed.stderr).toContain('myshell config set shell true');
  expect(await startAll(box)).toEqual(ALL_WELL);
  expect(await findings(box)).toEqual([]);

  await box.myshell('undo');
  expect(startupFiles(box)).toEqual(files);
  expect(fs.statSync(box.path('.zshrc')).mode & 0o777).toBe(0o666);
  expect(box.exists('.config/myshell/config_local.YAML')).toBe(true);
});

test('setup and doctor name the features in use that bash is too old for', async () => {
  const box = new Sandbox();
  box.config('hooks: { command: [my_log] }\nprompt: false\n');
  fs.rmSync(box.path(box.bin, 'bash'), { force: true });
  box.program(
    'bash',
    '[ "$1" != --version ] || exec echo "GNU bash, version 3.2.57(1)-release"\nexec /bin/bash "$@"',
  );
  const problem = 'hooks.command needs bash 4.4, and does nothing in this bash 3.2.';
  expect((await box.myshell('setup', '--no-check', '--shell', 'bash')).stderr).toBe(`myshell: ${problem}`);
  expect(await findings(box)).toMatchObject([{ check: 'versions', problem }]);

  const myshell = { shell: ['timer.sh'], hooks: { command: ['timer_start'] } };
  box.write(
    'timer/package.json',
    JSON.stringify({ name: 'myshell-plugin-timer', version: '1.0.0', myshell }),
  );
  box.write('timer/timer.sh', 'timer_start() { :; }\n');
  await box.myshell('plugins', 'link', box.path('timer'));
  expect((await findings(box)).map((finding) => finding.problem)).toContain(
    'hooks.command of the plugin timer needs bash 4.4, and does nothing in this bash 3.2.',
  );
});

const asRoot = process.getuid() === 0 ? test : test.skip;

asRoot("as root, it starts no shell in another user's home", async () => {
  const box = homeWith({ '.bashrc': ': >~/ran\n' });
  fs.chownSync(box.home, 65534, 65534);
  expect((await box.myshell('doctor', '--fix')).stderr).toContain('belongs to another user');
  expect(fs.readdirSync(box.home)).toEqual(['.bashrc']);
});

import * as fs from 'node:fs';
import { checkPlugins, checkPrograms } from '../../src/inspect/doctor/tools.js';
import { Sandbox } from '../support/sandbox.js';

const RUNTIME = '.local/share/myshell/runtime';

// Which programs this machine has is no part of these tests.
const findings = async (box) =>
  (await box.json('doctor')).filter(({ check }) => !/programs|clashes/.test(check));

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
  box.write('.bashrc', '\\. ~/.local/share/myshell/load/tool.bash 2>/dev/null || eval "$(tool --new)"\n');
  await box.setup();
  expect((await box.json('doctor')).map(({ problem }) => problem)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^The module gone is left out of bash/),
      '~/.bashrc:1 was edited, but the module tool still runs "tool".',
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

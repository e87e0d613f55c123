// Modules of the init that a recording from a clean shell once got wrong.
import * as fs from 'node:fs';
import { eventually } from '@myshell/test/eventually';
import { BIN, SHELLS } from '@myshell/test/sandbox';
import { home, interactive, printed } from '@myshell/test/shells';
import { mountTest, withSmallDisk } from '@myshell/test/small-disk';
import { Terminal } from '@myshell/test/terminal';

const DATA = '.local/share/myshell';
const filesIn = (box, folder) =>
  fs
    .readdirSync(box.path(folder), { recursive: true })
    .map((file) => box.path(folder, file))
    .filter((file) => fs.statSync(file).isFile());

test('limits, binary modules, a growing folder and the terminal are as by hand', async () => {
  const files = {
    limits: 'export LANG=C.UTF-8; ulimit -Sn 777; [ -z "$ZSH_VERSION" ] || zmodload zsh/mathfunc',
    loop: 'for part in ~/.config/myshell/rc.d/*.sh; do . "$part"; done',
    'rc.d/one.sh': 'PARTS=one',
    terminal: 'export GPG_TTY=`tty` OTHER_TTY=$(/usr/bin/tty)',
  };
  const box = await home({
    config: 'modules: [{ file: limits }, { file: loop }, { file: terminal }]',
    files,
  });
  box.config('PARTS="$PARTS two"', 'rc.d/two.sh');
  await interactive(box, 'bash', ':');
  for (const shell of SHELLS) {
    const terminal = await Terminal.open(box, shell, { env: { LANG: 'C' } });
    expect(await terminal.run('ulimit -Sn; echo $PARTS $LANG')).toBe('777\none two C.UTF-8');
    expect(await terminal.run('echo $GPG_TTY $OTHER_TTY $(tty)')).toMatch(/^(\/dev\/\S+) \1 \1$/);
    if (shell === 'zsh') expect(await terminal.run('echo $((sqrt(4)))')).toBe('2.');
  }
});

test('a tool that prints nothing where it leads PATH, as Homebrew does, comes to the front', async () => {
  const box = await home();
  const shellenv =
    'case $PATH in "$HOME/brew/bin":*) ;; *) echo "export PATH=$HOME/brew/bin:\\$PATH" ;; esac';
  box.write('brew/bin/brew', `#!/bin/sh\n${shellenv}\n`, 0o755);
  await box.myshell('modules', 'add', 'brew shellenv', {
    env: { PATH: `${box.path('brew/bin')}:${box.env.PATH}` },
  });
  for (const shell of SHELLS)
    expect(await interactive(box, shell, 'echo ${PATH%%:*}')).toEqual(printed(box.path('brew/bin')));
});

test('a completion that a plugin of oh-my-zsh generates outlives a refresh, after an early compinit', async () => {
  const plugin = `if [[ ! -f $ZSH_CACHE_DIR/completions/_kube ]]; then
  typeset -gA _comps; autoload -Uz _kube; _comps[kube]=_kube
fi
print -l '#compdef kube' 'compadd pods' >|$ZSH_CACHE_DIR/completions/_kube`;
  const box = await home({
    config: 'modules: [{ file: omz/plugins/kube }]',
    files: { 'omz/oh-my-zsh.sh': '', 'omz/plugins/kube/kube.plugin.zsh': plugin },
    before: '[ -z "$ZSH_VERSION" ] || { autoload -Uz compinit; compinit -u; }',
  });
  await box.myshell('modules', 'refresh');
  const terminal = await Terminal.open(box, 'zsh');
  terminal.type('kube p\t');
  await terminal.waitFor(/kube pods$/);
});

test("a module that completes the aliases before it, as bash-it's does, sees the user's", async () => {
  const box = await home({
    config: 'modules: [{ file: aliases.completion.bash }]',
    files: {
      'aliases.completion.bash': `for name in $(alias -p | sed 's/^alias //; s/=.*//'); do complete -W known "$name"; done`,
    },
    before: 'alias mine=ls',
  });
  expect(await interactive(box, 'bash', 'complete -p mine')).toEqual(printed("complete -W 'known' mine"));
});

test('another version of bash sources the module', async () => {
  const code = 'MADE_BY=$BASH_VERSION';
  const box = await home({
    config: 'modules: [{ file: m.bash }]',
    files: { 'm.bash': code },
    before: 'BASH_VERSION=3.2.57',
  });
  expect(await interactive(box, 'bash', 'echo $MADE_BY')).toEqual(printed('3.2.57'));
});

test('a module is recorded again for a variable that it reads, or an empty file, and for nothing else', async () => {
  const config = (env) => `env: { ${env} }\nmodules: [{ file: m.bash }]`;
  const box = await home({
    config: config('USED: a'),
    files: { 'm.bash': 'echo >>~/runs; V=$USED; f() { echo $V; }' },
  });
  box.write('runs', '');
  box.config(config('USED: a, OTHER: b'));
  expect(await interactive(box, 'bash', 'f')).toEqual(printed('a'));
  expect(box.read('runs')).toBe('');
  box.config(config('USED: c'));
  expect(await interactive(box, 'bash', 'f')).toEqual(printed('c'));

  for (const file of filesIn(box, DATA).filter((one) => /-functions\.bash$/.test(one))) box.write(file, '');
  await box.myshell('build');
  expect(await interactive(box, 'bash', 'f')).toEqual(printed('c'));
});

mountTest('a recording that the temporary folder had no room for is tried again', async () => {
  const box = await home();
  box.config('V=set', 'm.bash');
  box.config('modules: [{ file: m.bash }]');
  const { stderr } = await withSmallDisk(box, '16k', `TMPDIR=$PWD/disk node ${BIN} build`);
  expect(stderr).toMatch(/The module m is left out: .*The next shell tries again/);
  expect(await interactive(box, 'bash', 'echo $V')).toEqual(printed('set'));
});

test.each(['SIGINT', 'SIGTERM'])('%s during a recording leaves no recorder and no folder', async (signal) => {
  const box = await home();
  box.config('echo $$ >~/started; sleep 600', 'm.bash');
  box.config('modules: [{ file: m.bash }]');
  fs.mkdirSync(box.path('tmp'));
  const build = box.myshell('build', { env: { TMPDIR: box.path('tmp') } });
  await eventually(() => expect(box.read('started')).toMatch(/\d\n/));
  build.kill(signal);
  await build;
  expect(fs.readdirSync(box.path('tmp'))).toEqual([]);
  await eventually(async () =>
    expect((await box.run('ps', ['-o', 'stat=', '-p', box.read('started').trim()])).stdout).toMatch(
      /^(Z.*)?$/,
    ),
  );
});

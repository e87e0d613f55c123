// adopt on whole frameworks, and on set-ups that are split into files. The frameworks are small stand-ins.
import * as fs from 'node:fs';
import { eventually } from '../support/eventually.js';
import { Terminal } from '../support/terminal.js';
import { homeWith, MANAGER_LINES, newShell, testTiming } from './tools.js';

const OH_MY_ZSH = {
  'oh-my-zsh.sh': `echo run >|~/runs
ZSH_CACHE_DIR=$ZSH/cache KERNEL=$(uname)
source $ZSH/tools/check_for_upgrade.sh
for plugin ($plugins) fpath=($ZSH/plugins/$plugin $fpath)
autoload -Uz compinit; compinit -u -d $ZSH_CACHE_DIR/dump
for plugin ($plugins) source $ZSH/plugins/$plugin/$plugin.plugin.zsh
for file ($ZSH/custom/*.zsh(N)) source $file
source $ZSH/themes/$ZSH_THEME.zsh-theme`,
  'tools/check_for_upgrade.sh': `() {
  local mode; zstyle -s :omz:update mode mode
  [[ $mode != disabled ]] || return 0
  [[ $(<$ZSH_CACHE_DIR/.zsh-update) != LAST_EPOCH=0 ]] || echo 'Time to update'
}`,
  'cache/.zsh-update': 'LAST_EPOCH=999999\n',
  '.git/HEAD': '',
  'custom/README': '',
  'plugins/first/first.plugin.zsh': "alias first='echo first'",
  'plugins/first/_tool': '#compdef tool\ncompadd completed',
  'plugins/second/second.plugin.zsh': "alias second='echo second'",
  'themes/plain.zsh-theme': "PROMPT='plain> '",
  'themes/fancy.zsh-theme': "PROMPT='fancy> '",
};

function furnish(box, folder, files) {
  for (const [file, text] of Object.entries(files)) box.write(`${folder}/${file}`, `${text.trimEnd()}\n`);
}

const adopt = async (box) => {
  const adopted = await box.json('adopt', '--apply', { timeout: 200_000 });
  expect(adopted).toMatchObject({ applied: true, rolledBack: [] });
  return adopted;
};

const ran = (stdout) => ({ stdout, stderr: '', ran: true });
const replayed = (stdout) => ({ stdout, stderr: '', ran: false });

test('oh-my-zsh is replayed whole, still checks for updates, and follows its plugins, theme and custom/', async () => {
  const box = homeWith(
    'zsh',
    'ZSH=~/.oh-my-zsh\nZSH_THEME=plain\nplugins=(first)\nsource $ZSH/oh-my-zsh.sh\n',
  );
  furnish(box, '.oh-my-zsh', OH_MY_ZSH);
  expect((await adopt(box)).modules).toMatchObject([{ name: 'oh-my-zsh' }]);

  box.write('runs', '');
  box.write('.oh-my-zsh/cache/.zsh-update', 'LAST_EPOCH=0\n');
  const terminal = await Terminal.open(box, 'zsh');
  terminal.type('tool \t');
  await terminal.waitFor('Time to update\nplain> tool completed');
  expect(box.read('runs')).toBe('');
  box.write('.oh-my-zsh/cache/.zsh-update', 'LAST_EPOCH=999999\n');

  box.write('.oh-my-zsh/custom/mine.zsh', 'MINE=custom');
  expect(await newShell(box, 'zsh', 'echo $MINE')).toEqual(ran('custom'));
  box.write('.zshrc', box.read('.zshrc').replace('(first)', '(first second)').replace('plain', 'fancy'));
  const script = 'second; echo $MINE $PROMPT';
  expect(await newShell(box, 'zsh', script)).toEqual(ran('second\ncustom fancy> '));
  const renewed = () => fs.statSync(box.path('.local/share/myshell/load/oh-my-zsh.zsh')).mtimeMs;
  const before = renewed();
  await Terminal.open(box, 'zsh');
  await eventually(() => expect(renewed()).not.toBe(before), 60_000);
  expect(await newShell(box, 'zsh', script)).toEqual(replayed('second\ncustom fancy> '));
}, 240_000);

test('a loop, a function that sources files and a plain compinit are each adopted', async () => {
  const rc = `for file in ~/rc.d/*.zsh; do source $file; done
load_all() { for file in $1/**/*(.N); do . $file; done }
load_all ~/settings
autoload -Uz compinit
compinit -u
`;
  const box = homeWith('zsh', rc);
  box.write('rc.d/vm.zsh', MANAGER_LINES);
  box.write('settings/deep/kernel', 'KERNEL=$(uname | tr -cd "")found');
  expect((await adopt(box)).modules.map(({ name }) => name)).toEqual(['rc.d', 'load_all', 'compinit']);
  const script = 'echo $KERNEL $_comps[ls] $ONE $TWO';
  expect(await newShell(box, 'zsh', script)).toEqual(replayed('found _ls'));

  box.write('rc.d/one.zsh', 'ONE=1');
  box.write('settings/deep/two', 'TWO=2');
  expect(await newShell(box, 'zsh', script)).toEqual(ran('found _ls 1 2'));
}, 240_000);

testTiming('bash')(
  'in a file that cannot be replayed whole, the slow lines are adopted, and a secret stays private',
  async () => {
    const profile = `echo Welcome\n${MANAGER_LINES}. ~/secrets\n. /usr/share/bash-completion/bash_completion\n`;
    const box = homeWith('bash', '. ~/.profile\n');
    box.write('dotfiles/profile', profile);
    fs.symlinkSync('dotfiles/profile', box.path('.profile'));
    box.write('secrets', 'export TOKEN=$(echo hunter2)', 0o600);
    // With a fork, bash-completion counts as slow whatever the clock says.
    box.write('.bash_completion', ': "$(:)"');
    const { modules } = await adopt(box);
    expect(modules.map(({ file, line }) => `${file}:${line}`)).toEqual(
      [3, 4, 5].map((line) => `${box.path('.profile')}:${line}`),
    );
    expect([box.read('.bashrc'), fs.readlinkSync(box.path('.profile'))]).toEqual([
      '. ~/.profile\n',
      'dotfiles/profile',
    ]);
    expect(await newShell(box, 'bash', 'echo $TOKEN')).toEqual(replayed('Welcome\nhunter2'));
    const terminal = await Terminal.open(box, 'bash');
    terminal.type('kill -HU\t');
    await terminal.waitFor(/kill -HUP$/);

    expect((await box.json('doctor')).filter(({ check }) => check === 'modules')).toEqual([]);

    const holders = (await box.run('grep', ['-rl', 'hunter2', '.config', '.local'])).stdout.split('\n');
    expect(holders.filter((file) => !file.startsWith('.local/share/myshell/'))).toEqual([]);
    expect(fs.statSync(box.path('.local/share/myshell')).mode & 0o777).toBe(0o700);

    // sh reads this file too, and would end at a missing one.
    fs.rmSync(box.path('.local/share/myshell'), { recursive: true });
    box.write(
      '.only-vm',
      box.read('.profile').split('\n').slice(1, 3).join('\n').replace('vm.sh"; }', 'default.sh"; }'),
    );
    box.write('tools/vm/default.sh', 'echo sourced');
    expect((await box.run('dash', ['-c', '. ~/.only-vm'])).stdout).toBe('sourced');
    await box.myshell('adopt', '--undo');
    expect(box.read('dotfiles/profile')).toBe(profile);
  },
  240_000,
);

testTiming('bash')(
  'kill -9 during the proof leaves every file as it was',
  async () => {
    // The probe goes on to a prompt only for the proof.
    const rc = `${MANAGER_LINES}PROMPT_COMMAND='[[ -z $_myshell_lines ]] || { : >~/proving; sleep 600; }'\n`;
    const box = homeWith('bash', rc);
    const adopting = box.myshell('adopt', '--apply', { timeout: 200_000 });
    await eventually(() => expect(box.exists('proving')).toBe(true), 200_000);
    adopting.kill('SIGKILL');
    await adopting;
    expect([box.read('.bashrc'), box.exists('.config/myshell/config.yaml')]).toEqual([rc, false]);
  },
  240_000,
);

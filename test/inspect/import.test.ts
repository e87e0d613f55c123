// import on small frameworks of our own, laid out as oh-my-zsh and bash-it are.
import { statSync, symlinkSync } from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';
import { CONFIG, interactive, printed } from '@myshell/test/shells';
import * as yaml from 'yaml';
import { testTiming } from './tools.js';

const OH_MY_ZSH = {
  'oh-my-zsh.sh': `: \${ZSH_CUSTOM:=$ZSH/custom}
for file in $ZSH/lib/*.zsh; do source $file; done
for name in $plugins; do source $ZSH/plugins/$name/$name.plugin.zsh; done
for file in $ZSH_CUSTOM/*.zsh(N); do source $file; done
source $ZSH/themes/$ZSH_THEME.zsh-theme; unset file name`,
  'lib/cli.zsh': 'omz() { :; }',
  'lib/clipboard.zsh': 'clipcopy() { echo copied; }',
  'lib/history.zsh':
    '[ -z "$HISTFILE" ] && HISTFILE=~/.zsh_history\n(( SAVEHIST >= 10000 )) || SAVEHIST=10000',
  'lib/misc.zsh': 'export PAGER=less',
  'plugins/vcs/vcs.plugin.zsh': 'alias st="echo $VCS_STYLE status" lg="echo log"',
  'themes/plain.zsh-theme': "PROMPT='plain> '",
  'custom/mine.zsh': "alias one='echo 1'\nalias two='echo 2'\nsetopt autocd\n",
};
const ZSHRC = `export ZSH=~/.oh-my-zsh
ZSH_THEME=plain
VCS_STYLE=short
[[ -n $ZSH_VERSION ]] && HISTFILE=~/kept SAVEHIST=500000
plugins=(
  vcs
)
source $ZSH/oh-my-zsh.sh

# Mine, not the plugin's
alias lg='echo "my log"'
export PAGER=most
export TOOLS="$HOME/my tools" API_TOKEN=hunter2
export PATH="$TOOLS/bin:$PATH"
export STARTED=$(echo now)
greet() { echo "hello $1"; }
shout() { print \${(U)1}; }
`;

function homeWith(files) {
  const box = new Sandbox();
  for (const [file, text] of Object.entries(files)) box.write(file, text);
  return box;
}

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));

test('oh-my-zsh becomes config, which reaches bash, and is taken back around later edits', async () => {
  const box = homeWith({
    ...under('.oh-my-zsh', OH_MY_ZSH),
    '.zshrc': ZSHRC,
    '.zsh_history': ': 1:0;ls | clipcopy\n',
  });
  await box.setup();
  const [rc, config] = [box.read('.zshrc'), box.read(`${CONFIG}/config.yaml`)];

  const imported = await box.json('import', '--shell', 'zsh', '--apply');
  expect(yaml.parse(box.read(`${CONFIG}/config.yaml`))).toMatchObject({
    modules: [
      { file: 'modules/oh-my-zsh-settings.zsh' },
      'omz:lib/clipboard',
      'omz:lib/history',
      'omz:lib/misc',
      'omz:vcs',
      'omz:themes/plain',
    ],
    aliases: { one: 'echo 1', two: 'echo 2', lg: 'echo "my log"' },
    env: { TOOLS: '~/my tools' },
    path: ['$TOOLS/bin'],
  });
  expect(box.read(`${CONFIG}/config.yaml`)).toContain("  # Mine, not the plugin's\n  lg:");
  expect(box.read(`${CONFIG}/config_local.yaml`)).toBe('env:\n  API_TOKEN: hunter2\n');
  expect(statSync(box.path(CONFIG, 'config_local.yaml')).mode & 0o777).toBe(0o600);
  expect(JSON.stringify(imported)).not.toContain('hunter2');
  expect(imported.left.map(({ text, why }) => `${text}: ${why}`)).toEqual([
    'export PAGER=most: the variable PAGER would not be the same',
    'export STARTED=$(echo now): its value is worked out at each start',
  ]);
  expect(imported.differences).toContainEqual({ trait: 'function omz', change: 'gone', inner: false });
  expect(box.read('.zshrc')).not.toMatch(/oh-my-zsh\.sh|plugins=|alias|greet/);

  const script = 'st; lg; two; shout a; echo $PAGER ${HISTFILE:t} $SAVEHIST $options[autocd] $PROMPT';
  expect(await interactive(box, 'zsh', script)).toEqual(
    printed('short status\nmy log\n2\nA\nmost kept 500000 on plain> '),
  );
  expect(
    await interactive(box, 'bash', 'one; greet bash; echo ${PATH%%:*}; type -t shout || echo none'),
  ).toEqual(printed(`1\nhello bash\n${box.path('my tools/bin')}\nnone`));

  await box.myshell('config', 'set', 'aliases.later', 'ls');
  box.write('.zshrc', `${box.read('.zshrc')}alias added=1\n`);
  expect(await box.myshell('import', '--undo')).toMatchObject({ exitCode: 0, stderr: '' });
  expect(box.read('.zshrc')).toBe(`${rc}alias added=1\n`);
  expect(yaml.parse(box.read(`${CONFIG}/config.yaml`))).toEqual({
    ...yaml.parse(config),
    aliases: { later: 'ls' },
  });
  expect(box.exists(`${CONFIG}/functions/from-zshrc.sh`)).toBe(false);
});

testTiming('bash')(
  "bash-it's enabled parts and known tools become names, and nothing changes without --apply",
  async () => {
    const box = homeWith({
      ...under('.bash_it', {
        'bash_it.sh':
          ': "${BASH_IT_CUSTOM:=$BASH_IT/custom}"\nfor part in "$BASH_IT"/enabled/*; do . "$part"; done; unset part',
        'plugins/available/base.plugin.bash': 'ips() { echo ips; }',
        'aliases/available/general.aliases.bash': "alias c='echo clear'",
        'enabled/.keep': '',
      }),
      '.bash_aliases': "alias up='cd ..'\n",
      '.bashrc': [
        'export BASH_IT=~/.bash_it',
        'source "$BASH_IT"/bash_it.sh',
        'if [ -f ~/.bash_aliases ]; then\n  . ~/.bash_aliases\nfi',
        'eval "$(zoxide init bash)"',
        'export HISTSIZE=9999\n',
      ].join('\n'),
    });
    symlinkSync(
      '../aliases/available/general.aliases.bash',
      box.path('.bash_it/enabled/750---general.aliases.bash'),
    );
    symlinkSync('../plugins/available/base.plugin.bash', box.path('.bash_it/enabled/250---base.plugin.bash'));
    const rc = box.read('.bashrc');

    expect(await box.json('import', '--shell', 'bash')).toMatchObject({
      applied: false,
      framework: 'bash-it',
      modules: ['bash-it:base', 'bash-it:aliases/general', 'zoxide'],
      aliases: ['up'],
      unread: [box.path('.bash_aliases')],
      left: [{ line: 7, why: 'HISTSIZE belongs to this shell' }],
    });
    expect(box.read('.bashrc')).toBe(rc);
    expect(box.exists(CONFIG)).toBe(false);
  },
);

test('a framework that is loaded under a condition is refused, and so is an undo of nothing', async () => {
  const box = homeWith({
    ...under('.oh-my-zsh', OH_MY_ZSH),
    '.zshrc': 'ZSH=~/.oh-my-zsh ZSH_THEME=plain\n[[ $TERM == dumb ]] || source $ZSH/oh-my-zsh.sh\n',
  });
  expect(await box.myshell('import', '--shell', 'zsh', '--apply')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('~/.zshrc:2 does more than load it'),
  });
  expect((await box.myshell('import', '--undo')).stderr).toContain('There is no import to undo.');
});

testTiming('bash')(
  'files that a loop sources are edited where they lie, and get their bytes back',
  async () => {
    const files = {
      '.bashrc': [
        '[ -n "$PS1" ] && source ~/.bash_start',
        'if [[ -n $ZSH_VERSION ]]; then return; fi',
        'if [[ $HOSTNAME != nowhere ]]; then . ~/.host_aliases; fi',
        '. ~/.tool/tool.sh\n',
      ].join('\n'),
      '.bash_start': [
        'for file in ~/.{exports,aliases,aliases.local,prompt,absent}; do',
        '  [ -r "$file" ] && source "$file"',
        'done\n',
      ].join('\n'),
      '.exports': 'export EDITOR=vim\nexport GPG_TTY=$(tty)\n',
      '.aliases': "# Mine\n\nalias d='echo d'\n\nalias say='echo said'\nup() { echo up; }\n",
      '.aliases.local': "alias here='echo here'\n",
      '.host_aliases': "alias host='echo host'\n",
      '.prompt': "PS1='^d> '\nhello() { say hello; }\n",
      '.tool/tool.sh': '. ~/.tool/aliases.sh\n',
      '.tool/aliases.sh': "alias theirs='echo theirs'\n",
    };
    const box = homeWith(files);
    expect((await box.myshell('import', '--shell', 'bash', '--apply')).stderr).toContain(
      '"myshell setup" first',
    );
    await box.setup();
    const texts = () => Object.fromEntries(Object.keys(files).map((file) => [file, box.read(file)]));
    const before = texts();

    expect(await box.json('import', '--shell', 'bash', '--apply')).toMatchObject({
      aliases: ['d'],
      env: ['EDITOR'],
      functions: ['up'],
      differences: [],
    });
    expect(texts()).toMatchObject({
      '.exports': 'export GPG_TTY=$(tty)\n',
      '.aliases': "# Mine\n\nalias say='echo said'\n",
      '.tool/aliases.sh': files['.tool/aliases.sh'],
    });
    expect(await interactive(box, 'zsh', 'd; up; echo $EDITOR')).toEqual(printed('d\nup\nvim'));

    await box.myshell('import', '--undo');
    expect(texts()).toEqual(before);
  },
);

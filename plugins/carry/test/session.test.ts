import * as fs from 'node:fs';
import { eventually } from '@myshell/test/eventually';
import { SHELLS } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { Terminal } from '@myshell/test/terminal';
import { atPrompt, client, enter, furnish, leftBy, login, onServer, SETUP } from './hosts.js';

const HERE = '[root@';

const MINE = {
  '.vimrc': 'set tabstop=3\nsource ~/.vim/more.vim\ncolorscheme mine',
  '.vim/more.vim': 'set textwidth=33',
  '.vim/colors/mine.vim': 'let g:colors_name = "mine"',
  '.config/nvim/init.lua': 'require("mine")',
  '.config/nvim/lua/mine.lua': 'vim.o.tabstop = 5',
  '.inputrc': '"\\C-xm": "echo my-key"',
  '.gitconfig': '[user]\nname = Me\nsigningkey = ABC\n[credential]\nhelper = store',
  '.config/git/ignore': '*.mine',
  '.tmux.conf': 'set -g status off\nset -g @both mine',
  '.screenrc': 'startup_message off\nsetenv BOTH mine',
  '.lesskey': 'x quit A\n#env\nLESS = -Psmy-prompt',
};

const THEIRS = {
  '.vimrc': 'set tabstop=7 shiftwidth=7',
  '.config/nvim/init.vim': 'set tabstop=7 shiftwidth=6',
  '.inputrc': '"\\C-xt": " their-key"',
  '.gitconfig': '[user]\nname = Them\nemail = them@example.org',
  '.tmux.conf': 'set -g @both theirs\nset -g @theirs yes',
  '.screenrc': 'setenv BOTH theirs\nsetenv THEIRS yes',
  '.lesskey': 'x quit B\nz quit C',
};

describeSsh('a session', () => {
  let sshd, box;
  beforeAll(async () => {
    const users = { bash: {}, zsh: { shell: 'zsh' }, ann: {}, old: {}, sam: {} };
    sshd = await Sshd.start({ users });
    for (const user of Object.values(sshd.users)) {
      furnish(user);
      for (const [name, text] of Object.entries(THEIRS)) user.write(name, `${text}\n`);
      // Their sockets go with the server.
      fs.appendFileSync(user.path('.bashrc'), `\nexport TMUX_TMPDIR=${user.mkdir('s')} SCREENDIR=~/s/screen`);
    }
    const files = [
      '~/.vimrc',
      '.vim',
      '.config/nvim',
      '.inputrc',
      '.gitconfig',
      '.config/git',
      '.tmux.conf',
      '.screenrc',
      '.lesskey',
    ];
    box = await client(sshd, {
      ...SETUP,
      config: `${SETUP.config}\nplugins: { carry: { files: ${JSON.stringify(files)} } }`,
    });
    for (const [name, text] of Object.entries(MINE)) box.write(name, `${text}\n`);
  });

  const gone = (user) => eventually(() => expect(leftBy(user)).toEqual([]));

  /** Types a line into whatever has the terminal, and waits for what it prints. */
  async function says(terminal, line, expected) {
    terminal.type(`clear; ${line}\r`);
    await terminal.waitFor(new RegExp(`^${expected}$`, 'm'));
  }

  test.each(SHELLS)(
    "in %s, programs use the files on top of the account's own, which stay as they are",
    async (shell) => {
      const user = sshd.users[shell];
      const terminal = await login(box, 'bash', `myssh ${shell}@server`, `[${shell}@prod]`);
      const settings = `-i NONE -c 'call writefile([&ts . &sw . &tw . get(g:, "colors_name", "")], "seen", "a")' -c q`;
      await terminal.run(`vim ${settings}; nvim --headless ${settings}`);
      expect(user.read('seen')).toBe('3733mine\n560\n');
      await terminal.run('git init -q r; git -C r config core.abbrev 9; git config --global core.abbrev 5');
      const git =
        'git config --global user.name; git config user.email; git -C r config core.abbrev; git -C r check-ignore a.mine';
      expect(await terminal.run(`${git}; grep -rlE 'ABC|= "?store' $MYSHELL_CARRIED`)).toBe(
        'Me\nthem@example.org\n9\na.mine',
      );
      for (const [key, status] of [
        ['x', 65],
        ['z', 67],
      ]) {
        terminal.type('less .vimrc\r');
        await terminal.waitFor('my-prompt');
        terminal.type(key);
        await terminal.waitFor(`exit:${status}`);
      }
      if (shell === 'zsh') await enter(terminal, 'bash', '[zsh@prod]');
      terminal.type('\x18m\x18t\r');
      await terminal.waitFor(/^my-key their-key$/m);
      for (const [name, text] of Object.entries(THEIRS)) expect(user.read(name)).toBe(`${text}\n`);
      terminal.process.destroy();
      await gone(user);
    },
  );

  test('an edit of a carried file comes with the next login, and an old git finds the config too', async () => {
    const { old } = sshd.users;
    old.write(
      'bin/git',
      '#!/bin/sh\n[ "$1" != --version ] || exec echo git version 2.25.1\nexec env -u GIT_CONFIG_GLOBAL /usr/bin/git "$@"',
      0o755,
    );
    const run = async () =>
      (await box.script('zsh', "myssh --run old@server 'PATH=~/bin:$PATH; git config alias.st'")).stdout;
    expect(await run()).toBe('');
    fs.appendFileSync(box.path('.gitconfig'), '[alias]\nst = status\n');
    expect(await run()).toBe('status');
  });

  test.each(SHELLS)(
    'shells that are started inside %s have the set-up, and scripts do not',
    async (shell) => {
      const terminal = await login(box, 'zsh', `myssh ${shell}@server`, `[${shell}@prod]`);
      const seen = 'hi; echo $order ${ZSH_NAME-bash}';
      for (const [line, expected] of [
        ['bash', 'rc common bash'],
        ['zsh', 'env rc common zsh'],
        ['exec bash -l', 'profile rc common bash'],
        ['exec zsh -l', 'env profile rc common zsh'],
      ]) {
        terminal.type(`${line}\r`);
        await says(terminal, seen, `hello\n${expected}`);
        await atPrompt(terminal, `[${shell}@prod]`);
      }
      const scripts = `bash -ic 'hi $0' a; zsh -ic 'twice b'; bash -c 'type twice' 2>&- || echo none; echo 'echo piped' | bash`;
      expect(await terminal.run(scripts)).toBe('hello a\nbb\nnone\npiped');
    },
  );

  test('tmux keeps the set-up after the login has ended, and gives it to no other login', async () => {
    const { ann } = sshd.users;
    const terminal = await login(box, 'bash', 'myssh ann@server', '[ann@prod]');
    terminal.type('tmux new -s mine\r');
    await says(
      terminal,
      'echo $(hi) $(tmux show -gv @both) $(tmux show -gv @theirs) ${TMUX:+inside}',
      'hello mine yes inside',
    );
    terminal.type('\x02d');
    await terminal.waitFor('[detached');
    await enter(terminal, 'exit', HERE);

    await enter(terminal, 'ssh ann@server', 'plain');
    terminal.type('tmux new -s other\r');
    await says(terminal, 'echo $(hi) $(git config user.name) ${TMUX:+inside}', 'theirs Them inside');
    terminal.type('exit\r');
    await terminal.waitFor('[exited]');
    // The folder has outlived the two seconds that the watcher would wait.
    await terminal.run('sleep 3');
    terminal.type('tmux attach \\; new-window\r');
    await says(terminal, 'echo $(twice a) $(git config user.name) $(tmux display -p "#I")', 'aa Me 1');
    terminal.type('tmux kill-server\r');
    await gone(ann);
  });

  test.each(SHELLS)("the folder's name stays taken while a daemon leads to it, in %s", async (shell) => {
    const user = sshd.users[shell];
    const terminal = await login(box, 'bash', `myssh ${shell}@server`, `[${shell}@prod]`);
    await terminal.run(`setsid -f sh -c 'until [ -e ~/stop ]; do sleep 0.2; done' >/dev/null 2>&1`);
    await enter(terminal, 'exit', HERE);
    const contents = () => leftBy(user).map((folder) => fs.readdirSync(user.path('t', folder)));
    await eventually(() => expect(contents()).toEqual([[]]));
    user.write('stop', '');
    await gone(user);
  });

  test('a tmux server that was running is left alone', async () => {
    await box.run('ssh', ['sam@server', 'tmux new -d']);
    const terminal = await login(box, 'bash', 'myssh sam@server', '[sam@prod]');
    terminal.type('tmux new\r');
    await says(
      terminal,
      'echo $(hi) $(git config user.name) $(tmux show -gv @both) ${TMUX:+inside}',
      'theirs Them theirs inside',
    );
    terminal.process.destroy();
    await gone(sshd.users.sam);
  });

  test('screen has the set-up in each window, also where the folder allows no programs', async () => {
    const { old } = sshd.users;
    onServer(sshd, 'mount', '--bind', '-o', 'noexec', old.path('t'), old.path('t'));
    onServer(sshd, 'sh', '-c', 'mkdir -m 777 /run/screen');
    const terminal = await login(box, 'bash', 'myssh old@server', '[old@prod]');
    terminal.type('screen\r');
    await says(terminal, 'echo $(hi) $BOTH $THEIRS $WINDOW $SHELL', 'hello mine yes 0 /usr/bin/bash');
    terminal.type('\x01d');
    await eventually(() => expect(sshd.processes().map(({ command }) => command)).not.toContain('screen'));
    await enter(terminal, 'exit', HERE);
    await enter(terminal, 'myssh old@server', '[old@prod]');
    terminal.type('screen -X screen; screen -r -p 1\r');
    await says(terminal, 'echo $(twice a) $WINDOW', 'aa 1');
    terminal.type('screen -X quit\r');
    await eventually(() =>
      expect(sshd.processes().filter(({ command }) => /^screen/i.test(command))).toEqual([]),
    );
    await enter(terminal, 'exit', HERE);
    await gone(old);
  });

  test.each(['tmux new -d', 'screen -dm'])(
    'the folder stays for a command that "%s" has left running',
    async (start) => {
      const user = sshd.users.bash;
      const job = `sh -c 'sleep 3; git config user.name >${start.slice(0, 4)}'`;
      const terminal = await Terminal.open(box, 'bash');
      await terminal.run(`myssh --run -T bash@server "${start} ${job}"`);
      await eventually(() => expect(user.read(start.slice(0, 4))).toBe('Me\n'));
    },
  );
});

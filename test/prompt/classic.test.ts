// The classic prompt with no other key set.
import { mkdirSync } from 'node:fs';
import { hostname, userInfo } from 'node:os';
import { eventually } from '@myshell/test/eventually';
import { isFrom, testFrom } from '@myshell/test/needs';
import { SHELLS } from '@myshell/test/sandbox';
import { git, home } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';
import { autoColor } from '../../src/config/colors.js';
import { repository, SIGN } from './places.js';

const HOST = hostname().replace(/\..*/, '');
const WHO = `[${userInfo().username}@${HOST}]`;

/** Types a command, and waits for this first line of the prompt. */
function promptAfter(terminal, command, expected) {
  terminal.type(`${command}\r`);
  const line = typeof expected === 'string' ? `${WHO} ${expected}` : expect.stringMatching(expected);
  return eventually(() => expect(terminal.rows().slice(-2)).toEqual([line, SIGN]));
}

describe.each(SHELLS)('%s', (shell) => {
  test('shows user, host and directory, then only the segments with something to say', async () => {
    const terminal = await Terminal.open(
      await home({ files: { hostcolor_local: '\ufeff CBMagenta \r\n' } }),
      shell,
    );
    expect(terminal.rows()).toEqual([`${WHO} ~`, SIGN]);
    expect([terminal.cellAt(`${HOST}]`).getFgColor(), terminal.cellAt('~').getFgColor()]).toEqual([
      5,
      SIGN === '#' ? 1 : 4,
    ]);
    await promptAfter(terminal, '(exit 7)', '~ exit:7');
    await promptAfter(terminal, 'sleep 60 &', '~ jobs:1');
    await promptAfter(terminal, 'kill %1; wait; jobs; cd /', '/');
  });

  testFrom(shell, '5.0')('shows how long a slow command took', async () => {
    await promptAfter(await Terminal.open(await home(), shell), 'sleep 2', /~ \d+\.\ds$/);
  });

  test('prompt.segments chooses and orders', async () => {
    const box = await home({ config: 'prompt: { segments: [ssh, status, env] }' });
    const terminal = await Terminal.open(box, shell, { env: { SSH_CONNECTION: '::1 1 ::1 22' } });
    await promptAfter(terminal, 'CONDA_DEFAULT_ENV=/envs/lab; false', '~ ssh exit:1 (lab)');
  });

  test('reads git from its files, with git itself hanging', async () => {
    const box = await home({ config: 'prompt: { segments: [git] }' });
    await repository(box);
    box.program('git', 'sleep 100');
    const terminal = await Terminal.open(box, shell);
    await terminal.run(
      `g() { /usr/bin/git -c user.name=t -c user.email=t@example.org "$@" >/dev/null 2>&1; }`,
    );
    await promptAfter(terminal, 'cd repo/sub', '~/repo/sub main');
    await promptAfter(terminal, 'g checkout -b a/b; echo 2 >file; g commit -am 2', '~/repo/sub a/b');
    await promptAfter(
      terminal,
      'g checkout main; echo 3 >file; g commit -am 3; g merge a/b',
      '~/repo/sub main|merge',
    );
    await promptAfter(terminal, 'g merge --abort; g rebase a/b', '~/repo/sub main|rebase');
    await promptAfter(terminal, 'g rebase --abort; g checkout --detach', / [\da-f]{7}\|detached$/);
    await promptAfter(terminal, 'g worktree add ~/tree a/b; cd ~/tree/sub', '~/tree/sub a/b');
    await promptAfter(terminal, 'mkdir ~/new; cd ~/new', '~/new');
    await promptAfter(terminal, 'g init -b fresh', '~/new fresh');
    await promptAfter(terminal, 'rm -rf .git', '~/new');
  });

  test('the first prompt knows all that later ones do', async () => {
    const box = await home({ after: 'false' });
    const files = {
      'plain/.git/HEAD': 'ref: refs/heads/a/b\n',
      'plain/sub/file': '',
      'merging/.git/HEAD': 'ref: refs/heads/main\n',
      'merging/.git/MERGE_HEAD': '',
      'detached/.git/HEAD': `${'1234567'.repeat(5)}\n`,
      'tree/.git': 'gitdir: ../plain/.git\n',
      'dos/.git/HEAD': 'ref: refs/heads/main\r\n',
      'hollow/.git/config': '',
    };
    for (const [file, content] of Object.entries(files)) box.write(file, content);
    const places = [
      ['plain/sub', ' a/b'],
      ['merging', ' main|merge'],
      ['detached', ' 1234567|detached'],
      ['tree', ' a/b'],
      ['dos', ' main'],
      ['hollow', ''],
      ['hollow', ' a/b', { GIT_DIR: '../plain/.git' }],
      ['plain', ' a/b (lab)', { CONDA_DEFAULT_ENV: 'lab' }],
    ];
    for (const [dir, segments, env] of places) {
      const terminal = await Terminal.open(box, shell, { cwd: box.path(dir), env });
      // zsh forgets the status of its rc file.
      expect(terminal.rows()).toEqual([
        `${WHO} ~/${dir}${segments}${shell === 'bash' ? ' exit:1' : ''}`,
        SIGN,
      ]);
      await promptAfter(terminal, '(exit 2)', `~/${dir}${segments} exit:2`);
    }
  });

  test('shows no stash or signal name, also beside a segment that it does not list', async () => {
    const box = await home({ config: 'segments: { ticket: { env: TICKET } }' });
    box.write('repo/.git/HEAD', 'ref: refs/heads/main\n');
    box.write('repo/.git/logs/refs/stash', 'one\n');
    await promptAfter(await Terminal.open(box, shell), 'cd repo; (exit 130)', '~/repo main exit:130');
  });

  test('typing past the edge and recalling history overwrites nothing', async () => {
    const terminal = await Terminal.open(await home(), shell, { cols: 40 });
    const long = `: ${'0123456789'.repeat(5)}`;
    await promptAfter(terminal, `${long}\rfalse`, '~ exit:1');
    terminal.type('\x1b[A\x1b[A\x01X');
    const line = `${SIGN} X${long}`;
    await eventually(() =>
      expect(terminal.rows().slice(-3)).toEqual([`${WHO} ~ exit:1`, line.slice(0, 40), line.slice(40)]),
    );
  });

  test('names are shown as text, and nothing in them runs', async () => {
    const name = '%F{red}$HOME$(>ran)`>ran`!!';
    const box = await home({ after: shell === 'zsh' ? 'setopt prompt_subst prompt_bang' : '' });
    await repository(box, `d/${name}\\u`);
    await git(box, `d/${name}\\u`, 'checkout', '-b', name);
    mkdirSync(box.path('e/a\x1b[31mb'), { recursive: true });
    const terminal = await Terminal.open(box, shell);
    await promptAfter(terminal, 'cd d/*', `~/d/${name}\\u ${name}`);
    await promptAfter(terminal, 'cd ~/e/*', /e\/a(\?|\^\[)\[31mb$/);
    await promptAfter(terminal, 'cd', '~');
    expect(box.exists(`d/${name}\\u/ran`)).toBe(false);
  });

  const hooks = {
    bash: [
      ['PROMPT_COMMAND=spy', ''],
      ['PROMPT_COMMAND="spy;"', ''],
      ['', 'PROMPT_COMMAND+="; spy"'],
      ['', 'PROMPT_COMMAND="spy; $PROMPT_COMMAND"'],
      ...(isFrom('bash', '5.1')
        ? [
            ['PROMPT_COMMAND=(: spy)', ''],
            ['', 'PROMPT_COMMAND+=(spy)'],
          ]
        : []),
    ],
    zsh: [
      ['precmd() { spy; }', ''],
      ['precmd_functions=(spy)', ''],
      ['', 'autoload add-zsh-hook; add-zsh-hook precmd spy'],
    ],
  };
  test.each(hooks[shell])('another hook runs once and sees the status: %s%s', async (before, after) => {
    const box = await home({ before: `spy() { echo $? >>~/seen; }; ${before}`, after });
    await promptAfter(await Terminal.open(box, shell), '(exit 5)', '~ exit:5');
    expect(box.read('seen')).toBe('0\n5\n');
  });

  test('a failed status under set -e does not end the shell', async () => {
    const terminal = await Terminal.open(await home({ before: 'set -eu' }), shell);
    await promptAfter(terminal, 'false && :', '~ exit:1');
    await promptAfter(terminal, 'cd /', '/');
  });

  test("a virtualenv's own name shows once, then goes", async () => {
    const box = await home();
    await box.run('python3', ['-m', 'venv', '--without-pip', '--prompt', 'my app', 'venv']);
    const terminal = await Terminal.open(box, shell);
    await promptAfter(terminal, '. venv/bin/activate', '~ (my app)');
    await promptAfter(terminal, 'deactivate', '~');
  });

  test.each(['dumb', undefined])('TERM=%s gets a plain prompt', async (TERM) => {
    const terminal = await Terminal.open(await home(), shell, { env: { TERM } });
    expect(terminal.rows()).toEqual([`${WHO} ~`, SIGN]);
    expect(terminal.raw).not.toContain('\x1b');
    expect(terminal.raw.endsWith(`${SIGN} `)).toBe(true);
  });

  test('`prompt: false` leaves PS1 and the hooks alone, and a reload goes both ways', async () => {
    const terminal = await Terminal.open(
      await home({ config: 'prompt: false', before: 'PS1="own> "' }),
      shell,
    );
    const hooksNow = 'echo "<${PROMPT_COMMAND-}${PS0-}${precmd_functions-}${preexec_functions-}>"';
    expect(await terminal.run(hooksNow)).toBe('<>');
    await promptAfter(terminal, 'myshell config set prompt true', /\] ~( [\d.]+s)?$/);
    await terminal.run('myshell config set prompt false');
    expect(await terminal.run(hooksNow)).toBe('<>');
    expect(terminal.rows().at(-1)).toBe('own>');
  });

  test.each(['web-1.example.org', 'db', 'größe'])(
    'the shell gives %s the same auto colour as Node',
    async (name) => {
      const terminal = await Terminal.open(await home(), shell, { env: { MYSHELL_HOST: name } });
      expect(terminal.raw).toContain(`\x1b[${autoColor(name.split('.')[0])}m`);
    },
  );

  test('colour variables are raw escapes', async () => {
    const { stdout } = await (await home()).script(shell, 'printf %s "$cred$cbwhite$creset"');
    expect(stdout).toBe('\x1b[31m\x1b[1;37m\x1b[0m');
  });
});

describe.each(SHELLS)('the dirty mark in %s', (shell) => {
  const config = 'prompt: { git: status, segments: [git, status] }';
  // bash shows the marks a prompt later. zsh redraws.
  const marks = (terminal, expected) =>
    eventually(async () => {
      if (shell === 'bash') await terminal.run(':');
      expect(terminal.rows().at(-2)).toBe(`${WHO} ${expected}`);
    });

  test('shows changed, staged, ahead and behind, and leaves $! and jobs alone', async () => {
    const box = await home({ config });
    await repository(box);
    await git(box, '.', 'clone', 'repo', 'clone');
    for (const dir of ['repo', 'clone']) await git(box, dir, 'commit', '--allow-empty', '-m', dir);
    await git(box, 'clone', 'fetch');
    const terminal = await Terminal.open(box, shell);
    const before = await terminal.run('echo $! ; cd clone');
    await marks(terminal, '~/clone main ahead:1 behind:1');
    await terminal.run('git reset -q --hard @{u}; echo >new; git add new; echo >sub/file');
    await marks(terminal, '~/clone main*+');
    expect(await terminal.run('wait; jobs; echo $! ')).toBe(before);
    await promptAfter(terminal, 'cd ../repo; false', '~/repo main exit:1');
  });

  test('runs no program that the repository names, and never makes the prompt wait', async () => {
    const box = await home({ config });
    await repository(box);
    box.write('repo/.git/info/attributes', '* filter=own');
    box.write('repo/sub/file', 'two');
    for (const key of ['core.fsmonitor', 'filter.own.clean', 'filter.own.process']) {
      await git(box, 'repo', 'config', key, `touch ${box.path('ran')} #`);
    }
    const terminal = await Terminal.open(box, shell, { cwd: box.path('repo') });
    await marks(terminal, '~/repo main*');
    expect(box.exists('ran')).toBe(false);

    box.program('git', `while [ -d ${box.home} ]; do sleep 0.1; done`);
    await promptAfter(terminal, 'hash -r; cd sub', /repo\/sub main/);
    await promptAfter(terminal, 'cd', '~');
  });
});

import * as fs from 'node:fs';
import { SHELLS } from '@myshell/test/sandbox';
import { home, interactive, printed } from '@myshell/test/shells';
import { Screen } from './screen.js';

const sent = (screen, code) =>
  [...screen.raw.matchAll(new RegExp(`\x1b\\]${code};(.*?)\x07`, 'g'))].map(([, text]) => text);

describe.each(SHELLS)('%s', (shell) => {
  test('the terminal learns the title, the folder and where each command is', async () => {
    const box = await home({ config: 'shell: true', env: { USER: 'me', MYSHELL_HOST: 'box' } });
    fs.mkdirSync(box.path('é %\x07$(x)'));
    const screen = await Screen.open(box, shell);
    expect(sent(screen, 0)).toEqual(['me@box: ~']);
    await screen.enter('cd é*; false');
    expect(sent(screen, 0).at(-1)).toBe('me@box: ~/é %?$(x)');
    expect(sent(screen, 7).at(-1)).toBe(`file://box${box.home}/%C3%A9%20%25%07%24%28x%29`);
    expect(sent(screen, 133).join(' ')).toMatch(/A B C D;1 A B$/);
    await screen.run('myshell reload');
    await screen.enter('true');
    expect(sent(screen, 133).join(' ')).toMatch(/D;\d A B C D;0 A B$/);

    for (const TERM of ['linux', 'dumb'])
      expect((await Screen.open(box, shell, { env: { TERM } })).raw).not.toContain('\x1b]');
  });

  test("the rc file's title, and a terminal's own integration, are left to work", async () => {
    const box = await home({ config: 'shell: true', before: '. ~/before', after: '. ~/after' });
    const start = (before, after = '') => (
      box.write('before', before),
      box.write('after', after),
      Screen.open(box, shell)
    );
    const inPrompt = { bash: "PS1='\\[\\e]0;mine \\W\\a\\]> '", zsh: "PS1=$'%{\\e]0;mine %1~\\a%}> '" }[
      shell
    ];
    expect(sent(await start(inPrompt), 0)).toEqual(['mine ~']);
    const hook = (name, code) =>
      `${name}() { ${code}; }; PROMPT_COMMAND=${name}; precmd_functions+=(${name})`;
    expect(sent(await start(hook('entitle', "printf '\\033]0;hooked\\007'")), 0)).toEqual(['hooked']);
    const integrated = await start('', hook('__wezterm_precmd', ':'));
    expect([...sent(integrated, 133), ...sent(integrated, 7)]).toEqual([]);
  });

  test('each part can be switched off alone, also for one host', async () => {
    const config = `prompt: false
shell: { cd: false, terminal: { title: false } }
hosts: { plain: { shell: false }, other: { shell: { colors: false } } }`;
    const box = await home({ config, before: "PS1='$ '" });
    const screen = await Screen.open(box, shell);
    expect([sent(screen, 0), sent(screen, 7).length, sent(screen, 133).at(-1)]).toEqual([[], 1, 'A']);
    expect(await screen.run('echo "<$PS1>"')).toBe('<$ >');
    const show =
      'alias .. || typeset -f ls >/dev/null && echo colors; [ "$HISTSIZE" != 50000 ] || echo history';
    const on = (MYSHELL_HOST) =>
      interactive(box, shell, `{ ${show}; } 2>/dev/null`, { env: { MYSHELL_HOST } });
    expect(await on('any')).toEqual(printed('colors\nhistory'));
    expect(await on('other')).toEqual(printed('history'));
    expect(await on('plain')).toEqual(printed(''));
  });

  test("colours come with GNU's programs and busybox's, and a folder's name enters it", async () => {
    const before = "PATH=/usr/bin:$PATH; alias ...='echo mine'; set -u";
    const box = await home({ config: 'shell: true', before });
    for (const file of ['folder/inner/a', 'b']) box.write(file, `${file}\n`);
    const screen = await Screen.open(box, shell);
    const isColored = async (line, text) => (await screen.enter(line), !screen.cellAt(text).isFgDefault());
    expect(await isColored('ls', 'folder')).toBe(true);
    expect(await isColored('echo FOUND | tr A-Z a-z | grep "fo.nd"', 'found')).toBe(true);
    expect(await isColored('diff b folder/inner/a', '< b')).toBe(true);
    expect(await isColored('ls | cat', 'folder')).toBe(false);
    expect(await screen.run('grep -c x b; echo $?')).toBe('0\n1');
    for (const name of ['ls', 'grep', 'diff']) fs.symlinkSync('/usr/bin/busybox', box.path(name));
    expect(await screen.run('(PATH=~:$PATH; ls folder; grep b b; diff b b; echo $?)')).toBe('inner\nb\n0');

    for (const line of ['folder', 'inner', '..']) await screen.enter(line);
    expect(await screen.run('pwd')).toBe(box.path('folder'));
    await screen.enter('-');
    expect(await screen.run('pwd; ...')).toBe(`${box.path('folder/inner')}\nmine`);
  });
});

test('unsetting the last part that is spelled out leaves the others on', async () => {
  const box = await home({ config: 'shell: { keymap: vi, terminal: { title: false } }\n' });
  await box.myshell('config', 'unset', 'shell.keymap');
  await box.myshell('config', 'unset', 'shell.terminal.title');
  expect(box.read('.config/myshell/config.yaml')).toBe('shell: true\n');
});

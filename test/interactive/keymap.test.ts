import { SHELLS } from '@myshell/test/sandbox';
import { home } from '@myshell/test/shells';
import { KEY, Screen } from './screen.js';

const HOME_AND_END = [
  ['\x1b[H', '\x1b[F'],
  ['\x1bOH', '\x1bOF'],
  ['\x1b[1~', '\x1b[4~'],
];

describe.each(SHELLS)('%s', (shell) => {
  test('the keys work in each terminal and keymap, whatever the editor is', async () => {
    const box = await home({ config: 'shell: true\nhosts: { vi: { shell: { keymap: vi } } }' });
    const cases = [
      { TERM: 'xterm-256color', EDITOR: 'vim' },
      { TERM: 'linux', INPUTRC: '/dev/null', LANG: 'C', DEBIAN_PREVENT_KEYBOARD_CHANGES: '1' },
      { TERM: 'screen', MYSHELL_HOST: 'vi' },
    ];
    for (const env of cases) {
      const screen = await Screen.open(box, shell, { env });
      for (const line of ['echo apple', 'true pear']) await screen.enter(line);
      for (const [start, end] of HOME_AND_END) {
        await screen.press(`: b${start}${KEY.delete}a${end}c`, 'a bc');
        await screen.press('\x15', '');
      }
      await screen.press(`a/one two${KEY.ctrlLeft}${KEY.ctrlLeft}X`, 'a/Xone two');
      await screen.press('\x1b[F\x15', '');
      await screen.press(`ec${KEY.up}`, 'echo apple');
      await screen.press('\x1b[F\x15', '');
      await (env.MYSHELL_HOST ? screen.press('abc\x1b0x', 'bc') : screen.press('bc\x01a', 'abc'));
    }
  });

  test('a key opens the line in the editor', async () => {
    const box = await home({ config: 'shell: true', env: { EDITOR: 'ed-it' } });
    box.program('ed-it', 'for file; do :; done; sed -i s/draft/final/ "$file"');
    const screen = await Screen.open(box, shell);
    screen.type('echo draft\x18\x05');
    await screen.waitFor('echo final');
  });

  test("the user's mode and keys stay, also through a reload", async () => {
    const before = {
      bash: `set -o vi; bind '"\\e[A": "mine"'; bind '"\\e[1;5D": beginning-of-line'`,
      zsh: "bindkey -v; bindkey -s '^[[A' mine; bindkey '^[[1;5D' beginning-of-line",
    }[shell];
    const box = await home({ config: 'shell: true', before, env: { EDITOR: 'vim' } });
    const screen = await Screen.open(box, shell);
    await screen.run('myshell reload');
    await screen.press(`a ${KEY.up}${KEY.ctrlLeft}X`, 'Xa mine');
    await screen.press('\x1b$x', 'Xa min');
  });

  test('a keymap that is spelled out wins over the rc file', async () => {
    const box = await home({ config: 'shell: { keymap: emacs }', after: 'set -o vi' });
    await (await Screen.open(box, shell)).press('bc\x01a', 'abc');
  });

  test('a key runs its command on the terminal, and keeps the line and the cursor', async () => {
    const keys = {
      'ctrl-g': 'echo "it\'s" $((6*7))',
      'alt-r': 'read -r word; echo got-$word',
      F5: 'cd /usr',
    };
    const box = await home({ config: JSON.stringify({ shell: true, keys }) });
    const screen = await Screen.open(box, shell);
    screen.type(`echo ac${KEY.left}\x07`);
    await screen.waitFor(/it's 42\n.*\n. echo ac$/);
    await screen.press('b', 'echo abc');
    await screen.press('\x1br', '');
    screen.type('hello\r');
    await screen.waitFor(/hello\ngot-hello\n.*\n. echo abc$/);
    screen.type('\x1b[15~');
    await screen.waitFor(/\/usr\n. echo abc$/);
    await screen.enter('');
    expect(box.read(`.${shell}_history`)).not.toMatch(/usr|word/);
  });

  test('an alias is spelled out at Space and Enter, only where a command stands', async () => {
    const aliases = { say: { run: 'echo "é"', expand: true }, plain: 'echo plain' };
    const box = await home({ config: JSON.stringify({ shell: true, aliases }) });
    const screen = await Screen.open(box, shell);
    for (const [typed, shown] of [
      ['say x', 'echo "é" x'],
      [': é; say say x', ': é; echo "é" say x'],
      [': "a; say x', ': "a; say x'],
      ['plain x', 'plain x'],
      ['\\say x', '\\say x'],
    ]) {
      await screen.press(typed, shown);
      await screen.clear();
    }
    await screen.enter('say');
    expect(box.read(`.${shell}_history`)).toMatch(/echo "é"\n$/);
    await screen.enter('true last word');
    await screen.enter('echo "<$_>"');
    expect(screen.rows()).toContain('<word>');
    screen.type('\x12last w\x05');
    await screen.press('s', 'true last words');
  });
});

test('what .inputrc sets stays', async () => {
  const box = await home({ config: 'shell: true' });
  box.write(
    '.inputrc',
    '$include /etc/inputrc\n  set  completion-ignore-case off\n# set colored-stats off\n"\\e[A": "up"\n',
  );
  const screen = await Screen.open(box, 'bash');
  expect(await screen.run('bind -v | grep -e completion-ignore -e colored-stats')).toBe(
    'set colored-stats on\nset completion-ignore-case off',
  );
  await screen.press(KEY.up, 'up');
});

// Themes, and `myshell prompt`.
import { userInfo } from 'node:os';
import { SHELLS } from '@myshell/test/sandbox';
import { git, home } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';
import { IS_ROOT, repository, shows, SIGN } from './places.js';

const THEMES = ['classic', 'minimal', 'lean', 'powerline'];
const ARROW = IS_ROOT ? '#' : '❯';
const env = { MYSHELL_HOST: 'web' };

describe('the bundled themes', () => {
  const LOOKS = {
    classic: [`[${userInfo().username}@classic] ~/src/shop/sub main`, SIGN],
    minimal: [`…/shop/sub main ${ARROW}`],
    lean: ['lean shop/sub main', ARROW],
    powerline: [/^ powerline \ue0b0 \uf07c ~\/src\/shop\/sub \ue0b0 \ue0a0 main \ue0b0 /, ARROW],
  };
  let box;
  beforeAll(async () => {
    const hosts = THEMES.map((name) => `  ${name}: { prompt: { theme: ${name} } }`).join('\n');
    box = await home({ config: `prompt: { hostColor: 99 }\nhosts:\n${hosts}` });
    await repository(box, 'src/shop');
  });

  test.each(SHELLS.flatMap((shell) => THEMES.map((theme) => [theme, shell])))(
    "%s in %s keeps the host's colour, and only powerline needs a font",
    async (theme, shell) => {
      const terminal = new Terminal(box, shell, ['-i'], {
        cwd: box.path('src/shop/sub'),
        env: { MYSHELL_HOST: theme },
      });
      await shows(terminal, ...LOOKS[theme]);
      expect(terminal.cellAt(theme === 'minimal' ? ARROW : theme).getFgColor()).toBe(99);
      expect(/[\ue000-\uf8ff]/.test(terminal.raw)).toBe(theme === 'powerline');
    },
  );
});

test.each(SHELLS)(
  '%s: a theme that is picked shows at once, and classic comes back the same',
  async (shell) => {
    const box = await home({ config: '# mine\nprompt: { git: branch }\n', env });
    const terminal = await Terminal.open(box, shell);
    const classic = terminal.rows();
    const pick = async (name, ...rows) => {
      terminal.type(`myshell prompt ${name}\r`);
      await terminal.waitFor(new RegExp(`theme is now ${name}.*\n.*\n?[#$❯]$`));
      terminal.type(':\r');
      await shows(terminal, ...rows);
    };
    await pick('lean', 'web ~', ARROW);
    expect(box.read('.config/myshell/config.yaml')).toBe('# mine\nprompt: { git: branch, theme: lean }\n');
    await pick('classic', ...classic);
  },
);

describe('myshell prompt', () => {
  let box;
  beforeAll(async () => {
    const files = {
      'themes/mine.yaml': 'prompt: { left: [git, ticket, char] }\nsegments: { ticket: { command: echo 42 } }',
      'themes/broken.yaml': 'prompt:\n  lfet: [dir]\n',
    };
    box = await home({ files, env });
    await repository(box, 'shop');
    box.write('shop/sub/file', 'two');
    await git(box, 'shop', 'stash');
  });

  test.each(SHELLS)('shows each theme as %s would draw it here', async (shell) => {
    const { stdout, stderr } = await box.myshell('prompt', '--json', {
      cwd: box.path('shop'),
      env: { SHELL: shell },
    });
    const { theme, themes } = JSON.parse(stdout);
    expect(theme).toBe('classic');
    expect(Object.fromEntries(themes.map(({ name, prompt }) => [name, prompt]))).toEqual({
      classic: `[${userInfo().username}@web] ~/shop main\n${SIGN}`,
      minimal: `~/shop main stash:1 ${ARROW}`,
      lean: `web shop main stash:1\n${ARROW}`,
      powerline: expect.stringContaining('main stash:1'),
      mine: `main stash:1 42 ${SIGN}`,
    });
    expect(stderr).toMatch(/broken\.yaml:2.*lfet.*left/s);
  });

  test.each(SHELLS)('--explain says what each segment shows and costs in %s', async (shell) => {
    const { segments } = await box.json('prompt', 'mine', '--explain', {
      cwd: box.path('shop'),
      env: { SHELL: shell },
    });
    const ms = expect.any(Number);
    expect(segments).toEqual([
      { name: 'git', about: expect.stringContaining('branch'), value: 'main stash:1', ms },
      { name: 'ticket', about: 'The command echo 42', value: '42', ms, backgroundMs: ms },
      { name: 'char', about: expect.any(String), value: SIGN, ms },
    ]);
  });

  test.each([
    ['laen', /no theme "laen".*lean/],
    ['broken', /broken\.yaml:2/],
  ])('does not pick %s', async (name, message) => {
    expect(await box.myshell('prompt', name)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(message),
    });
    expect(box.read('.config/myshell/config.yaml')).toBe('');
  });
});

test('a misspelt theme or segment is a warning, and the rest is drawn', async () => {
  const box = await home({ config: 'prompt: { theme: laen, left: [dir, gti, char] }' });
  const { stderr } = await box.myshell('build');
  expect(stderr).toMatch(/no theme laen.*lean/);
  expect(stderr).toMatch(/gti, which is no segment.*git/);
  await shows(await Terminal.open(box, 'bash'), `~ ${SIGN}`);
});

test("the next shell has an edit of the user's theme, and no code of a segment that is not listed", async () => {
  const files = { 'themes/mine.yaml': 'prompt: { left: [dir, char] }' };
  const box = await home({ config: 'prompt: { theme: mine }', files, env });
  box.config('prompt: { left: [host, char] }', 'themes/mine.yaml');
  await shows(await Terminal.open(box, 'zsh'), `web ${SIGN}`);
  expect(box.read(box.init('zsh')).match(/(?<=function _myshell_segment_)\w+/g)).toEqual(['host', 'char']);
});

import * as fs from 'node:fs';
import { SHELLS } from '@myshell/test/sandbox';
import { home, interactive, printed } from '@myshell/test/shells';
import { Screen } from './screen.js';

const config = `
env: { STAGE: none }
aliases: { t: echo outside }
plugins: { carry: { env: [STAGE] } }
dirs:
  ~/src/api/deep/: { env: { STAGE: deep }, aliases: { t: echo deep } }
  ~/src/api: { env: { STAGE: dev, TOKEN: "it's $STAGE" }, path: [bin, $TOKEN/bin], aliases: { t: echo api } }
  ~/src/*: { path: [./tools], aliases: { only: { first: [absent, echo only] }, never: { run: x, if: absent } } }
`;
const SHOW = 'echo "$STAGE|${TOKEN-unset}|$PATH"; t';

async function projects(options) {
  const box = await home({ config, name: "a [b]'s", ...options });
  for (const folder of ['src/api/deep/er', 'src/web/x', 'src/apiary'])
    fs.mkdirSync(box.path(folder), { recursive: true });
  return box;
}

async function stateIn(screen, box, folder) {
  if (folder) await screen.run(`cd ${folder}`);
  const text = await screen.run(SHOW);
  return text.replace(box.env.PATH, '').replaceAll(box.home, '~').replace('\n', '|');
}

describe.each(SHELLS)('%s', (shell) => {
  const API = "dev|it's dev|~/src/api/tools:~/src/api/bin:~/src/api/it's dev/bin:|api";

  test('settings hold in a folder and below it, and go on leaving', async () => {
    const box = await projects({ before: `set -u; IFS=x; ${shell === 'zsh' ? 'setopt ksh_arrays' : ''}` });
    fs.symlinkSync('src/api', box.path('link'));
    const screen = await Screen.open(box, shell);
    expect(await stateIn(screen, box, 'src/api')).toBe(API);
    expect(await stateIn(screen, box, 'deep/er')).toBe(API.replace('dev', 'deep').replace(/api$/, 'deep'));
    expect(await stateIn(screen, box, '~/src/apiary')).toBe('none|unset|~/src/apiary/tools:|outside');
    expect(await stateIn(screen, box, '../web/x')).toBe('none|unset|~/src/web/tools:|outside');
    expect(await screen.run('only; alias never >/dev/null 2>&1 || echo none')).toBe('only\nnone');
    expect(await stateIn(screen, box, '~/link')).toMatch(/^dev/);
    expect(await stateIn(screen, box, '~')).toBe('none|unset||outside');
    expect(await screen.run('alias only >/dev/null 2>&1 || env | grep -c _myshell_dir')).toBe('0');
  });

  test('what the user changed stays, and a child shell takes back what it inherited', async () => {
    const box = await projects();
    const screen = await Screen.open(box, shell, { cwd: box.path('src/api') });
    await screen.enter(shell);
    expect(await stateIn(screen, box)).toBe(API);
    expect(await stateIn(screen, box, '/')).toBe('none|unset||outside');
    await screen.enter('exit');

    await screen.run("TOKEN=mine; alias t='echo mine'");
    await screen.run('myshell reload');
    expect(await stateIn(screen, box)).toBe(API.replace("it's dev", 'mine').replace(/api$/, 'mine'));
    expect(await stateIn(screen, box, 'deep')).toMatch(/^deep\|mine\|/);
    expect(await stateIn(screen, box, '/')).toBe('none|mine||mine');

    await screen.run('cd ~/src/api');
    await screen.run('myshell config unset dirs >/dev/null 2>&1');
    expect(await stateIn(screen, box)).toBe('none|mine||outside');
  });

  test('an export has the new keys, but no variable that is not named, and starts no history file in zsh', async () => {
    const box = await projects({ config: `${config}\nshell: true\nkeys: { ctrl-g: echo key-$((1+1)) }` });
    await box.myshell('export', '-o', 'exported');
    expect(box.read('exported')).not.toContain('TOKEN');
    fs.rmSync(box.path('.local'), { recursive: true });
    box.write(`.${shell}rc`, '. ~/exported');
    const screen = await Screen.open(box, shell);
    expect(await stateIn(screen, box, 'src/api')).toBe('dev|unset|~/src/api/tools:~/src/api/bin:|api');
    await screen.enter('..');
    screen.type('\x07');
    await screen.waitFor(/key-2\n.*~\/src\n.$/);
    await screen.exit();
    expect([box.exists(`.${shell}_history`), box.exists('.local')]).toEqual([shell === 'bash', false]);
  });

  test('aliases with if, and variables with first, go by what is installed', async () => {
    const box = await home({
      config: `
path: [~/bin]
env: { EDITOR: { first: [absent, late -w, sh] }, VISUAL: $EDITOR, PAGER: { first: [absent] }, SDK: { first: [/absent, ~/bin] } }
aliases: { a: { run: echo a, if: late }, b: { run: echo b, if: absent }, c: { run: echo c, if: later } }`,
      files: { common: 'PATH=~/more:$PATH' },
      before: "PAGER=kept; alias b='echo kept'",
    });
    for (const file of ['bin/late', 'more/later']) box.write(file, '#!/bin/sh\n', 0o755);
    const script = 'echo "$EDITOR|$VISUAL|$PAGER|${SDK##*/}"\na\nmyshell reload\nb\nc';
    expect(await interactive(box, shell, script)).toEqual(printed('late -w|late -w|kept|bin\na\nkept\nc'));
  });
});

test.each([
  ['keys: { ctrl-c: x }', 'the terminal needs this key'],
  ['keys: { super-x: x }', 'expected ctrl-X, alt-X or f1 to f12'],
  ['dirs: { src: {} }', 'expected a folder that starts with'],
  ['aliases: { a: { if: b } }', 'expected either run or first'],
  ['shell: { keymap: vim }', 'shell.keymap'],
  ['shell: { history: 0 }', 'expected 1 or more'],
])('%s is refused', async (text, message) => {
  await expect(home({ config: text })).rejects.toThrow(message);
});

// Where things stand on the screen. Each layout is that of a host, so that one build serves all.
import { mkdirSync } from 'node:fs';
import { testFrom } from '@myshell/test/needs';
import { SHELLS } from '@myshell/test/sandbox';
import { home, interactive } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { after, shows, SIGN } from './places.js';

const CONFIG = `
prompt: { left: [dir, a, newline, char], right: [b, c] }
segments: { a: { env: A }, b: { env: B }, c: { env: C } }
hosts:
  line: { prompt: { left: [dir, a, char] } }
  brief: { prompt: { transient: true } }
  brief-line: { prompt: { left: [dir, a, char], transient: true } }
  blocks: { prompt: { powerline: true } }
`;
const box = await home({ config: CONFIG });
const sides = (left, right, columns = 40) => left + right.padStart(columns - 1 - left.length);

describe.each(SHELLS)('%s', (shell) => {
  const open = (name, env) =>
    Terminal.open(box, shell, { cols: 40, env: { MYSHELL_HOST: name, A: 'one', ...env } });
  const testNew = testFrom(shell, '4.4');

  test('the right side ends at the edge, and what does not fit is dropped from the right', async () => {
    const terminal = await open('two');
    await after(terminal, 'B=two C=three', sides('~ one', 'two three'));
    await after(terminal, `A=${'a'.repeat(28)}`, sides(`~ ${'a'.repeat(28)}`, 'two'));
    await after(terminal, `A=${'a'.repeat(37)}`, `~ ${'a'.repeat(37)}`);
    await after(terminal, `A=${'a'.repeat(38)}`, '~');
    mkdirSync(box.path(`${'d'.repeat(50)}/end`), { recursive: true });
    await after(terminal, 'cd d*/end', `…${'d'.repeat(34)}/end`);
  });

  test('wide characters take two columns, and combining ones none', async () => {
    const terminal = await open('two', { A: '日本語e\u0301', B: '한글' });
    await shows(terminal, `~ 日本語e\u0301${' '.repeat(26)}한글`, SIGN);
  });

  test('the next prompt suits a window that was resized', async () => {
    const terminal = await open('two', { B: 'two' });
    for (const columns of [60, 30]) {
      terminal.xterm.resize(columns, 40);
      terminal.process.resize(columns, 40);
      await after(terminal, ':', sides('~ one', 'two', columns));
    }
  });

  test('on one line, typing past the edge and recalling history overwrites nothing', async () => {
    const terminal = await open('line', { A: '日本' });
    const long = `: ${'0123456789'.repeat(5)}`;
    terminal.type(`${long}\r`);
    await shows(terminal, long.slice(31), `~ 日本 ${SIGN}`);
    terminal.type('\x1b[A\x01X');
    await shows(terminal, `~ 日本 ${SIGN} X${long.slice(0, 30)}`, long.slice(30));
  });

  test('beside one line, the right side is on that line in zsh, and above it in bash', async () => {
    const terminal = await open('line');
    terminal.type('B=two\r');
    if (shell === 'zsh') await shows(terminal, sides(`~ one ${SIGN}`, 'two'));
    else await shows(terminal, sides('', 'two'), `~ one ${SIGN}`);
  });

  testNew('transient shrinks old prompts to their last character', async () => {
    const terminal = await open('brief', { B: 'two' });
    const prompt = [sides('~ one', 'two'), SIGN];
    const old = [];
    for (const [keys, ...rows] of [
      ['echo hi\r', `${SIGN} echo hi`, 'hi'],
      ['\r', SIGN],
      ['echo $_ "a\rb"\r', `${SIGN} echo $_ "a`, shell === 'zsh' ? 'dquote> b"' : '> b"', 'hi a', 'b'],
      [`: ${'x'.repeat(50)}\r`, `${SIGN} : ${'x'.repeat(36)}`, 'x'.repeat(14)],
    ]) {
      terminal.type(keys);
      old.push(...rows);
      await shows(terminal, ...old, ...prompt);
    }
    expect(terminal.rows()).toEqual([...old, ...prompt]);
  });

  testNew('transient shrinks a prompt of one line too', async () => {
    const terminal = await open('brief-line', { A: '日本' });
    terminal.type('echo hi\r');
    await terminal.waitFor(/^hi\n/m);
    expect(terminal.rows().slice(0, 2)).toEqual([`${SIGN} echo hi`, 'hi']);
    terminal.type('echo !$\r');
    await terminal.waitFor(/echo !\$\necho hi\nhi\n/);
  });

  testNew('the character shows the vi mode', async () => {
    const terminal = await open('two');
    await after(terminal, shell === 'zsh' ? 'bindkey -v' : 'set -o vi', '~ one');
    terminal.type('abc\x1b');
    await shows(terminal, '~ one', ': abc');
    terminal.type('A');
    await shows(terminal, '~ one', `${SIGN} abc`);
  });

  test('powerline joins blocks with arrows', async () => {
    const terminal = await open('blocks', { B: 'two' });
    await shows(terminal, sides(' ~ \ue0b0 one \ue0b0', '\ue0b2 two', 39), SIGN);
  });

  test.each([{ TERM: 'dumb' }, { NO_COLOR: '1' }])('%j gets no colour', async (env) => {
    const terminal = await open('blocks', env);
    await shows(terminal, '~ one', SIGN);
    expect(terminal.raw).not.toMatch(/\x1b\[[\d;]*3\d[\d;]*m/);
  });

  test('the shell measures a text as a terminal does', async () => {
    const character = fc.constantFrom(...'aZ /é日本한ア😀🚀✅⚡🦀❯…→ж', 'e\u0301');
    const texts = fc.sample(fc.string({ unit: character, maxLength: 8 }), 60);
    const script = texts.map((text) => `_myshell_measure '${text}'; echo $width`).join('\n');
    const { stdout } = await interactive(box, shell, script);
    expect(stdout.split('\n').map(Number)).toEqual(texts.map((text) => stringWidth(text)));
  });
});

testFrom('bash', '4.4')("transient leaves an Enter of the user's alone in bash", async () => {
  const env = { MYSHELL_HOST: 'brief', INPUTRC: box.write('keys', '"\\C-m": " again\\C-j"\n') };
  const terminal = await Terminal.open(box, 'bash', { env });
  terminal.type('echo once\r');
  await shows(terminal, 'once again', '~', SIGN);
});

test("zsh: an earlier theme's right side goes, and comes back with `prompt: false`", async () => {
  const own = await home({ config: 'prompt: { left: [dir, char] }', before: "PS1='own> ' RPROMPT=theirs" });
  const terminal = await Terminal.open(own, 'zsh');
  expect(terminal.rows()).toEqual([`~ ${SIGN}`]);
  terminal.type('myshell config set prompt false\r');
  await shows(terminal, /^own> +theirs$/);
});

test('bash draws the segments even where PROMPT_COMMAND is read-only', async () => {
  const rc = box.write('locked', `readonly PROMPT_COMMAND=:\n. ~/.bashrc`);
  await after(await Terminal.open(box, 'bash', { args: ['--rcfile', rc, '-i'] }), 'A=new', '~ new');
});

// However the start-up files source each other, each shell loads its own init or none.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { ALL_WELL, homeWith, RELEASED, setup, startAll, startupFiles } from './homes.js';

const COUNTS = 'echo >>~/runs\n';

test('.bashrc sources .bash_profile: each shell works, and runs the lines of the user once', async () => {
  const box = homeWith({ '.bashrc': '[ -n "$PS1" ] && source ~/.bash_profile;\n', '.bash_profile': COUNTS });
  expect(await setup(box)).toMatchObject({ exitCode: 0, stderr: '' });
  expect(await startAll(box)).toEqual(ALL_WELL);
  for (const flags of ['-ic', '-lic']) {
    box.write('runs', '');
    await box.run('bash', [flags, ':'], { detached: true });
    expect(box.read('runs')).toBe('\n');
  }
  expect(new Set(Object.values(await startAll(box, { MYSHELL_OFF: '1' })))).toEqual(new Set(['plain']));
});

test.each([[[]], [['--no-check']]])(
  'setup %j mends a home that the first release left crashing',
  async (flags) => {
    const box = homeWith({
      '.bashrc': `source ~/.bash_profile\n${RELEASED.bash}`,
      '.bash_profile': `PS1='mine> '\n${RELEASED.login}`,
      '.config/myshell/config.yaml': '',
      '.zshrc': `. ~/.bashrc\n${RELEASED.zsh}`,
    });
    await box.myshell('build');
    expect((await startAll(box))['bash -i']).toBe('failed: SIGSEGV');
    const { exitCode, stderr } = await setup(box, ...flags);
    expect([exitCode, stderr.includes('Your own bash prompt stays')]).toEqual([0, flags.length === 0]);
    expect(await startAll(box)).toEqual(ALL_WELL);
  },
);

test('the blocks stay safe when the user makes the files source each other afterwards', async () => {
  const box = await homeWith({ '.profile': 'A=1\n' }).setup();
  box.write('.bashrc', `. ~/.profile\n${box.read('.bashrc')}`);
  box.write('.zshrc', `. ~/.bashrc\n${box.read('.zshrc')}`);
  expect(await startAll(box)).toEqual(ALL_WELL);
});

test.each([
  [
    '.zshrc sources .bashrc, and sh reads it too',
    { '.bashrc': 'A=1\n', '.zshrc': '. ~/.bashrc\n', '.profile': '. ~/.bashrc\n' },
  ],
  ['all are one file', { rc: 'A=1\n', '.bashrc': '-> rc', '.zshrc': '-> rc', '.profile': '-> rc' }],
])('%s', async (_name, files) => {
  const box = homeWith(files);
  expect(await setup(box)).toMatchObject({ exitCode: 0, stderr: '' });
  expect(await startAll(box)).toEqual(ALL_WELL);
  // On Fedora and macOS, sh is bash.
  symlinkSync('/bin/bash', join(box.root, 'sh'));
  const asSh = await box.run(join(box.root, 'sh'), ['-lc', 'echo "${_myshell_runtime-plain}"']);
  expect(asSh).toMatchObject({ stdout: 'plain', stderr: '' });
});

test('ZDOTDIR is learnt from zsh, however it is set and though it is not exported', async () => {
  const box = homeWith({ '.zshenv': 'if true; then ZDOTDIR=$(echo ~/z); fi\n', 'z/.zshrc': 'A=1\n' });
  await setup(box, '--shell', 'zsh');
  expect(await startAll(box)).toMatchObject({ 'zsh -i': 'zsh', 'zsh -li': 'zsh' });
  expect(box.exists('.zshrc')).toBe(false);
  await setup(box, '--remove');
  expect(box.read('z/.zshrc')).toBe('A=1\n');
});

test('a ZDOTDIR that only a login sets is followed too', async () => {
  const box = homeWith({ '.zprofile': 'export ZDOTDIR=~/z\n', 'z/.zshrc': 'A=1\n' });
  expect(await setup(box, '--shell', 'zsh')).toMatchObject({ exitCode: 0, stderr: '' });
  expect([(await startAll(box))['zsh -li'], box.exists('.zshrc')]).toEqual(['zsh', false]);
});

test('a login file that only names .bashrc gets a block; one that gets there by a detour does not', async () => {
  const names = homeWith({ '.bashrc': 'A=1\n', '.bash_profile': 'alias e="vi ~/.bashrc"\n' });
  const detour = homeWith({ '.bashrc': 'A=1\n', '.bash_profile': 'for f in ~/.bash?c; do . "$f"; done\n' });
  for (const box of [names, detour]) {
    await setup(box, '--shell', 'bash');
    expect((await startAll(box))['bash -li']).toBe('bash');
  }
  expect([names, detour].map((box) => box.read('.bash_profile').includes('myshell'))).toEqual([true, false]);
});

const FILES = ['.bashrc', '.bash_profile', '.bash_login', '.profile', '.zshenv', '.zprofile', '.zshrc'];
const SOURCINGS = [
  (file) => `[ ! -f ~/${file} ] || . ~/${file}`,
  (file) => `if [ -n "\${BASH_VERSION-}" ] && [ -r "$HOME/${file}" ]; then . "$HOME/${file}"; fi`,
  (file) => `[ -n "\${PS1-}" ] && [ -f ~/${file} ] && . ~/${file}`,
  (file) =>
    `if [ -z "\${in_${file.slice(1)}-}" ] && [ -f ~/${file} ]; then in_${file.slice(1)}=1; . ~/${file}; fi`,
  (file) => `name=${file}; if [ -f ~/"$name" ]; then . ~/"$name"; fi`,
];
const OTHER_LINES = ['case $- in *i*) ;; *) return ;; esac', 'A=1', '# . ~/.bashrc', 'set -u'];

function textOf(file) {
  const targets = FILES.slice(0, 4).filter((other) => other !== file);
  const sourcing = fc.constantFrom(...SOURCINGS.flatMap((form) => targets.map(form)));
  const line = fc.oneof(
    { weight: 4, arbitrary: sourcing },
    { weight: 1, arbitrary: fc.constantFrom(...OTHER_LINES) },
  );
  const text = fc
    .tuple(fc.array(line, { maxLength: 2 }), fc.constantFrom('\n', ''))
    .map(([lines, end]) => lines.join('\n') + end);
  return file === '.zshrc' ? fc.oneof(text, fc.constant('-> .bashrc')) : text;
}

const layout = fc
  .record(Object.fromEntries(FILES.map((file) => [file, fc.option(textOf(file), { freq: 3 })])))
  .map((files) => Object.fromEntries(Object.entries(files).filter(([, text]) => text !== null)));

// LAYOUTS=100 tries more of them.
test('every shell that worked before setup works after it, and --remove gives the bytes back', async () => {
  const property = fc.asyncProperty(layout, async (files) => {
    const box = homeWith(files);
    const [bytes, before] = [startupFiles(box), await startAll(box)];
    const worked = Object.keys(before).filter((way) => before[way] === 'plain');
    const { failed, stderr } = await setup(box);
    if (failed) {
      // Only a home that was in trouble already may be refused.
      expect([worked.length < Object.keys(before).length, stderr]).toEqual([
        true,
        expect.stringContaining('Nothing was changed'),
      ]);
    } else {
      const after = await startAll(box);
      for (const way of worked) {
        const ownOrNone = expect.stringMatching(`^(plain|${way.split(' ')[0]})$`);
        expect([way, after[way]]).toEqual([way, way.endsWith('sh -i') ? ALL_WELL[way] : ownOrNone]);
      }
      await setup(box, '--remove');
    }
    expect(startupFiles(box)).toEqual(bytes);
  });
  await fc.assert(property, { numRuns: Number(process.env.LAYOUTS ?? 6), endOnFailure: true });
}, 900_000);

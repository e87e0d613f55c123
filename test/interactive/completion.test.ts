import { SHELLS } from '@myshell/test/sandbox';
import { git, home } from '@myshell/test/shells';
import { KEY, Screen } from './screen.js';

const aliases = { g: 'git', gco: 'g checkout', ls: 'ls -F', ms: 'myshell' };

test.each(SHELLS)('%s: Tab ignores case, shows a menu and sees through aliases', async (shell) => {
  const box = await home({ config: JSON.stringify({ shell: true, aliases }) });
  for (const file of ['Documents/a', 'menu/one/a', 'menu/other']) box.write(file, '');
  await git(box, '.', 'init');
  await git(box, '.', 'commit', '--allow-empty', '-m', 'first');
  await git(box, '.', 'branch', 'topic-branch');
  const screen = await Screen.open(box, shell);
  for (const [typed, shown] of [
    ['gco topic-b\t', 'gco topic-branch'],
    ['git cherry-p\t', 'git cherry-pick'],
    ['g cherry-p\t', 'g cherry-pick'],
    ['ms doct\t', 'ms doctor'],
    ['myshell doct\t', 'myshell doctor'],
    ['ls docu\t', 'ls Documents/'],
    ['unknown docu\t', 'unknown Documents/'],
  ]) {
    await screen.press(typed, shown);
    await screen.clear();
  }
  screen.type('cat menu/o\t');
  await screen.waitFor(/one\/? +other/);
  const folder = screen.rows().findLastIndex((row) => row.startsWith('one'));
  expect(screen.xterm.buffer.active.getLine(folder).getCell(2).isFgDefault()).toBe(false);
  await screen.press('\t', 'cat menu/one/');
  await screen.press('\t', 'cat menu/other');
  await screen.press(KEY.shiftTab, 'cat menu/one/');
});

test('bash loads bash-completion at the first Tab, and keeps the completions that were there', async () => {
  const before = 'complete -W "apple" ls; alias l=ls';
  const screen = await Screen.open(await home({ config: 'shell: true', before }), 'bash');
  expect(await screen.run('echo "<${BASH_COMPLETION_VERSINFO-}>"')).toBe('<>');
  await screen.press('git cherry-p\t', 'git cherry-pick');
  await screen.clear();
  await screen.press('l ap\t', 'l apple');
});

test('bash sees through aliases where the rc file loads bash-completion', async () => {
  const after = '. /usr/share/bash-completion/bash_completion; alias g=git';
  const screen = await Screen.open(await home({ config: 'shell: true', after }), 'bash');
  await screen.press('g cherry-p\t', 'g cherry-pick');
});

test("zsh keeps the rc file's styles", async () => {
  const before = "zstyle ':completion:*' matcher-list ''";
  const screen = await Screen.open(await home({ config: 'shell: true', before }), 'zsh');
  expect(await screen.run("zstyle -L ':completion:*' matcher-list")).toBe(before);
});

// All the keys at once, in shells that are set up in unusual ways.
import * as fs from 'node:fs';
import { SHELLS } from '@myshell/test/sandbox';
import { bareHome, forks } from '@myshell/test/shell-timing';
import { home } from '@myshell/test/shells';
import { KEY, Screen } from './screen.js';

const ALL = {
  shell: { history: 9000 },
  env: { EDITOR: { first: ['absent', 'sh'] } },
  aliases: { say: { run: 'echo said', expand: true, if: 'sh' } },
  keys: { 'ctrl-g': 'echo key-$((1+1))' },
  dirs: {
    '~/w*': { env: { STAGE: 'dev' }, path: ['bin'], aliases: { t: { run: 'echo here', expand: true } } },
  },
};
const ALIASED = 'for x in printf read bind bindkey history cat eval unset export; do \\alias $x=false; done';
const UNUSUAL = {
  bash: `readonly HISTSIZE=1000 HISTFILESIZE=2000; shopt -s nullglob extglob nocasematch; set -euC; ${ALIASED}; IFS=e`,
  zsh: `readonly HISTSIZE; setopt err_exit no_unset no_clobber ksh_arrays sh_word_split extended_glob glob_subst rc_quotes; ${ALIASED}; IFS=e`,
};

async function useAll(screen, box) {
  fs.mkdirSync(box.path('work/Inner'), { recursive: true });
  await screen.enter('cd work');
  await screen.press('t "<$STAGE>"', 'echo here "<$STAGE>"');
  screen.type('\x07');
  await screen.waitFor(/key-2\n[^]*STAGE>"$/);
  await screen.enter('');
  await screen.enter('say');
  await screen.enter('..');
  await screen.enter('echo "<${STAGE-}>"');
  expect(screen.rows()).toEqual(expect.arrayContaining(['here <dev>', 'said', '<>']));
  expect(screen.screen()).not.toMatch(/_myshell|bash:|zsh:/);
}

describe.each(SHELLS)('%s', (shell) => {
  test('no option, alias or read-only variable gets in the way', async () => {
    const box = await home({ config: JSON.stringify(ALL), before: UNUSUAL[shell] });
    await useAll(await Screen.open(box, shell), box);
  });

  test('they work in vi mode with a transient prompt, and after the init is sourced again', async () => {
    const prompt = { left: ['dir', 'newline', 'char'], transient: true };
    const box = await home({
      config: JSON.stringify({ ...ALL, shell: { keymap: 'vi' }, prompt }),
      after: `. ~/.local/share/myshell/init.${shell}`,
    });
    const screen = await Screen.open(box, shell);
    await screen.enter('myshell reload');
    await useAll(screen, box);
    expect(screen.screen()).toMatch(/^. echo said\nsaid\n. \.\.$/m);
  });

  test('a start and its prompts do not fork', async () => {
    const box = await home({ config: JSON.stringify(ALL) });
    fs.mkdirSync(box.path('work'));
    expect(await forks(box, shell, box.path('work'))).toBe(await forks(bareHome(), shell));
  });

  test("they work beside the catalogue's modules", async () => {
    const modules = ['fzf', 'autosuggestions', 'highlighting'];
    const box = await home({ config: JSON.stringify({ ...ALL, modules }) });
    const screen = await Screen.open(box, shell);
    await useAll(screen, box);
    await screen.press(`echo s${KEY.up}`, 'echo said');
    await screen.clear();
    await screen.press('ls work/inn\t', 'ls work/Inner/');
  });
});

test('zsh quotes a pasted URL', async () => {
  const screen = await Screen.open(await home({ config: 'shell: true' }), 'zsh');
  await screen.press('echo \x1b[200~https://localhost/?a=1&b\x1b[201~', "echo 'https://localhost/?a=1&b'");
});

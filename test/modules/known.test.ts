import { inLoadOrder } from '../../src/modules/catalogue/order.js';
import { isPerTerminal, recognise } from '../../src/modules/catalogue/recognise.js';
import { catalogue, knownByName } from '../../src/modules/known.js';

test('each entry knows itself from each of its sources, and is ordered among names that exist', () => {
  for (const known of catalogue()) {
    for (const source of known.from) expect([source, recognise(source)?.name]).toEqual([source, known.name]);
    for (const other of [...known.before, ...known.after].filter((name) => !/[:*]/.test(name)))
      expect(knownByName(other)?.name).toBe(other);
  }
});

test.each([
  [{ eval: "X=1 '/opt/my tools/conda' 'shell.bash' 'hook'" }, 'conda'],
  [{ eval: 'fnm --log-level quiet env' }, 'fnm'],
  [{ eval: 'starship completions zsh' }, undefined],
  [{ git: 'https://example.org/zsh-users/zsh-autosuggestions.git' }, 'autosuggestions'],
  [{ file: '~/p/zsh-syntax-highlighting/zsh-syntax-highlighting.plugin.zsh' }, 'highlighting'],
  [{ git: 'ohmyzsh/ohmyzsh', use: 'plugins/direnv' }, 'direnv'],
  [{ file: '~/.bash_it/plugins/available/nvm.plugin.bash' }, 'nvm'],
  [{ file: '~/.fzf.zsh' }, 'fzf'],
  [{ file: '~/my-nvm.sh' }, undefined],
])('%j is %s', (entry, name) => expect(recognise(entry)?.name).toBe(name));

test('a command is per terminal by what it does, not by its program', () => {
  const commands = ['fnm env --use-on-cd', 'fnm completions', 'mise activate zsh', 'atuin init zsh'];
  expect(commands.map(isPerTerminal)).toEqual([true, false, true, false]);
});

test.each([
  ['highlighting autosuggestions fzf-tab fzf', 'fzf fzf-tab autosuggestions highlighting'],
  ['history-substring-search highlighting', 'highlighting history-substring-search'],
  ['mine nvm homebrew other', 'mine homebrew nvm other'],
  ['zoxide mine nvm', 'zoxide mine nvm'],
])('%s load as %s', (given, expected) => {
  const modules = given.split(' ').map((name) => ({ name, entry: {}, known: knownByName(name) }));
  expect(inLoadOrder(modules).map(({ name }) => name)).toEqual(expected.split(' '));
});

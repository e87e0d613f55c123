import { home, interactive, printed } from '@myshell/test/shells';

test('a plugin of oh-my-zsh gets what the framework would have set up', async () => {
  const plugin = [
    'RED=${fg[red]}',
    'plain() { echo $reset_color; }',
    'show() { flags; echo $PREFIX_OF_THEME ${+langinfo} ${SHORT_HOST:+host}; }',
    'autoload -Uz beside',
    'typeset -gAH hidden=(key value)',
    'typeset -gA _comps; _comps[tool]=_tool # in $ZSH_CACHE_DIR/completions',
  ];
  const files = {
    'first.zsh': 'alias -g P=expanded',
    'omz/oh-my-zsh.sh': '',
    'omz/lib/a.zsh': 'PREFIX_OF_THEME="git:("\nUNUSED=1\nflags() { echo P; }',
    'omz/plugins/p/p.plugin.zsh': plugin.join('\n'),
    'omz/plugins/p/p.sh': 'not for bash (',
    'omz/plugins/p/beside': 'echo beside',
  };
  const box = await home({ config: 'modules: [{ file: first.zsh }, { file: omz/plugins/p }]', files });
  const script = [
    'printf %s $RED; plain; show; beside',
    'echo ${+UNUSED} ${(t)hidden} $hidden[key]',
    'echo ${+_comps} ${(M)_myshell_compdefs:#_tool*} ${${(M)fpath:#*/cache/completions}:t}',
  ];
  expect(await interactive(box, 'zsh', script.join('\n'))).toEqual(
    printed(
      '\x1b[31m\x1b[00m\nP\ngit:( 1 host\nbeside\n0 association-hideval value\n0 _tool tool completions',
    ),
  );
  expect((await box.json('modules')).map(({ shell, load }) => `${shell} ${load}`)).toEqual([
    'zsh lazy',
    'zsh lazy',
  ]);
});

test("a plugin of bash-it gets the variables that the library's functions read", async () => {
  const files = {
    'it/bash_it.sh': '',
    'it/lib/log.bash':
      ': "${LEVEL:=6}"\ngreen=$(paint)\npaint() { echo g; }\nlog() { _about x; echo "${LEVEL?} $green $1"; }',
    'it/plugins/p.plugin.bash': "about-plugin 'p'\ngreet() { log hi; }",
  };
  const box = await home({ config: 'modules: [{ file: it/plugins/p.plugin.bash }]', files });
  expect(await interactive(box, 'bash', 'greet')).toEqual(printed('6 g hi'));
});

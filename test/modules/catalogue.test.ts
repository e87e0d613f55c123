// Names from the catalogue, as a user types them. The tools here are small stand-ins in the usual places.
import { rmSync } from 'node:fs';
import { SHELLS } from '@myshell/test/sandbox';
import { CONFIG, git, home, interactive, printed } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

const NVM = 'export NVM_DIR=~/.nvm\nnvm() { echo "nvm $1"; }\nnvm_find_nvmrc() { :; }';
const OH_MY_ZSH = {
  'oh-my-zsh.sh': '',
  'lib/key-bindings.zsh': "bindkey -e; bindkey '^R' history-incremental-search-backward",
  'plugins/finder/finder.plugin.zsh': "finder() { :; }; zle -N finder; bindkey '^R' finder",
  'plugins/vcs/vcs.plugin.zsh': "alias st='echo status'",
  'plugins/vcs/README.md': '# vcs\n\nAliases for [version control](x). More words.\n',
  'themes/plain.zsh-theme': "PROMPT='plain> '",
};

function furnish(box, folder, files) {
  for (const [file, text] of Object.entries(files)) box.write(`${folder}/${file}`, text);
}

const loads = async (box, shell) =>
  (await box.json('modules')).filter((row) => row.shell === shell).map(({ name, load }) => `${name} ${load}`);

test('names are added together, switched off and on, and removed', async () => {
  const box = await home({ config: '# mine\n' });
  furnish(box, '.nvm', { 'nvm.sh': NVM, bash_completion: 'completed() { echo yes; }' });
  furnish(box, '.oh-my-zsh', OH_MY_ZSH);

  expect(await box.myshell('modules', 'add', 'nvm', 'omz:vcs', 'sdkman', 'omz:vsc', 'zoxid')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(
      /sdkman was not added: it is not installed\.\n.*no vsc\. Did you mean "omz:vcs"\?\n.*Did you mean "zoxide"\?$/,
    ),
  });
  const config = '# mine\nmodules:\n  - nvm\n  - omz:vcs\n';
  expect(box.read(`${CONFIG}/config.yaml`)).toBe(config);
  expect(await interactive(box, 'zsh', 'nvm ls; completed; st')).toEqual(printed('nvm ls\nyes\nstatus'));

  await box.myshell('modules', 'disable', 'nvm', 'omz:vcs');
  expect(await loads(box, 'zsh')).toEqual(['nvm off', 'omz-vcs off']);
  expect((await interactive(box, 'bash', 'nvm')).exitCode).toBe(127);
  await box.myshell('modules', 'enable', 'nvm', 'omz-vcs');
  expect(box.read(`${CONFIG}/config.yaml`)).toBe(config);
  expect(await interactive(box, 'bash', 'nvm ls')).toEqual(printed('nvm ls'));

  expect((await box.myshell('modules', 'update')).stdout).toMatch(/^Nothing was checked/);
  await box.myshell('modules', 'remove', 'omz:vcs', 'nvm');
  expect(box.read(`${CONFIG}/config.yaml`)).toBe('# mine\n');
});

test('a path wins over a name, and a module that is there by its path is not added again', async () => {
  const box = await home({ config: 'modules:\n  - file: ~/.nvm/nvm.sh\n' });
  box.write('.nvm/nvm.sh', NVM);
  box.write('fzf', 'mine() { :; }');
  expect((await box.myshell('modules', 'add', 'nvm', 'fzf')).stderr).toMatch(
    /\.\/fzf exists, and is taken.*modules add --name fzf/,
  );
  expect(box.read(`${CONFIG}/config.yaml`)).toBe('modules:\n  - file: ~/.nvm/nvm.sh\n  - file: ~/fzf\n');
});

test("a framework's parts load in its own order, and its theme gives way to our prompt", async () => {
  const box = await home();
  furnish(box, '.oh-my-zsh', OH_MY_ZSH);
  box.config(
    'modules:\n- omz:themes/plain\n- file: ~/.oh-my-zsh/plugins/finder\n- file: ~/.oh-my-zsh/lib/key-bindings.zsh\n',
  );
  await box.myshell('config', 'set', 'prompt', 'false');
  const script = "bindkey '^R'; [[ $PROMPT == plain* ]] && echo theirs || echo ours";
  expect(await interactive(box, 'zsh', script)).toEqual(printed('"^R" finder\ntheirs'));

  await box.myshell('config', 'set', 'prompt', 'true');
  expect(await interactive(box, 'zsh', script)).toEqual(printed('"^R" finder\nours'));
  expect((await loads(box, 'zsh')).at(-1)).toBe('omz-themes-plain off');

  expect(await box.json('modules', 'search', 'version', 'control')).toEqual([
    { name: 'omz:vcs', summary: 'Aliases for version control', shells: ['zsh'], state: 'installed' },
  ]);
});

test('a host without the framework fetches it, and pins it', async () => {
  const box = await home();
  furnish(box, 'upstream/ohmyzsh/ohmyzsh', OH_MY_ZSH);
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'first']])
    await git(box, 'upstream/ohmyzsh/ohmyzsh', ...args);
  box.write('.gitconfig', `[url "file://${box.path('upstream')}/"]\ninsteadOf = https://github.com/\n`);
  const local = { env: { GIT_ALLOW_PROTOCOL: 'file' } };

  expect(await box.json('modules', 'search', 'colored-man')).toMatchObject([
    { name: 'omz:colored-man-pages', state: 'fetchable' },
  ]);
  await box.myshell('modules', 'add', 'omz:vcs', 'omz:finder', local);
  rmSync(box.path('upstream'), { recursive: true });
  expect(await interactive(box, 'zsh', 'st')).toEqual(printed('status'));
  await box.myshell('modules', 'remove', 'omz:finder');
  expect(box.read(`${CONFIG}/myshell.lock`)).toContain('ohmyzsh/ohmyzsh');
});

test('a tool is found in its own folder once it is installed, and comes onto PATH', async () => {
  const box = await home({ config: 'modules: [pyenv, no-such-tool]' });
  expect((await box.json('modules')).filter(({ shell }) => shell === 'bash')).toMatchObject([
    { name: 'pyenv', load: 'failed', why: 'it is not installed' },
    { name: 'no-such-tool', load: 'failed', why: expect.stringContaining('the catalogue has no') },
  ]);
  box.write(
    '.pyenv/bin/pyenv',
    `#!/bin/sh\necho 'pyenv() { echo "function, then $(command -v pyenv-x)"; }'`,
    0o755,
  );
  box.write('.pyenv/bin/pyenv-x', '', 0o755);
  expect((await interactive(box, 'bash', 'pyenv')).stdout).toBe(
    `function, then ${box.path('.pyenv/bin/pyenv-x')}`,
  );
});

test.each(['fnm', "{ eval: 'fnm env --use-on-cd' }"])(
  'with the module %s, each terminal has its own Node',
  async (module) => {
    const box = await home();
    box.program('fnm', 'echo "export FNM_MULTISHELL_PATH=$(mktemp -d "$HOME/multishell.XXXXXX")"');
    box.config(`modules: [${module}]`);
    for (const shell of SHELLS) {
      const folder = async () => (await interactive(box, shell, 'echo $FNM_MULTISHELL_PATH')).stdout;
      const [first, second] = [await folder(), await folder()];
      expect([first, second]).toEqual([
        expect.stringContaining('multishell'),
        expect.stringContaining('multishell'),
      ]);
      expect(first).not.toBe(second);
    }
  },
);

test('a generated completion works in a bash without bash-completion', async () => {
  const box = await home();
  const generated = [
    '__gh_init_completion() { _get_comp_words_by_ref "$@" cur prev words cword; }',
    '__start_gh() { __gh_init_completion -n =:; echo "$cword $prev $cur"; }',
  ];
  box.program('gh', `cat <<'END'\n${generated.join('\n')}\nEND`);
  box.config('modules: [gh]');
  const script = "COMP_LINE='gh pr --json=ti x' COMP_POINT=15; __start_gh";
  expect(await interactive(box, 'bash', script)).toEqual(printed('2 pr --json=ti'));
});

test("bash-it's completion of aliases waits for a Tab, and then sees that alias alone", async () => {
  const box = await home();
  furnish(box, '.bash_it', {
    'bash_it.sh': '',
    'aliases/available/vcs.aliases.bash': "alias st='echo status' lg='echo log' own=:\ncomplete -W mine own",
    'completion/available/aliases.completion.bash': [
      '# BASH_IT_LOAD_PRIORITY: 800',
      'while IFS=" =" read -r _ name _; do complete -W "for-$name" "$name"; done < <(alias -p)',
    ].join('\n'),
  });
  box.config("modules: ['bash-it:aliases/vcs', 'bash-it:completion/aliases']");
  const terminal = await Terminal.open(box, 'bash');
  terminal.type('st \t');
  await terminal.waitFor('st for-st');
  terminal.type('\x15');
  expect((await terminal.run('complete -p lg own; type -t alias')).trim().split(/\r?\n/)).toEqual([
    'complete -F _myshell_complete_alias lg',
    "complete -W 'mine' own",
    'builtin',
  ]);
});

test('nvm leaves compinit to the first Tab, and the folder is reported with no fork where it is plain', async () => {
  const box = await home();
  furnish(box, '.nvm', { 'nvm.sh': NVM, bash_completion: 'command -v compinit >/dev/null || ran=compinit' });
  furnish(box, '.oh-my-zsh', {
    'oh-my-zsh.sh': '',
    'lib/termsupport.zsh': 'omz_termsupport_cwd() { echo encoded; }',
  });
  box.config("modules: [{ name: nvm, load: eager }, 'omz:lib/termsupport']");
  box.write('a b/file', '');
  const script = 'HOST=box; echo ${ran-none}; cd /; omz_termsupport_cwd; cd ~/a\\ b; omz_termsupport_cwd';
  expect(await interactive(box, 'zsh', script)).toEqual(printed('none\n\x1b]7;file://box/\x1b\\encoded'));
});

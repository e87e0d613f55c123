import { SHELLS } from '@myshell/test/sandbox';
import { home, interactive, printed } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

// A version manager in small. It has the function by which nvm is known.
const MANAGER = `
echo loaded >>~/loads
export NVM_DIR=$HOME/versions
alias vm=nvm
nvm_find_nvmrc() { echo found; }
nvm_inner() { PATH=$NVM_DIR/$1/bin:\${PATH#$NVM_DIR/*/bin:}; export NVM_BIN=$NVM_DIR/$1/bin; }
nvm() { nvm_inner "$2"; echo "now $2"; }
if [ -n "$BASH_VERSION" ]; then _nvm() { COMPREPLY=(use); }; complete -F _nvm nvm; else _nvm() { compadd use; }; compdef _nvm nvm; fi
name=default; while [ -f "$NVM_DIR/alias/$name" ]; do name=$(cat "$NVM_DIR/alias/$name"); done
nvm_inner "$name"`;

async function withManager() {
  const box = await home({ files: { 'manager.sh': MANAGER } });
  for (const version of ['v1.0', 'v2.0'])
    box.write(`versions/${version}/bin/tool`, `#!/bin/sh\necho ${version}`, 0o755);
  box.write('versions/alias/default', 'lts');
  box.write('versions/alias/lts', 'v1.0');
  box.config('modules: [{ file: manager.sh }]');
  await box.myshell('build');
  box.write('loads', '');
  return box;
}

describe.each(SHELLS)('%s', (shell) => {
  test('scripts, hooks and Tab work before the first call, and the module never runs again', async () => {
    const box = await withManager();
    const script = 'env tool; typeset -f nvm_inner; nvm_find_nvmrc\nvm use v2.0; tool';
    expect(await interactive(box, shell, script)).toEqual(printed('v1.0\nfound\nnow v2.0\nv2.0'));
    const terminal = await Terminal.open(box, shell);
    terminal.type('nvm u\t');
    await terminal.waitFor(/nvm use$/);
    expect(box.read('loads')).toBe('');
  });

  test('an inner shell and a reload keep the version in use; a login that resets PATH gets the default', async () => {
    const box = await withManager();
    const inner = `${shell} -ic 'tool; echo \${NVM_BIN#$NVM_DIR}' 2>/dev/null`;
    const script = `nvm use v2.0; ${inner}; myshell reload; tool; (unset _myshell_inherited; ${inner}); PATH=/usr/bin:/bin ${inner}`;
    expect(await interactive(box, shell, script)).toEqual(
      printed('now v2.0\nv2.0\n/v2.0/bin\nv2.0\nv2.0\n/v2.0/bin\nv1.0\n/v1.0/bin'),
    );
  });

  test("the user's changes outlive the first call", async () => {
    const script =
      'PATH=/mine:$PATH; alias vm="echo alias"; nvm() { echo function; }\nnvm_find_nvmrc; nvm; vm; echo ${PATH%%:*}';
    expect(await interactive(await withManager(), shell, script)).toEqual(
      printed('found\nfunction\nalias\n/mine'),
    );
  });

  test('the next shell follows a change anywhere in the chain of aliases', async () => {
    const box = await withManager();
    box.write('versions/alias/lts', 'v2.0');
    expect(await interactive(box, shell, 'tool')).toEqual(printed('v2.0'));
  });

  test('variables, options and edits of PATH are as by hand', async () => {
    const option =
      shell === 'bash'
        ? 'shopt -s extglob\nf() { case a in @(a|b)) echo f;; esac; }'
        : 'setopt autocd; f() { echo f; }';
    const code = `export A="it's\n$HOME"; B=(1 'a b'); typeset -A C; C[k]=v; PATH=/front:/bin:\${PATH%:/bin}:/back; export MANPATH=/man:$MANPATH\n${option}`;
    const box = await home({ config: 'modules: [{ file: m.sh }]', files: { 'm.sh': code } });
    const show = `f; typeset -p A B C; env | grep PATH= | sort; ${shell === 'bash' ? 'shopt' : 'setopt'}`;
    const byHand = await interactive(
      await home(),
      shell,
      `HOME=${box.home}; . ~/.config/myshell/m.sh; ${show}`,
      { env: { PATH: box.env.PATH } },
    );
    expect(await interactive(box, shell, show)).toEqual(printed(byHand.stdout));
    expect((await box.json('modules')).find((row) => row.shell === shell).load).toBe('lazy');
  });

  test('an eager module may call a lazy one, and aliases work afterwards', async () => {
    const config = 'aliases: { hi: echo hi }\nmodules: [{ file: lazy }, { file: eager, load: eager }]';
    const box = await home({ config, files: { lazy: 'BASH_OWN=1; f() { F=2; }', eager: 'f' } });
    expect(await interactive(box, shell, 'hi $BASH_OWN $F')).toEqual(printed('hi 1 2'));
  });

  test('a command runs once, and again when its program or a watched path changes', async () => {
    const box = await home();
    const program = (value) =>
      box.program('gen', `echo run >>~/runs; echo "export V=${value}-$1-$(cat ~/extra)"`);
    program(1);
    box.write('extra', 'a');
    box.config(`modules: [{ eval: 'gen {shell}', watch: [~/extra], shells: [${shell}] }]`);
    for (let start = 0; start < 2; start++)
      expect(await interactive(box, shell, 'echo $V')).toEqual(printed(`1-${shell}-a`));
    expect(box.read('runs')).toBe('run\n');
    program(2);
    expect(await interactive(box, shell, 'echo $V')).toEqual(printed(`2-${shell}-a`));
    box.write('extra', 'b');
    expect(await interactive(box, shell, 'echo $V')).toEqual(printed(`2-${shell}-b`));
  });
});

test.each([
  ['bash', 'PROMPT_COMMAND=x', 'it adds a hook to PROMPT_COMMAND'],
  ['bash', 'trap : DEBUG', 'it sets traps'],
  ['bash', `bind '"\\C-t": "x"'`, 'it binds keys'],
  ['bash', 'f() { echo "$BASH_SOURCE"; }', 'f asks which file it is in'],
  ['bash', 'export MINE=/tmp/x.$$', 'MINE differs from shell to shell'],
  ['bash', 'export SSH_AUTH_SOCK=/x', 'SSH_AUTH_SOCK differs from shell to shell'],
  ['zsh', 'autoload add-zsh-hook; add-zsh-hook chpwd x', 'it adds a hook to chpwd_functions'],
  ['zsh', 'w() { :; }; zle -N w', 'it defines widgets'],
  ['zsh', 'PS1=x', 'it sets the prompt'],
  ['zsh', '[[ -t 1 ]] && A=1; :', 'it looks for a terminal as it loads'],
])('in %s, %s loads eagerly', async (shell, code, why) => {
  const box = await home({
    config: 'modules: [{ file: m }, { file: m, load: lazy }]',
    files: { [`m/init.${shell}`]: code },
  });
  expect(await box.json('modules')).toMatchObject([
    { name: 'm', shell, load: 'eager', why },
    { name: 'm-2', load: 'lazy' },
  ]);
});

test('a module that fails, hangs or prints costs only itself, with one line', async () => {
  const files = {
    exits: 'exit 1',
    hangs: 'sleep 600',
    broken: 'if then fi (',
    lacks: 'its_library x',
    seeks: 'command -v its_program >/dev/null || return 1',
    prints: 'echo hi; P=1',
    good: 'G=1',
  };
  const box = await home({ files });
  const entries = [...Object.keys(files), 'missing'].map((file) => ({ file }));
  box.config(JSON.stringify({ modules: [...entries, { eval: 'nowhere init' }, { git: 'not/fetched' }] }));
  const { stdout, stderr } = await interactive(box, 'bash', 'echo $P$G');
  expect(stdout).toBe('11');
  expect(stderr.split('\n')).toEqual([
    'myshell: The module exits is left out: it ends the shell.',
    'myshell: The module hangs is left out: it did not finish in 10 seconds.',
    expect.stringMatching(/broken is left out: .*(syntax|parse) error/),
    expect.stringMatching(/lacks is left out: it calls its_library\. .* before this one/),
    'myshell: The module seeks is left out: it looks for its_program, which is not installed.',
    'myshell: The module prints prints as it loads: hi',
    expect.stringMatching(/missing is left out: .*missing is missing/),
    'myshell: The module nowhere is left out: nowhere is not installed.',
    'myshell: The module fetched is left out: it is not fetched yet. Run "myshell modules".',
  ]);
  expect(await interactive(box, 'zsh', 'echo $P$G')).toEqual(printed('11'));
});

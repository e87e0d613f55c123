// A replay gives a shell all that the code would have given it.
import { readdirSync } from 'node:fs';
import { SHELLS } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';
import { AdoptedLine, replayed } from './adopted-line.js';

const BEFORE = 'GONE=1; alias gone=x; gone_too() { :; }; export UNEXPORTED=1';
const COMMON = `
export TEXT="it's
two lines" GPG_TTY=\`tty\`
LIST=(a 'b c'); typeset -A MAP; MAP[key]=value; typeset -i NUMBER=4; typeset +x UNEXPORTED
unset GONE; unalias gone; unset -f gone_too
alias -- hi='echo hi' -='cd -'
ulimit -Sn 777; umask 027; set -o noclobber
trap 'echo caught' USR1
printf '\\033[m'
count_prompts() { PROMPTS=$((PROMPTS + 1)); }`;
const OWN = {
  bash: `
shopt -s extglob cdspell
matches() { case $1 in @(a|b)) echo yes ;; esac; }; export -f matches
PROMPT_COMMAND=count_prompts
insert() { READLINE_LINE='echo from-a-key'; }
bind -x '"\\C-t": insert'; bind 'set completion-ignore-case on'
_tool() { COMPREPLY=(completed); }; complete -F _tool tool`,
  zsh: `
zmodload zsh/mathfunc; setopt auto_cd
alias -g ALL='| cat'; alias -s txt=cat; hash -d place=/usr; typeset -U fpath; export -U PATH
zstyle ':completion:*' menu select; zstyle -e :mine now 'reply=($PWD)'
autoload -Uz add-zsh-hook zmv; add-zsh-hook precmd count_prompts
insert() { BUFFER='echo from-a-key' }; zle -N insert
bindkey -v; bindkey '^T' insert; bindkey -N mine emacs
_tool() { compadd completed }; zle -C tool-tab complete-word _tool; bindkey '^I' tool-tab`,
};
const SHOW =
  'typeset -p TEXT LIST MAP NUMBER UNEXPORTED; echo ${GONE-gone}; alias; ulimit -Sn; umask; trap; set -o';
const SHOW_OWN = {
  bash: 'shopt; declare -F | grep -v _myshell; matches a; complete -p; bind -v; bind -X',
  zsh: 'zstyle -L; hash -d; alias -s; echo ${(t)path} ${(t)PATH} ${(t)fpath} $((sqrt(4))); zle -lL; bindkey -lL; bindkey -L; functions zmv',
};

test.each(SHELLS)(
  'in %s, every kind of state is as by hand, and its hooks, keys and Tab work',
  async (shell) => {
    const code = COMMON + OWN[shell];
    const box = new AdoptedLine(shell, { before: BEFORE, code });
    const show = `${SHOW}; ${SHOW_OWN[shell]}`;
    const expected = await box.start(show);
    expect(await box.record()).toBeUndefined();

    const terminal = await Terminal.open(box, shell);
    expect(await terminal.run('echo "$_myshell_replayed" $PROMPTS')).toMatch(/^ line:\w+ 1$/);
    expect(await terminal.run('[[ $GPG_TTY == "$(tty)" ]] && kill -USR1 $$')).toBe('caught');
    terminal.type('\x14\r');
    await terminal.waitFor(/^from-a-key$/m);
    terminal.type('tool \t');
    await terminal.waitFor(/tool completed$/);

    // A shell with no terminal gets no recording of code that asks for one.
    box.write('code', code.replace('GPG_TTY=`tty`', ''));
    expect(await box.record()).toBeUndefined();
    expect(await box.start(show)).toEqual({ ...expected, replayed: true });
  },
);

test("bash loads a tool's function at its first call, also a copy or an export of it", async () => {
  const long = (name) => `${name}() { ${': padding; '.repeat(30)} echo "${name} $*"; return 3; }`;
  const files = {
    code: `${long('mine')}\n. ~/.nvm/tool.sh`,
    '.nvm/tool.sh': ['one', 'two', 'three'].map(long).join('\n'),
  };
  const box = new AdoptedLine('bash', files);
  await box.record();
  const script = [
    'declare -f mine | grep -c padding; declare -f one | grep -c padding',
    "one 'a b' c; echo $?; declare -f one | grep -c padding",
    'eval "old_$(declare -f two)"; two() { echo wrapped; old_two x; }; two; two',
    "export -f three; bash -c 'three child'; three here; bash -c 'three later'",
  ];
  const expected = [
    '30\n0',
    'one a b c\n3\n30',
    'wrapped\ntwo x\nwrapped\ntwo x',
    'three child\nthree here\nthree later',
  ];
  expect(await box.start(script.join('\n'))).toEqual(replayed(expected.join('\n')));
});

test("a stub keeps bash-it's annotations, and takes no line of a string for one", async () => {
  const padding = ': padding; '.repeat(30);
  const code = `about() { :; }
documented() { about 'its help'; ${padding} }
words() { WORDS='one\n    version two'; ${padding} echo $WORDS; }`;
  const box = new AdoptedLine('bash', { '.nvm/tool.sh': code }, { line: '. ~/.nvm/tool.sh' });
  expect(await box.record()).toBeUndefined();
  const script = "declare -f documented | grep -o 'its help\\|padding'; words";
  expect(await box.start(script)).toEqual(replayed('its help\none version two'));
});

test.each(SHELLS)("in %s, direnv's hook runs only near an .envrc", async (shell) => {
  const box = new AdoptedLine(
    shell,
    { 'project/.envrc': 'export INSIDE=yes', 'project/deep/file': '' },
    { line: `eval "$(direnv hook ${shell})"` },
  );
  await box.run('direnv', ['allow', 'project']);
  await box.record();
  const hook = (where) =>
    `cd ${shell === 'zsh' ? '-q' : ''} ${where}; _direnv_hook 2>/dev/null; echo \${INSIDE-no}`;
  const script = [
    hook('~/project/deep'),
    hook('~'),
    '_myshell_whole__direnv_hook() { echo ran; }',
    hook('/'),
    hook('~/project'),
  ];
  expect(await box.start(script.join('\n'))).toEqual(replayed('yes\nno\nno\nran\nno'));
});

test("oh-my-zsh's hook names the folder at each prompt, and works it out once", async () => {
  const box = new AdoptedLine('zsh', { code: 'omz_termsupport_cwd() { echo >>~/runs; printf "<$PWD" }' });
  await box.record();
  const script = 'for folder in /usr /usr /; do cd $folder; omz_termsupport_cwd; done; echo';
  expect(await box.start(script)).toEqual(replayed('</usr</usr</'));
  expect(box.read('runs')).toBe('\n\n');
});

test('autosuggestions wraps the widgets once, and again when there is a new one', async () => {
  const box = new AdoptedLine('zsh', { code: '. /usr/share/zsh-autosuggestions/zsh-autosuggestions.zsh' });
  await box.record({ rounds: 2 });
  const terminal = await Terminal.open(box, 'zsh');
  expect(await terminal.run('echo $_myshell_replayed')).toMatch(/^ line:\w+ zsh_autosuggest_start:\w+$/);
  await terminal.run('functions[whole]=$functions[_myshell_whole__zsh_autosuggest_start]');
  await terminal.run('_myshell_whole__zsh_autosuggest_start() { runs+=x; whole }');
  expect(await terminal.run('echo "<$runs>"; zle -N later')).toBe('<>');
  expect(await terminal.run('echo $runs $widgets[later]')).toMatch(/^x user:_zsh_autosuggest_bound/);
  terminal.type('echo suggested-text\r');
  await terminal.waitFor(/^suggested-text/m);
  terminal.type('echo sugg');
  await terminal.waitFor(/echo suggested-text$/);
});

test.each(SHELLS)(
  'recording in %s leaves the history alone, and runs nothing that reaches out',
  async (shell) => {
    const history = Array.from({ length: 700 }, (_, line) => `echo ${line}\n`).join('');
    const before = `HISTFILE=~/.${shell}_history HISTSIZE=1000 SAVEHIST=1000 HISTFILESIZE=1000`;
    const box = new AdoptedLine(shell, { before, code: 'keychain' });
    box.write(`.${shell}_history`, history);
    box.program('keychain', 'mktemp ~/calls/XXXXXX >/dev/null');
    box.write('calls/first', '');
    expect(await box.record()).toMatch(/^it runs keychain/);
    expect(readdirSync(box.path('calls'))).toHaveLength(2);
    expect(box.read(`.${shell}_history`)).toBe(history);
  },
);

describe('a framework with a plugin that each shell needs anew', () => {
  const framework = (last) => ({
    code: 'load() { . ~/plugins/$1 }\nfor name in first agent last; load $name',
    'plugins/first': 'echo >>~/runs; ORDER=first',
    'plugins/agent': 'typeset inner=1; TICKET=$RANDOM$RANDOM; ORDER+=" agent"',
    'plugins/last': last,
  });

  test('is replayed without it, and the plugin runs after', async () => {
    const box = new AdoptedLine('zsh', framework('LAST=1'));
    expect(await box.record()).toBeUndefined();
    expect(box.variants()[0].deferred).toEqual([
      { file: box.path('plugins/agent'), why: 'it decides by chance' },
    ]);
    box.write('runs', '');
    expect(await box.start('echo $ORDER $LAST $+inner')).toEqual(replayed('first agent 1 0'));
    expect(await box.start('echo $TICKET')).not.toEqual(await box.start('echo $TICKET'));
    expect(box.read('runs')).toBe('');
  });

  test('is not replayed where the order matters', async () => {
    expect(await new AdoptedLine('zsh', framework('ORDER+=" last"')).record()).toBe('it decides by chance');
  });
});

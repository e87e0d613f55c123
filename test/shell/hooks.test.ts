import { eventually } from '@myshell/test/eventually';
import { testFrom } from '@myshell/test/needs';
import { SHELLS } from '@myshell/test/sandbox';
import { home } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

const LOGGERS = `on_prompt() { echo "prompt $?" >>~/log; }
on_command() { echo "command $1" >>~/log; }`;

/** Types lines, each at a prompt of its own, and gives the lines of ~/log. */
async function logOf(box, shell, lines, options) {
  const terminal = await Terminal.open(box, shell, options);
  terminal.type(`${[...lines, 'exit'].join('\r')}\r`);
  await terminal.exited;
  return box.read('log').trimEnd().split('\n');
}

function linkPlugin(box, name, myshell, files) {
  box.write(`${name}/package.json`, JSON.stringify({ name: `myshell-plugin-${name}`, myshell }));
  for (const [file, code] of Object.entries(files)) box.write(`${name}/${file}`, code);
  return `${name}: { from: "link:${box.path(name)}" }`;
}

describe.each(SHELLS)('%s', (shell) => {
  test('each kind of hook runs at its moment, and one that fails costs only itself', async () => {
    const broken = ['no-such-program 2>/dev/null', ': ${unset?} 2>/dev/null', 'if then', 'return 1'];
    const hooks = {
      cd: ['echo "cd $PWD" >>~/log'],
      prompt: [...broken, 'on_prompt'],
      command: ['on_command'],
    };
    const box = await home({
      config: JSON.stringify({ prompt: false, hooks }),
      files: { 'functions/log': LOGGERS },
    });
    expect((await logOf(box, shell, ['false', 'cd /; true | cat', '', 'cd /'])).slice(1)).toEqual([
      'command false',
      'prompt 1',
      'command cd /; true | cat',
      'cd /',
      'prompt 0',
      'prompt 0',
      'command cd /',
      'prompt 0',
      'command exit',
    ]);
  });

  test('a hosts entry has hooks of its own', async () => {
    const config =
      'hooks: { cd: [echo all >>~/log] }\nhosts: { prod: { hooks: { cd: [echo prod >>~/log] } } }';
    const box = await home({ config });
    expect(await logOf(box, shell, ['cd /'], { env: { MYSHELL_HOST: 'prod' } })).toEqual(['prod']);
  });

  test('a plugin has hooks and completers, and a broken one costs only itself', async () => {
    const box = await home({ files: { 'functions/p': 'projects() { echo "$1-$#"; echo "two words"; }' } });
    const good = linkPlugin(
      box,
      'good',
      {
        shell: ['main.sh', 'tab.sh'],
        hooks: { start: ['_myshell_good_start'], cd: ['_myshell_good_cd'] },
        complete: { good: '_myshell_good_tab' },
      },
      {
        'main.sh':
          'good() { :; }\n_myshell_good_start() { GOOD=started; }\n_myshell_good_cd() { echo "$GOOD in $PWD"; }',
        'tab.sh': '_myshell_good_tab() { echo apple; echo banana; }',
      },
    );
    const bad = linkPlugin(
      box,
      'bad',
      { shell: ['main.sh', 'tab.sh'], complete: { bad: '_myshell_bad_tab' }, hoks: {} },
      { 'main.sh': 'bad() { echo "bad works"; }', 'tab.sh': '_myshell_bad_tab() { :; }\nif then' },
    );
    box.config(`plugins: { ${good}, ${bad} }\ncomplete: { proj: projects }\naliases: { hi: echo hello }`);
    expect((await box.myshell('build')).stderr).toMatch(/bad: myshell\.hoks .* Did you mean "hooks"\?/);

    const terminal = await Terminal.open(box, shell);
    terminal.type('cd /\r');
    await terminal.waitFor('started in /');
    for (const [typed, line] of [
      ['bad zz\tX', 'bad zzX'],
      ['good b\t', 'good banana'],
      ['proj x p\t', 'proj x proj-3'],
      ['proj t\t', 'proj two\\ words'],
      ['osdetect --ro\t', 'osdetect --root'],
    ]) {
      terminal.type(typed);
      await eventually(() => expect(terminal.rows().at(-1).slice(2)).toBe(line));
      terminal.type('\x15');
    }
    expect(await terminal.run('bad; hi')).toBe('bad works\nhello');
  });

  test('an init has no code for a kind of hook that is not used', async () => {
    const box = await home({ config: 'prompt: false' });
    const init = box.read(box.init(shell));
    expect(init).not.toMatch(/function _myshell_(before_prompt|run_hook|on_debug)/);
  });
});

describe('bash', () => {
  const SPY = 'spy() { echo "${PIPESTATUS[*]}" >>~/log; }';
  const config = 'hooks: { command: [on_command] }';
  const files = { 'functions/log': LOGGERS };

  testFrom('bash', '5.1').each([
    ['before', { before: `${SPY}; PROMPT_COMMAND=spy` }],
    ['after', { after: `${SPY}; PROMPT_COMMAND=\${PROMPT_COMMAND:+$PROMPT_COMMAND;}spy` }],
  ])("the user's prompt hook, set %s ours, sees PIPESTATUS", async (_when, rc) => {
    expect((await logOf(await home(rc), 'bash', ['(exit 3) | true'])).at(-1)).toBe('3 0');
  });

  test('a read-only PROMPT_COMMAND gives a quiet start, and reloads work', async () => {
    const box = await home({ before: 'readonly PROMPT_COMMAND=:' });
    const terminal = await Terminal.open(box, 'bash');
    await terminal.run('myshell config set env.A new');
    expect(await terminal.run('echo $A')).toBe('new');
    expect(terminal.screen()).not.toMatch(/readonly/);
  });

  test('a line that history drops is given as its first command, never as the line before', async () => {
    const box = await home({ config, files, before: 'HISTCONTROL=ignoreboth' });
    expect(await logOf(box, 'bash', [': one; : two', ' : secret; : more', ' (: sub)'])).toEqual([
      'command : one; : two',
      'command : secret',
      'command exit',
    ]);
  });

  test("the user's DEBUG trap goes on, also one that is set later, and $_ is kept", async () => {
    const trap = (name) => `trap '[[ $BASH_COMMAND != ": x"* ]] || echo ${name} >>~/log' DEBUG`;
    const box = await home({ config, files, before: trap('first') });
    const log = await logOf(box, 'bash', [
      ': x',
      trap('second'),
      ': x2',
      'trap - DEBUG',
      ': kept',
      'echo $_ >>log',
    ]);
    expect(log.filter((line) => !line.includes('trap'))).toEqual([
      'first',
      'command : x',
      'second',
      'command : x2',
      'command : kept',
      'command echo $_ >>log',
      'kept',
      'command exit',
    ]);
  });

  test('a hook that a terminal has copied into its own function runs once', async () => {
    const after = `theirs=("\${PROMPT_COMMAND[@]}")
wrapper() { local one; for one in "\${theirs[@]}"; do eval "$one"; done; }; PROMPT_COMMAND=wrapper`;
    const box = await home({ config: 'hooks: { prompt: [on_prompt] }', files, after });
    const log = await logOf(box, 'bash', ['myshell reload', 'false']);
    expect(log).toEqual(['prompt 0', 'prompt 0', 'prompt 1']);
  });
});

test('in zsh, our completions outlive another compinit', async () => {
  const compinit = 'autoload -Uz compinit; compinit -i -D';
  const terminal = await Terminal.open(await home({ before: compinit, after: compinit }), 'zsh');
  terminal.type('osdetect --ro\t');
  await terminal.waitFor('osdetect --root');
  terminal.type('\x15');
  await terminal.run(compinit);
  terminal.type('osdetect --js\t');
  await terminal.waitFor('osdetect --json');
});

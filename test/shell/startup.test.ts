import { readdirSync, rmSync, utimesSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '@myshell/test/eventually';
import { BIN, Sandbox, SHELLS } from '@myshell/test/sandbox';
import { CONFIG, home, interactive, printed } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

/** Makes the shell look for Node, or for the package, where there is nothing. */
function lose(box, path) {
  const data = box.path('.local/share/myshell');
  for (const name of readdirSync(data, { recursive: true })) {
    if (/(stub|runtime)\.(ba|z)sh$/.test(name))
      box.write(`${data}/${name}`, box.read(`${data}/${name}`).replaceAll(path, '/gone'));
  }
}

describe.each(SHELLS)('%s', (shell) => {
  test('a shell that is not interactive hears nothing, even stale and broken', async () => {
    const box = await home({
      config: 'env: { A: old }',
      files: { common: 'echo noise; nosuchcommand; B=set' },
    });
    box.config('env: [');
    expect(await box.script(shell, 'echo "$? $A $B"')).toMatchObject(printed('0 old set'));
  });

  test('no fork at start or for a prompt', async () => {
    const box = await home({
      config: 'path: [~/bin]\naliases: { t: { first: [top] } }',
      files: { 'functions/f': 'f() { :; }' },
    });
    box.write('.git/HEAD', 'ref: refs/heads/main\n');
    const trace = ['-f', '-o', 'trace', '-e', 'trace=fork,vfork,clone,clone3'];
    const own = shell === 'bash' ? ['--rcfile', box.init(shell)] : ['-d'];
    const terminal = new Terminal(box, 'strace', [...trace, shell, ...own, '-i']);
    terminal.type('cd /\rcd\rfalse\rexit 0\r');
    await terminal.exited;
    await terminal.waitFor('main exit:1');
    expect(box.read('trace')).not.toMatch(/fork|clone/);
  });

  test('text typed ahead of a rebuild is intact', async () => {
    const box = await home();
    box.config('env: { A: new }');
    const terminal = new Terminal(box, shell, ['-i']);
    terminal.type('echo "got $A"\r');
    await terminal.waitFor('got new');
  });

  test('Ctrl-C during a rebuild leaves aliases on', async () => {
    const box = await home({ before: "alias hello='echo got-$((1+1))'" });
    box.program('slow', 'touch ~/started; sleep 30');
    box.config('modules: [{ eval: slow }]');
    const terminal = new Terminal(box, shell, ['-i']);
    await eventually(() => expect(box.exists('started')).toBe(true));
    terminal.type('\x03');
    await terminal.waitFor(/[$#%] ?$/);
    terminal.type('hello\r');
    await terminal.waitFor('got-2');
  });

  test('an init that has lost its runtime loads silently', async () => {
    const box = await home({ config: 'env: { A: kept }' });
    rmSync(box.path('.local/share/myshell/runtime'), { recursive: true });
    const terminal = await Terminal.open(box, shell);
    expect(await terminal.run('echo $A')).toBe('kept');
    await terminal.run(':');
    expect(terminal.screen()).not.toMatch(/no such file/i);
  });

  test('sourcing thrice, and a shell inside another, is as once', async () => {
    const box = await home({ config: 'path: [~/bin, /usr/bin]\nenv: { MANPATH: "~/man:$MANPATH" }' });
    const state =
      'echo "$PATH $MANPATH|$PROMPT_COMMAND|$PS0|$precmd_functions|$preexec_functions|$HISTSIZE $HISTFILE"';
    const once = await interactive(box, shell, state);
    const sameShell = `$(PATH=${box.env.PATH}; command -v ${shell})`;
    expect(once.stdout).toMatch(new RegExp(`^${box.home}/bin:/usr/bin:${box.bin}:`));
    expect(await interactive(box, shell, `. ~/.${shell}rc; . ~/.${shell}rc; ${state}`)).toEqual(once);
    expect((await interactive(box, shell, `${sameShell} -ic '${state}'`)).stdout).toBe(once.stdout);
    const inner = await interactive(box, shell, `PATH=/venv:$PATH ${shell} -ic 'echo $PATH'`);
    expect(inner.stdout).toMatch(/^\/venv:/);
  });

  test('the next shell has every change, also one with an older time', async () => {
    const box = await home({ files: { 'functions/a': 'a() { :; }' } });
    const sees = async (script, expected) =>
      expect(await interactive(box, shell, script)).toEqual(printed(expected));
    utimesSync(box.config('env: { A: older }'), 1000, 1000);
    await sees('echo $A', 'older');
    utimesSync(box.config('b() { echo b; }', 'functions/a'), 1000, 1000);
    await sees('b; typeset -f a || echo gone', 'b\ngone');
    box.config('env: { A: local }', 'config_local.yaml');
    await sees('echo $A', 'local');
    for (let count = 0; count < 20; count++)
      box.config(`f${count}() { echo ${count}; }`, `functions/f${count}`);
    await sees('f19', '19');
    box.config('added() { echo added; }', 'functions/f7');
    await sees('added', 'added');
    box.write('.myshell/config.yaml', 'env: { A: dotted }');
    await sees('echo $A', 'dotted');
  });

  test('a broken config gives the last good init, and one line', async () => {
    const box = await home({ config: 'env: { A: good }' });
    box.config('env: { A: bad }\naliases: 5');
    expect(await interactive(box, shell, 'echo $A')).toEqual({
      ...printed('good'),
      stderr: expect.stringMatching(/^myshell: .*config\.yaml:2: aliases: expected a map.*$/),
    });
  });

  test('a reload drops what only the old init defined', async () => {
    const config = 'env: { A: 1 }\npath: [/one]\naliases: { l: ls }';
    const box = await home({
      config,
      files: { 'functions/f': 'f() { :; }', common: 'typeset -A map; map[k]=kept' },
    });
    const script = `f; PS1=own; rm ~/${CONFIG}/functions/f; echo 'plugins: { osdetect: false }' >~/${CONFIG}/config.yaml
myshell config get nothing 2>/dev/null; myshell config get env.X 2>/dev/null; echo "$? \${A-unset} \${PATH%%:*} $PS1 \${map[k]}"
alias l 2>/dev/null || typeset -f f || osdetect 2>&1 || :`;
    expect(await interactive(box, shell, script)).toEqual(
      printed(
        `1 unset ${box.bin} own kept\nmyshell: The plugin osdetect is off. Run "myshell plugins install osdetect".`,
      ),
    );
  });

  test('without Node or the package, a stale init loads silently and a tool says what to do', async () => {
    for (const [gone, advice] of [
      [process.execPath, /Node 20.19/],
      [BIN, /reinstall/],
    ]) {
      const box = await home({ config: 'env: { A: old }' });
      lose(box, gone);
      box.config('env: { A: new }');
      const script = 'echo $A; osdetect 2>&1; echo $?';
      const { stdout, stderr } = await interactive(
        box,
        shell,
        `PATH=/nowhere; . ${box.init(shell)}; ${script}`,
        {
          env: { HOME: box.root, MYSHELL_CONFIG_DIR: box.path(CONFIG) },
        },
      );
      expect([stderr, ...stdout.split('\n')]).toEqual(['', 'old', expect.stringMatching(advice), '127']);
    }
  });

  test('tools use the Node they were built with, else one that is new enough', async () => {
    const box = await home();
    box.write('old/node', '#!/bin/sh\necho v18.20.0', 0o755);
    const script = 'node() { echo stub; }; PATH=~/old:$PATH; osdetect';
    expect((await box.script(shell, script)).stdout).toMatch(/^Platform/);
    lose(box, process.execPath);
    expect((await box.script(shell, script)).stdout).toMatch(/^Platform/);
  });

  test('with no init, the shell is plain and its status is 0', async () => {
    const box = new Sandbox();
    await box.myshell('setup', '--shell', 'bash');
    box.write('.zshrc', box.read('.bashrc'));
    rmSync(box.path('.local'), { recursive: true });
    expect(await box.run(shell, ['-c', `. ~/.${shell}rc; echo $?`])).toMatchObject(printed('0'));
  });

  test('two hosts share a home with a space and a quote in its name', async () => {
    const config = `env: { A: all, B: all }\nhosts:\n  "prod-*": { env: { A: prod, B: null } }\n  "os:linux": { path: [~/l] }`;
    const files = {
      common_local: 'C=any',
      'common_local.prod-1': 'C=one',
      [`${shell}_local`]: 'C=$C+',
      'functions/f': 'f() { echo f; }',
    };
    const box = await home({
      name: "it's my home",
      config,
      files: { ...files, 'hostcolor_local.prod-1': 'red', hostcolor_local: '33' },
    });
    const on = (MYSHELL_HOST) =>
      interactive(box, shell, 'f; echo "$A ${B-none} $C $_myshell_color ${PATH%%:*}"', {
        env: { MYSHELL_HOST },
      });
    expect(await on('prod-1.example.org')).toEqual(printed(`f\nprod none one+ 31 ${box.home}/l`));
    expect(await on('laptop')).toEqual(printed(`f\nall all any+ 38;5;33 ${box.home}/l`));
  });

  (process.getuid() === 0 ? test : test.skip)(
    "a home that is read-only, or another user's, is not written to",
    async () => {
      const box = await home({ config: 'env: { A: old }' });
      box.config('env: { A: new }');
      const readOnly = `mount --bind -o ro ~ ~ && exec ${shell} -ic 'echo $A; osdetect; eval "$(myshell init ${shell})"; echo $A' 2>&1`;
      expect((await box.run('unshare', ['-m', 'sh', '-c', readOnly], { detached: true })).stdout).toMatch(
        /(^|shell\n)old\nPlatform.*\nnew$/,
      );

      await box.run('chown', ['-R', '65534', box.home]);
      expect((await interactive(box, shell, 'echo $A; osdetect')).stdout).toMatch(/^old\nPlatform/);
      expect((await box.run('find', ['.config', '.local', '-user', '0'])).stdout).toBe('');
    },
  );
});

test('thousands of hosts entries work', async () => {
  const config = (length) =>
    JSON.stringify({
      hosts: Object.fromEntries(Array.from({ length }, (_, n) => [`h${n}`, { env: { A: n } }])),
    });
  const box = await home({ config: config(3000) });
  const options = { env: { MYSHELL_HOST: 'h7' } };
  for (const shell of SHELLS) expect(await interactive(box, shell, 'echo $A', options)).toEqual(printed('7'));
});

test('50 shells on a stale init, after killed builds, each get a whole one', async () => {
  const box = await home({ config: 'env: { A: old, B: old }' });
  box.config('env: { A: new, B: new }');
  for (const delay of [120, 180, 240]) {
    const build = box.myshell('build');
    await sleep(delay);
    build.kill('SIGKILL');
    await build;
  }
  utimesSync(box.path(CONFIG, 'config.yaml'), 1000, 1000);
  const starts = Array.from({ length: 50 }, (_, index) =>
    box.run(SHELLS[index % 2], ['-ic', 'echo $A $B'], { detached: true }),
  );
  const results = await Promise.all(starts);
  expect(new Set(results.map(({ stdout }) => stdout))).toEqual(new Set(['new new']));
  expect(results.map(({ stderr }) => stderr.replace(/^bash: .*\n?/gm, '')).join('')).toBe('');
});

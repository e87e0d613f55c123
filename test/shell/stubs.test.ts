import { rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { SHELLS } from '@myshell/test/sandbox';
import { CONFIG, home, interactive, printed } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

describe.each(SHELLS)('%s', (shell) => {
  test.each([
    ['is gone', 'rm "$f"'],
    ['has a syntax error', `printf 'a() { echo half; }\\nif then\\n' >"$f"`],
    ['never defines the function', 'echo : >"$f"'],
  ])('a file that %s gives one error, and works once mended', async (_fault, damage) => {
    const box = await home({ files: { 'functions/lib.sh': 'a() { echo old; }' } });
    const script = `f=~/${CONFIG}/functions/lib.sh; ${damage}\na || echo failed\necho 'a() { echo mended; }' >"$f"; a`;
    const { stdout, stderr } = await box.script(shell, script);
    expect(stdout).toBe('failed\nmended');
    // bash quotes the line with the syntax error on a second line.
    expect(stderr).toMatch(/^.*lib\.sh.*(\n.*`if then')?$/);
  });

  test('a file is sourced once, and all its functions are real afterwards', async () => {
    const box = await home({
      files: { 'functions/ab': 'echo loaded\na() { b; }\nfunction b { echo b; }\nc() { :; }' },
    });
    expect(await box.script(shell, 'a; a; b; typeset -f a b c | grep -c _myshell || :')).toMatchObject(
      printed('loaded\nb\nb\nb\n0'),
    );
  });

  test('the first call is as the second', async () => {
    const file = 'shift 2>/dev/null; read -r lost\nf() { printf "<%s>" "$@"; cat; return 7; }';
    const box = await home({ files: { 'functions/f': file } });
    const call = `f '' 'a b' '*' <<<piped; echo $?`;
    expect(await box.script(shell, `${call}\n${call}`)).toMatchObject(
      printed('<><a b><*>piped\n7\n<><a b><*>piped\n7'),
    );
  });

  test('a first call in a subshell leaves the parent able to load', async () => {
    const box = await home({ files: { 'functions/f': 'f() { echo "f $1"; }' } });
    expect(await box.script(shell, 'echo "$(f 1)"; f 2 | cat; f 3')).toMatchObject(printed('f 1\nf 2\nf 3'));
  });

  test('what a file declares and sets is as after an eager load', async () => {
    const option =
      shell === 'bash' ? 'shopt -s extglob' : 'setopt extendedglob; typeset -U path; path=(/new /new $path)';
    const file = `typeset -A map; map[k]="it's
two"; typeset -a list=(1 '' 'a b') none=(); typeset -i n=4; typeset -rx fixed=yes; name=mine file=mine; ${option}\nf() { :; }`;
    const box = await home({ files: { 'functions/f': file } });
    const show = `typeset -p map list none n fixed name file; sh -c 'echo $PATH $fixed'; ${shell === 'bash' ? 'shopt' : 'setopt'}`;
    const eager = await box.script(shell, `. ~/${CONFIG}/functions/f; ${show}`);
    expect(await box.script(shell, `f; ${show}`)).toMatchObject(printed(eager.stdout));
  });

  test("an alias with a stub's name wins, with no parse error", async () => {
    const box = await home({
      files: { 'functions/f': 'f() { echo function; }' },
      before: 'alias f="echo alias" osdetect="echo mine"',
    });
    expect(await interactive(box, shell, 'f\nosdetect\n\\f')).toEqual(printed('alias\nmine\nfunction'));
  });

  test("the user's function keeps its name, also through a reload", async () => {
    const box = await home({ before: 'osdetect() { echo mine; }' });
    expect(await interactive(box, shell, 'osdetect; myshell reload; osdetect')).toEqual(
      printed('mine\nmine'),
    );
  });

  test('a program keeps its name, whether it came before the build or after', async () => {
    const box = await home();
    box.program('osdetect', 'echo program');
    expect(await box.script(shell, 'osdetect')).toMatchObject(printed('program'));
    await box.myshell('build');
    expect(await box.script(shell, 'typeset -f osdetect || osdetect')).toMatchObject(printed('program'));
  });

  test('a function that the user has replaced survives the load of its file', async () => {
    const files = {
      'functions/1': 'a() { b; c; }\nb() { echo b; }\nc() { echo early; }',
      'functions/2': 'c() { echo late; }',
    };
    const box = await home({ files });
    expect(await box.script(shell, 'b() { echo mine; }; a')).toMatchObject(printed('mine\nlate'));
  });

  test('a deferred alias works the first time, also where it names itself', async () => {
    const config =
      'aliases:\n  ls: { first: [nothing-here, ls -F] }\n  no: { first: [nor-this] }\n  hi: { first: [late] }';
    const box = await home({ config });
    box.write('a b/file', '');
    box.program('late', 'echo "late $1"');
    expect(await interactive(box, shell, "ls -d 'a b'\nls -d 'a b'\nhi you\nno || echo $?")).toEqual({
      ...printed('a b/\na b/\nlate you\n127'),
      stderr: 'no: None of these is installed: nor-this.',
    });
  });

  test('loaded code runs as written, whatever is aliased', async () => {
    const box = await home({
      files: { 'functions/f': 'f() { echo plain; }' },
      before: 'alias echo="echo aliased"',
    });
    expect(await interactive(box, shell, 'f\necho still')).toEqual(printed('plain\naliased still'));
  });

  test('lazyimport takes a path, or a name in the config dir', async () => {
    const common = 'lazyimport a one\nlazyimport b two.sh\nlazyimport c ~/three\nlazyimport d nowhere';
    const box = await home({ files: { common, 'one.sh': 'a() { echo a; }', 'two.sh': 'b() { echo b; }' } });
    box.write('three', 'c() { echo c; }');
    const { stdout, stderr } = await box.script(
      shell,
      'a; b; c; d || echo $?; lazyimport "x;y" z || echo $?',
    );
    expect(stdout).toBe('a\nb\nc\n127\n2');
    expect(stderr).toMatch(/myshell\/nowhere should define d.*\nlazyimport: Expected/);
  });

  test('a bundled shell function loads and runs with no fork', async () => {
    const box = await home();
    const trace = ['-f', '-o', 'trace', '-e', 'trace=fork,vfork,clone,clone3'];
    expect(
      (await box.run('strace', [...trace, shell, '-c', '. "$0"; tobase 2 5', box.init(shell)])).stdout,
    ).toBe('101');
    expect(box.read('trace')).not.toMatch(/fork|clone/);
  });

  const hostile = {
    bash: 'set -o noclobber -f; shopt -s nullglob failglob extglob nocasematch',
    zsh: 'setopt noclobber ksh_arrays sh_word_split sh_glob glob_subst rc_quotes rc_expand_param extended_glob ignore_braces no_short_loops warn_create_global no_function_argzero no_multios',
  };
  test.each(['compiled', 'text', 'eval'])(
    'our code is the same under any alias and option (%s)',
    async (form) => {
      const aliases =
        'cat ls cd rm read local printf eval unset typeset declare return source . shift export'.split(' ');
      const options = shell === 'bash' ? 'set +o; shopt' : 'setopt';
      const box = await home({
        config: `env: { A: "it's" }\npath: [~/bin]\naliases: { t: { first: [echo] } }`,
        files: {
          'functions/f': 'f() { g "$@"; }\ng() { echo "g $1"; }',
          common: 'lazyimport h h.sh',
          'h.sh': 'h() { echo h; }',
        },
      });
      if (form === 'text') rmSync(`${box.init('zsh')}.zwc`);
      const load = form === 'eval' ? `\\eval "$(command myshell init ${shell})"` : `\\. ${box.init(shell)}`;
      const prelude = `${hostile[shell]}; set -eu; IFS=e/:; alias ${aliases.map((name) => `${name}=broken`).join(' ')}`;
      box.write(`.${shell}rc`, `${prelude}\n{ ${options}; } >|~/before\n${load}\n`);
      const script = `f 'a b'; h\nt 'c e'\n_myshell_before_prompt; myshell reload; f 2; osdetect >/dev/null; echo "$A"; { ${options}; } >|~/after`;
      const result = await box.run(shell, ['-ic', `\\. "$0"`, box.write('script', script)], {
        detached: true,
      });
      expect(result.stderr.replace(/^bash: (cannot set|no job).*\n?/gm, '')).toBe('');
      expect(result.stdout).toBe("g a b\nh\nc e\ng 2\nit's");
      expect(box.read('after')).toBe(box.read('before'));
    },
  );
});

test.each(SHELLS)('in %s, Ctrl-C in a tool gives status 130', async (shell) => {
  const box = await home();
  await box.run('mkfifo', ['fifo']);
  const terminal = await Terminal.open(box, shell);
  terminal.type('ini list - <fifo\r');
  const writer = await open(box.path('fifo'), 'w');
  // More than a pipe holds, so this ends only once the tool is reading.
  await writer.writeFile('\n'.repeat(200_000));
  terminal.type('\x03');
  await terminal.waitFor('exit:130');
  await writer.close();
});

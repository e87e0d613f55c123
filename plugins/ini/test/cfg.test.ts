import { Sandbox, SHELLS } from '@myshell/test/sandbox';

const box = new Sandbox();
beforeAll(() => box.setup());

describe.each(SHELLS)('in %s', (shell) => {
  function run(ini, script) {
    box.write('a.ini', ini);
    return box.script(shell, script);
  }

  test('a section sets its keys, and cfg_writer prints them back', async () => {
    const ini =
      '[one]\nuser = ann ; why\nsay = \'a "b"\'\n[profile dev]\nuser: "bob"\nlines = a\n  b\n[empty]\n';
    const script = `
      cfg.parser a.ini; echo "\${user-unset}"
      cfg.section.one; echo "$user|$say"
      cfg.section.profile_dev; echo "$user|$lines"
      cfg.section.empty
      cfg_parser <(printf 'top=1\\n[empty]\\nnow=2'); cfg.section.; echo "$top"
      user=mine; cfg_writer > b.ini; echo "$user"`;
    const { stdout, stderr } = await run(ini, script);
    expect([stdout, stderr]).toEqual(['unset\nann|a "b"\nbob|a\nb\n1\nmine', '']);
    expect(box.read('b.ini')).toBe(
      'top="1"\n[one]\nuser="ann"\nsay=\'a "b"\'\n[profile dev]\nuser="bob"\nlines="a\n    b"\n[empty]\nnow="2"\n',
    );
  });

  test('values and names are text', async () => {
    const values = [
      '$(touch ran)',
      '`touch ran`',
      "';touch ran;'x",
      '* ~ $HOME !! %s \\n \\',
      '-n',
      'caf\xe9',
      '',
    ];
    const ini = `[a;touch ran;$(touch ran)]\n${values.map((value, index) => `v${index}=${value.replace(/^'/, "x'")}\n`).join('')}`;
    const names = values.map((_, index) => `"$v${index}"`).join(' ');
    const { stderr } = await run(
      Buffer.from(ini, 'latin1'),
      `cfg_parser a.ini; cfg.section.a_touch_ran___touch_ran_; printf '%s\\n' ${names} | iconv -f latin1 -t utf8 > out`,
    );
    expect(box.read('out')).toBe(values.map((value) => `${value.replace(/^'/, "x'")}\n`).join(''));
    expect([stderr, box.exists('ran')]).toEqual(['', false]);
  });

  test('a key that is no safe name is skipped with a warning', async () => {
    const unsafe = [
      'PATH',
      'IFS',
      'a b',
      '1st',
      'x[$(touch ran)]',
      'PS1',
      'PROMPT_COMMAND',
      'LD_PRELOAD',
      '_myshell_pair',
    ];
    const { stdout, stderr } = await run(
      `[s]\n${unsafe.map((key) => `${key}=bad\n`).join('')}ok=1\n[a b]\n[a_b]\n`,
      'cfg_parser a.ini && cfg.section.s && echo "$ok" && set | grep -c "=bad$"',
    );
    expect(stdout).toBe('1\n0');
    expect(stderr.split('\n')).toEqual([
      ...unsafe.map(
        (key) => `cfg_parser: a.ini: Skipped "${key}" in [s]: it is no safe name for a variable.`,
      ),
      "cfg_parser: a.ini: Skipped [a b]: cfg.section.a_b is another section's.",
    ]);
  });

  test('so is one that this shell would not just hold', async () => {
    const { stdout, stderr } = await run(
      '[s]\npath=/x\nstatus=on\ncommands=c\nsum=a[$(touch ran)]\ncount=12\nfixed=2\nlist=2\nlast=1\n',
      `typeset -i sum=1 count; readonly fixed=1; list=(1); before=$PATH
      cfg_parser a.ini; cfg.section.s; [ "$PATH" = "$before" ] && echo "$sum $count $fixed \${list[*]} $last"`,
    );
    const skipped = [...stderr.matchAll(/Skipped "(\w+)"/g)].map(([, key]) => key);
    expect(skipped).toEqual([
      ...(shell === 'zsh' ? ['path', 'status', 'commands'] : []),
      'sum',
      'fixed',
      'list',
    ]);
    expect([stdout, box.exists('ran')]).toEqual(['1 12 1 1 1', false]);
  });

  test("the caller's options, aliases, locals and set -a are respected", async () => {
    const options =
      shell === 'zsh'
        ? 'setopt ksh_arrays sh_word_split glob_subst rc_quotes extended_glob warn_create_global'
        : 'shopt -s expand_aliases nocasematch failglob';
    const { stdout, stderr } = await run(
      '[s]\nname=a b*\nshared=2\n[gone]\n',
      `set -euC; ${options}; IFS=x; alias read=false printf=false; shared=
      cfg_writer; cfg_parser a.ini; unset -f cfg.section.gone; cfg_writer
      load() { local name; set -a; cfg.section.s; set +a; echo "$name"; }
      load; echo "\${name-unset} $IFS"; printenv shared`,
    );
    expect([stdout, stderr]).toEqual(['[s]\nname="a b*"\nshared="2"\na b*\nunset x\n2', '']);
  });

  test('a file that cannot be read defines nothing, and fails', async () => {
    const { stdout, stderr } = await run(
      '[s]\n[t\n',
      'cfg_parser a.ini; echo $?; cfg_parser; echo $?; cfg_writer',
    );
    expect(stdout).toBe('1\n2');
    expect(stderr).toMatch(/a\.ini:2: expected a section header.*\ncfg_parser: Expected one file/);
  });

  test.each(['cfg_parser', 'cfg_writer'])('%s has help, and refuses surplus words', async (name) => {
    const script = `cfg_parser a.ini; ${name} --help; echo $?; ${name} a b; echo $?`;
    const { stdout, stderr } = await run('[s]\nk=v\n', script);
    expect(stdout).toMatch(new RegExp(`USAGE\n  \\$ ${name}.*\n\nEXAMPLES\n.*\n0\n2$`));
    expect(stderr).toContain(`See "${name} --help".`);
  });
});

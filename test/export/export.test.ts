import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { ROOT, Sandbox, SHELLS } from '@myshell/test/sandbox';
import { home, interactive, printed } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';
import fc from 'fast-check';

const CONFIG = `
env: { EDITOR: vim, NOTES: HOME/notes, TOKEN: secret-shared, GOPATH: ~/go }
path: [HOME/bin, $GOPATH/bin]
aliases: { hi: echo hello, pick: { first: [nothing-here, echo picked] } }
modules: [{ eval: echo secret-module=1 }]
plugins: { carry: { env: [EDITOR, NOTES, PAGER] } }
hosts:
  prod-*: { prompt: { hostColor: red }, aliases: { hi: echo careful }, env: { PAGER: more, KEY: secret-host } }
`;

const FILES = {
  'config_local.yaml': 'env: { EDITOR: secret-editor }\naliases: { hi: echo secret-alias }',
  hostcolor_local: '#123456',
  common_local: 'echo secret-common',
  bash_local: 'echo secret-bash',
  zsh_local: 'echo secret-zsh',
  'functions/work_local.sh': 'greet() { echo secret-function; }',
  common: [
    'typeset -A kinds; kinds[a]=apple',
    'lazyimport later scripts/later',
    "alias said='echo said'",
    'say() { said; }',
    'return',
    'echo unreached )',
  ].join('\n'),
  'scripts/later.sh': 'later() { echo "later $1"; }',
  'functions/greet.sh':
    'loads=$((${loads-0} + 1)); typeset seen=yes\ngreet() { printf "<%s>" "$@"; cat; return 7; }\nagain() { echo "$loads $seen"; }\nreturn',
  'functions/broken.sh': 'broken() { :; }\nif then fi )',
  'functions/only.zsh': 'only() { print -l ${(U)1} }',
};

/** Another home, with no myshell and no Node, whose rc files load an export. */
function elsewhere(exported, before = '') {
  const box = new Sandbox({ env: { PATH: '/usr/bin:/bin' } });
  box.write('shell.sh', exported);
  for (const shell of SHELLS) box.write(`.${shell}rc`, `${before}\n\\. ~/shell.sh\n`);
  return box;
}

let source, exported;
beforeAll(async () => {
  source = new Sandbox();
  source.config(CONFIG.replaceAll('HOME', source.home));
  for (const [file, text] of Object.entries(FILES)) source.config(text, file);
  const result = await source.myshell('export');
  expect(result).toMatchObject({ stderr: '', exitCode: 0 });
  exported = result.stdout;
});

test('names nothing of this host, and holds no local and no variable that was not named', () => {
  for (const text of [source.root, ROOT.slice(0, -1), process.execPath, `== ${hostname()} `, '18;52;86'])
    expect(exported).not.toContain(text);
  expect(exported.match(/secret-(?!template)\w+/g)).toBeNull();
});

test('another shell passes over it', async () => {
  const result = await elsewhere(exported).run('dash', ['-c', '. ./shell.sh; echo $?']);
  expect(result).toMatchObject(printed('0'));
});

describe.each(SHELLS)('%s', (shell) => {
  const run = (script, options, before) => interactive(elsewhere(exported, before), shell, script, options);

  test('has the aliases, env and path, for the home that it is in', async () => {
    const script = 'hi\npick it\necho "$EDITOR ${NOTES/#$HOME/H} ${TOKEN-no} ${PAGER-no} ${PATH/#$HOME/H}"';
    expect(await run(script)).toEqual(printed('hello\npicked it\nvim H/notes no no H/bin:/usr/bin:/bin'));
  });

  test('matches host rules where it is loaded', async () => {
    const env = { MYSHELL_HOST: 'prod-1' };
    const terminal = await Terminal.open(elsewhere(exported), shell, { env });
    expect(terminal.cellAt('prod-1').getFgColor()).toBe(1);
    expect(await terminal.run('hi; echo $PAGER ${KEY-no}')).toBe('careful\nmore no');
  });

  test('runs common as a file, with what it imports', async () => {
    expect(await run('echo ${kinds[a]}; say; later on')).toEqual(printed('apple\nsaid\nlater on'));
  });

  test('loads a file of functions at its first call, once', async () => {
    const script = 'echo ${loads-0}; echo in | cat >input; greet "" "a b" "*" <input; echo $?; again';
    expect(await run(script)).toEqual(printed('0\n<><a b><*>in\n7\n1 yes'));
  });

  test('a broken file is named, and costs only itself', async () => {
    const { stdout, stderr } = await run('broken || echo failed; tobase 2 5');
    expect([stdout, stderr]).toEqual(['failed\n101', expect.stringContaining('functions/broken.sh')]);
  });

  test("a file for zsh is zsh's alone", async () => {
    expect((await run('only a')).stdout).toBe(shell === 'zsh' ? 'A' : '');
  });

  test('tools say that they need myshell, unless they have a fallback', async () => {
    const { stdout, stderr } = await run('scaffold; echo $?; myshell reload; osdetect');
    expect(stdout).toMatch(/^127\nPlatform: /);
    expect(stderr.split('\n')).toEqual(
      ['scaffold', 'myshell'].map((name) => `${name}: This needs myshell installed on this host.`),
    );
  });

  test('myshell export writes the same set-up again, and replaces no other file unasked', async () => {
    const box = elsewhere(exported);
    box.write('mine', 'precious');
    const { stdout } = await interactive(
      box,
      shell,
      'myshell export -o mine; echo $?; myshell export -o shell.sh',
    );
    expect([stdout, box.read('mine')]).toEqual(['1', 'precious']);
    expect(box.read('shell.sh')).not.toBe(exported);
    for (const next of SHELLS)
      expect(await interactive(box, next, 'hi; later on')).toEqual(printed('hello\nlater on'));
  });

  test('pullcfg has a fallback too', async () => {
    expect((await run('pullcfg')).stderr).toContain('no remote yet');
  });

  test('stands odd options and aliases, three loads and eval, and writes nothing', async () => {
    const options = shell === 'zsh' ? 'setopt ksh_arrays rc_quotes sh_word_split extended_glob' : '';
    const aliases = 'alias printf=false local=false eval=false unset=false';
    const box = elsewhere(exported, `set -euC; IFS=e; ${options}\n${aliases}`);
    const script = '. ~/shell.sh; \\eval "$(<~/shell.sh)"\ntobase 2 5; again; hi; echo "${PATH/#$HOME/H}"';
    expect(await interactive(box, shell, script)).toEqual(printed('101\n1 yes\nhello\nH/bin:/usr/bin:/bin'));
    const made = fs.readdirSync(box.home).filter((name) => !/rc$|^s(hell|cript)\.|history/.test(name));
    expect(made).toEqual([]);
  });

  test('is silent in a shell that is not interactive', async () => {
    const box = new Sandbox();
    box.config('echo noise; echo more >&2; value=set', 'common');
    await box.myshell('export', '-o', 'shell.sh');
    expect(await box.run(shell, ['-c', '. ./shell.sh; echo $value'])).toMatchObject(printed('set'));
  });

  test("over a host's own myshell, its tools and functions still work", async () => {
    const box = await home({
      files: { 'functions/theirs': 'theirs() { echo theirs; }' },
      after: '. ~/shell.sh',
    });
    box.write('shell.sh', exported);
    const script = 'theirs; again; hi; myshell config path; osdetect --version';
    const { stdout, stderr } = await interactive(box, shell, script);
    expect([stdout, stderr]).toEqual([
      expect.stringMatching(/^theirs\n1 yes\nhello\n.*config.*\nosdetect \d/),
      '',
    ]);
  });
});

test('any bytes of a file arrive as they are, also after each shell has passed them on', async () => {
  const bytes = fc.array(fc.oneof(fc.integer({ min: 1, max: 255 }), fc.constantFrom(10, 33, 36, 39, 92, 96)));
  const body = Buffer.from([...fc.sample(bytes, 200).flat(), 10]);
  const box = new Sandbox();
  box.config(Buffer.concat([Buffer.from('return\n'), body]), 'common');
  await box.myshell('export', '-o', '0');
  for (const [hop, shell] of ['bash', 'zsh', 'zsh', 'bash'].entries()) {
    const script = `. ./${hop}; (_myshell_do print_export f; echo 'f; eval "\${_myshell_parts[@]:0:1}"') >${hop + 1}; printf %s "\${_myshell_parts[@]:3:1}" >got`;
    expect(await box.run(shell, ['-c', script])).toMatchObject(printed(''));
    expect(fs.readFileSync(box.path('got')).subarray(7)).toEqual(body);
  }
});

test('-o replaces an export, and another file only when told to', async () => {
  source.write('mine', 'precious');
  expect((await source.myshell('export', '-o', 'mine')).exitCode).toBe(1);
  expect(source.read('mine')).toBe('precious');
  expect(await source.myshell('export', '-o', 'mine', '--yes')).toMatchObject(printed(''));
  expect(await source.myshell('export', '-o', 'mine')).toMatchObject(printed(''));
  expect(source.read('mine')).toBe(`${exported}\n`);
});

test("a plugin's settings travel, but for those that hold a secret", async () => {
  const box = new Sandbox();
  box.write(
    'kit/package.json',
    JSON.stringify({ name: 'myshell-plugin-kit', myshell: { shell: ['kit.sh'] } }),
  );
  box.write('kit/kit.sh', 'kit() { echo "$_myshell_KIT_TOKENFILE $_myshell_KIT_DB_USER"; }');
  box.config(`plugins:
  dotfiles: { remote: 'ftp://me:secret-1@example.org/cfg' }
  kit:
    from: link:~/kit
    tokenFile: here
    apiKey: secret-2
    db: { user: me, password: secret-3 }
    tokens: { work: secret-4 }
    servers: [{ name: a, pass: secret-5 }]`);
  const { stdout, stderr } = await box.myshell('export');
  expect(stdout.match(/secret-\d/g)).toBeNull();
  expect(stderr.match(/plugins\.\S+/g)).toEqual(
    ['dotfiles.remote', 'kit.apiKey', 'kit.db.password', 'kit.tokens', 'kit.servers'].map(
      (key) => `plugins.${key}`,
    ),
  );
  expect(await interactive(elsewhere(stdout), 'bash', 'kit')).toEqual(printed('here me'));
});

test('plugins.carry.env holds while carry is off', async () => {
  const box = new Sandbox();
  box.config('env: { A: travels }\nplugins: { carry: { enabled: false, env: [A] } }');
  expect((await box.myshell('export')).stdout).toContain('travels');
});

test('a wrong plugins.carry.env is named with its line', async () => {
  const box = new Sandbox();
  box.config('plugins:\n  carry:\n    env: [A=1]');
  const { exitCode, stderr } = await box.myshell('export');
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/config\.yaml:3: plugins\.carry\.env/)]);
});

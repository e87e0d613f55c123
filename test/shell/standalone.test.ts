// Stubs outside the shell that made them, and aliases that other code looks into.
import { SHELLS } from '@myshell/test/sandbox';
import { home, interactive, printed } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

describe.each(SHELLS)('%s', (shell) => {
  test("an editor's copy of the shell, without private names and variables, can call every stub", async () => {
    const box = await home({
      name: "it's home",
      config: 'aliases: { late: { first: [comes-later] } }\nmodules: [{ file: ~/tool.sh }]',
      files: {
        'functions/greet': 'greet() { echo "hello $1"; }',
        common: 'lazyimport bye bye.sh',
        'bye.sh': 'bye() { echo bye; }',
        '../../tool.sh': 'tool() { echo tool; }',
      },
    });
    const names = shell === 'bash' ? 'compgen -A function' : 'print -l ${(k)functions}';
    const aliases = shell === 'bash' ? 'alias -p' : 'alias -L';
    await interactive(box, shell, `{ typeset -f $(${names} | grep -v '^_[^_]'); ${aliases}; } >copy`);
    box.program('comes-later', 'echo later');
    box.write('calls', 'greet you\nbye\ntool\ntobase 2 5\nosdetect | cut -c1-8\nmyshell config path\nlate');
    const replay = `${shell === 'bash' ? 'shopt -s expand_aliases' : 'unalias -a'}; . ./copy; . ./calls`;
    expect(await box.run(shell, ['-fc', replay])).toMatchObject(
      printed(`hello you\nbye\ntool\n101\nPlatform\n${box.path('.config/myshell')}/config.yaml\nlater`),
    );
  });

  test('a first alias is a plain one, so sudo expands it', async () => {
    const box = await home({
      config: "aliases: { sudo: 'env ', ls: { first: [not-here, ls -d] }, mine: { first: [echo] } }",
      files: { common: "alias mine='echo from common'" },
    });
    expect(await interactive(box, shell, 'sudo ls /\nmine')).toEqual(printed('/\nfrom common'));
  });

  test('the first call sees the status before it', async () => {
    const box = await home({ files: { 'functions/f': 'f() { echo $?; }' } });
    expect(await box.script(shell, '(exit 3); f')).toMatchObject(printed('3'));
  });

  test.each([
    ['CRLF', Buffer.from('f() {\r\n  echo fine\r\n}\r\n')],
    ['a BOM', Buffer.from('\ufefff() { echo fine; }\n')],
    ['UTF-16', Buffer.from('\ufefff() { echo fine; }\r\n', 'utf16le')],
  ])('a file of functions in %s works', async (_form, file) => {
    const box = await home({ files: { 'functions/f': file } });
    expect(await box.script(shell, 'f')).toMatchObject(printed('fine'));
  });

  test('a reload keeps thousands of functions apart', async () => {
    const file = Array.from({ length: 2000 }, (_, n) => `f${n}() { echo ${n}; }`).join('\n');
    const box = await home({ files: { 'functions/many': file } });
    const script = 'f7() { echo mine; }; f1999; f7; myshell reload; f0';
    expect(await interactive(box, shell, script)).toEqual(printed('1999\nmine\n0'));
  });
});

test('a lazy function can be exported, before and after its first call', async () => {
  const box = await home({ files: { 'functions/greet': 'greet() { echo "hello $1"; }' } });
  const script = 'export -f greet; bash -c "greet 1"; greet 2; bash -c "greet 3"';
  expect(await box.script('bash', script)).toMatchObject(printed('hello 1\nhello 2\nhello 3'));
});

test("Tab after a first alias is the program's own", async () => {
  const box = await home({ config: 'aliases: { g: { first: [not-here, git] } }' });
  const terminal = await Terminal.open(box, 'zsh');
  terminal.type('g cherry-p\t');
  await terminal.waitFor('g cherry-pick');
});

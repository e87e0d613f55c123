import * as fs from 'node:fs';
import { SHELLS } from '@myshell/test/sandbox';
import { home } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

let box;
beforeAll(async () => {
  box = await home();
  // Notes its arguments, and connects to nothing.
  box.program(
    'ssh',
    '[ "$1" != -G ] || exec echo requesttty force\nprintf "<%s>" "$@"; cat >/dev/null; exit 255',
  );
});

describe.each(SHELLS)('%s', (shell) => {
  test('what is not a login reaches ssh untouched', async () => {
    const calls = [
      'h ls -l',
      '-p 22 h -v ls',
      '-- h -v',
      'h -- -x',
      '-vN h',
      'h -W a:1',
      '-O exit h',
      '-V',
      '-Z h',
      '-p',
    ];
    const { stdout } = await box.script(shell, calls.map((call) => `myssh ${call}; echo`).join('\n'));
    expect(stdout.split('\n')).toEqual(calls.map((call) => `<${call.replaceAll(' ', '><')}>`));
  });

  test('options are found before and after the host, and in clusters', async () => {
    const show =
      '_myshell_myssh_run() { printf "<%s>" "${_myshell_options[@]}" "$_myshell_target" >&2; return 255; }';
    const script = `myssh --help >/dev/null; ${show}; myssh -Atp22 -i 'a key' h -vo A=b --`;
    expect((await box.script(shell, script)).stderr).toMatch(
      /^<-A><-p><22><-i><a key><-v><-o><A=b><-S><[^>]+><h>$/,
    );
  });

  test.each(['myssh', 'mysudo ls', 'mysudo -u', "mysudo -u ''"])('%s is wrong usage', async (call) => {
    expect(await box.script(shell, call)).toMatchObject({ stdout: '', exitCode: 2 });
  });

  test.each([
    ['myssh h', 'openssh-client'],
    ['mysudo', 'sudo'],
  ])('%s names the package that is missing', async (call, name) => {
    fs.mkdirSync(box.path('empty'), { recursive: true });
    const { exitCode, stderr } = await box.script(shell, `PATH=~/empty; ${call}`);
    expect([exitCode, stderr]).toEqual([127, expect.stringContaining(`the package ${name}.`)]);
  });

  test('the first Tab offers what it would after ssh', async () => {
    const after = {
      bash: 'hosts() { COMPREPLY=("$1-host"); }; complete -F hosts ssh',
      zsh: 'hosts() { compadd $service-host }; compdef hosts ssh',
    }[shell];
    const terminal = await Terminal.open(await home({ after }), shell);
    terminal.type('myssh \t');
    await terminal.waitFor('myssh ssh-host');
  });
});

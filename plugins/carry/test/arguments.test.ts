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

  test('myexec sends with -i and no -t, and then attaches with both', async () => {
    const forms = {
      'docker exec -it -u root web': ['docker exec -i -u root web', 'docker exec -i -t -u root web'],
      'docker exec web': ['docker exec -i web', 'docker exec -i -t web'],
      'docker -H x container exec --interactive --tty web': [
        'docker -H x container exec -i web',
        'docker -H x container exec -i -t web',
      ],
      'docker compose exec -it web': ['docker compose exec -T web', 'docker compose exec web'],
      'kubectl -n x exec -it pod -c app --': [
        'kubectl -n x exec -i pod -c app --',
        'kubectl -n x exec -i -t pod -c app --',
      ],
      'kubectl exec deploy/web': ['kubectl exec -i deploy/web --', 'kubectl exec -i -t deploy/web --'],
      'lxc exec box --': ['lxc exec box --', 'lxc exec box --'],
      'nsenter -t 1 -a': ['nsenter -t 1 -a', 'nsenter -t 1 -a'],
    };
    for (const name of ['docker', 'kubectl', 'lxc', 'nsenter']) {
      const answer = `[ -t 0 ] || { cat >/dev/null; echo myshell-carry: /folder:/bin/bash; }`;
      box.program(name, `echo "${name} $*" | sed 's/ sh -c .*//' >>calls; ${answer}`);
    }
    box.write('calls', '');
    box.write(
      'script',
      Object.keys(forms)
        .map((words) => `myexec ${words}`)
        .join('\n'),
    );
    await (await Terminal.open(box, shell)).run('. ./script');
    expect(box.read('calls').trim().split('\n')).toEqual(Object.values(forms).flat());
  });

  test.each([
    'myssh',
    'myssh --run h',
    'myssh --install',
    'mysudo -i',
    'mysudo -u',
    "mysudo -u ''",
    'myexec',
    'myexec docker run -it debian',
  ])('%s is wrong usage', async (call) => {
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

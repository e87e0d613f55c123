// A start waits only so long for a build. Each module here waits for a file, so no test depends on a clock.
import { readdirSync } from 'node:fs';
import { eventually } from '@myshell/test/eventually';
import { SHELLS } from '@myshell/test/sandbox';
import { home } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

const IMPATIENT = { env: { _myshell_build_wait: undefined } };
const OLD = 'prompt: false\nenv: { A: old, B: old, C: old }\naliases: { a: echo old, b: echo old }';

async function slowHome() {
  const box = await home({ config: OLD, files: { 'functions/f': 'f() { echo file; }' } });
  box.program(
    'slow',
    'echo $$ >~/started; until [ -e ~/go ]; do sleep 0.1; done; echo "slow() { echo loaded; }"',
  );
  box.config(`${OLD.replaceAll('old', 'new')}\nmodules: [{ eval: slow }]`);
  return box;
}

const hasStarted = (box) => eventually(() => expect(box.read('started')).toMatch(/\d/));

describe.each(SHELLS)('%s', (shell) => {
  test('the shell goes on with the old init, and catches up keeping what the user changed', async () => {
    const box = await slowHome();
    const terminal = await Terminal.open(box, shell, IMPATIENT);
    expect(terminal.screen()).toMatch(/^myshell: Your set-up has changed/);
    expect(await terminal.run('echo $A')).toBe('old');
    await terminal.run(
      'export B=mine; unset C; alias b="echo mine"; f() { echo mine; }; { sleep 600 & } ; job=$!',
    );
    box.write('go', '');
    await eventually(async () => expect(await terminal.run('echo $A')).toBe('new'));
    expect(await terminal.run('echo $B ${C-unset}; a; b; f; slow')).toBe(
      'mine unset\nnew\nmine\nmine\nloaded',
    );
    expect(await terminal.run('[[ $! == $job ]] && jobs')).toMatch(/^\[\d\].*sleep 600[ &]*$/);
    expect(await terminal.run('echo "<${PROMPT_COMMAND[*]}${precmd_functions[*]}>"; kill $job')).toMatch(
      /^<>/,
    );
  });

  test('Ctrl-Z during a rebuild holds up neither that login nor the next', async () => {
    const box = await slowHome();
    const first = new Terminal(box, shell, ['-i'], IMPATIENT);
    await hasStarted(box);
    first.type('\x1a');
    const second = await Terminal.open(box, shell, IMPATIENT);
    await first.waitFor(/[$#%] ?$/);
    box.write('go', '');
    for (const terminal of [first, second])
      await eventually(async () => expect(await terminal.run('echo $A')).toBe('new'));
  });

  test('a broken config that is found late is told at the prompt', async () => {
    const box = await home({ config: 'env: { A: old }' });
    box.config('env: [');
    const terminal = await Terminal.open(box, shell, { env: { _myshell_build_wait: '0' } });
    await eventually(async () => {
      expect(await terminal.run('echo $A')).toBe('old');
      expect(terminal.screen()).toMatch(/config\.yaml:1/);
    });
  });

  test('a hang-up during the wait ends the build and its recorder', async () => {
    const box = await slowHome();
    box.write('tmp/.keep', '');
    const terminal = new Terminal(box, shell, ['-i'], { env: { TMPDIR: box.path('tmp') } });
    await hasStarted(box);
    process.kill(-terminal.process.pid, 'SIGHUP');
    terminal.process.destroy();
    await eventually(() => expect(readdirSync(box.path('tmp'))).toEqual(['.keep']));
  });
});

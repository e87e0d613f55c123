import { spawnSync } from 'node:child_process';
import { posixCommand, sshArgs } from '@myshell/lib/ssh';
import { Sandbox } from '@myshell/test/sandbox';
import { Sshd, sshTest } from '@myshell/test/sshd';
import { Terminal } from '@myshell/test/terminal';
import fc from 'fast-check';

const PRINT = `for word do\n  printf '%s\\0' "$word"\ndone`;
const word = fc.string({ unit: fc.constantFrom(...'\'"\\!\n\t $`*%~#;&=^{}(a7cé😀'), maxLength: 250 });

test.each(['dash', 'bash', 'zsh', 'tcsh'])(
  'a script and its arguments pass through %s as they are',
  (shell) => {
    const env = { PATH: process.env.PATH, HOME: process.env.HOME };
    const arrive = (words) => {
      const { stdout } = spawnSync(shell, ['-c', posixCommand(PRINT, words)], { env, encoding: 'utf8' });
      expect(stdout.split('\0').slice(0, -1)).toEqual(words);
    };
    fc.assert(fc.property(fc.array(word, { size: 'small' }), arrive), { numRuns: 25 });
    arrive(["!'\\\n".repeat(500)]);
  },
);

test.each(['', '-V', 'a b', 'a;b', '$(a)', 'a\n'])('%j is no host and no user', (name) => {
  expect(() => sshArgs({ host: name })).toThrow('Expected the name of a host');
  expect(() => sshArgs({ host: 'a', user: name })).toThrow('Expected the name of a user');
});

test('options end before the host', () => {
  const args = sshArgs({ host: '::1', user: 'CORP\\ann', port: 2222, options: ['-t'] }, 'id');
  expect(args).toEqual(['-l', 'CORP\\ann', '-p', '2222', '-t', '--', '::1', 'id']);
});

sshTest('a script gets its stdin and gives its status through sshd and tcsh', async () => {
  const sshd = await Sshd.start({ users: { tom: { shell: 'tcsh' } } });
  const box = new Sandbox({ name: "it's home" });
  await sshd.admit(box);
  const command = posixCommand('cat >"$1"\nexit 7', ['hi there!']);
  for (const remote of [{ host: 'tom@server' }, { host: '::1', user: 'tom', port: 2222 }]) {
    const result = await box.run('ssh', sshArgs(remote, command), { input: remote.host });
    expect(result).toMatchObject({ exitCode: 7, stderr: '' });
    expect(sshd.users.tom.read('hi there!')).toBe(remote.host);
  }
  expect(sshd.logins()).toBe(2);

  const terminal = await Terminal.open(box, 'ssh', { args: ['tom@server'] });
  terminal.type('echo "at $HOME"\r');
  await terminal.waitFor(`at ${sshd.users.tom.home}`);
});

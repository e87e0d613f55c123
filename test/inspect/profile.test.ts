import { isFrom } from '../support/needs.js';
import { SHELLS } from '../support/sandbox.js';
import { homeWith, MANAGER_LINES, testTiming } from './tools.js';

const RC = `${MANAGER_LINES}eval "$(printf 'a=1\\nb=2\\nc=3\\nd=$(uname)')"
if [[ -t 0 ]]; then
  . ~/outer
fi
quick=1
hook() { uname >/dev/null; }
PROMPT_COMMAND=hook precmd_functions=(hook)
`;

const TIMED_SHELLS = isFrom('bash', '5.0') ? SHELLS : ['zsh'];

test.each(TIMED_SHELLS)('gives each line, file and hook of %s its forks', async (shell) => {
  const box = homeWith(shell, RC);
  box.write('outer', 'uname >/dev/null\n. ~/inner\n');
  box.write('inner', 'sleep 0.01\nuname | cat >/dev/null\n');
  const { lines, hooks, saves } = await box.json('profile');
  const own = lines.filter(({ file }) => file === box.path(`.${shell}rc`));
  const at = (line) => own.find((row) => row.line === line);

  expect([1, 2, 3, 4, 7].map((line) => at(line).forks)).toEqual([0, 1, 2, 4, 0]);
  expect(at(4)).toMatchObject({
    lastLine: 6,
    sourced: [
      { file: box.path('outer'), forks: 4 },
      { file: box.path('inner'), forks: 3 },
    ],
  });
  expect(lines.map(({ ms }) => ms)).toEqual(lines.map(({ ms }) => ms).sort((a, b) => b - a));
  expect(hooks).toContainEqual(expect.objectContaining({ name: 'hook', forks: 1 }));
  expect(saves).toBeGreaterThan(0);
});

test.each(TIMED_SHELLS)('in %s it sees past a line that sets PS4 or ends the trace', async (shell) => {
  const { lines } = await homeWith(shell, `PS4='+ '\nA=$(uname)\nset +x\nB=$(uname)\n`).json('profile');
  const forking = lines.filter(({ file, forks }) => file.endsWith(`.${shell}rc`) && forks > 0);
  expect(forking.map(({ line, forks }) => [line, forks]).sort()).toEqual([
    [2, 1],
    [4, 1],
  ]);
});

testTiming('bash')('draws a chart', async () => {
  const { stdout } = await homeWith('bash', MANAGER_LINES).myshell('profile');
  expect(stdout).toMatch(/^bash starts in [\d.]+ ms, with 1 fork\./);
  expect(stdout).toMatch(/█ +[\d.]+ {2}~\/.bashrc:2 {2}\[ -s .*\n.*░ +~\/tools\/vm\/vm.sh\n/);
  expect(stdout).toContain('myshell adopt --shell bash');
});

test('says so where the rc file ends the shell', async () => {
  const { stderr, exitCode } = await homeWith('bash', 'exec true').myshell('profile');
  expect([stderr, exitCode]).toEqual(['myshell: ~/.bashrc ends the shell, or starts another.', 1]);
});

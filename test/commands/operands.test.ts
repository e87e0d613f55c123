import { Sandbox } from '@myshell/test/sandbox';

test.each(
  [['-C', '2'], ['-j', '2'], ['-yj', '2'], ['-j2'], ['--jobs', '2'], ['--jobs=2']].map((one) => [one]),
)('the value in %j is not taken for the first operand', async (flag) => {
  const box = new Sandbox();
  box.write('.dtdb', '127.0.0.1\n');
  const { stdout, stderr } = await box.myshell('dt', '--pretend', ...flag, 'all', 'ssh', 'ls', '--help');
  expect([stdout, stderr]).toEqual([expect.stringMatching(/would run on 127.0.0.1: ssh ls --help$/), '']);
});

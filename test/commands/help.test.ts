import { Sandbox, SHELLS } from '@myshell/test/sandbox';

const box = await new Sandbox().setup();
const listed = await box.json('list');

test.each(SHELLS)('in %s, every function answers --help with its usage and examples', async (shell) => {
  const script = listed
    .filter(({ name }) => name !== 'myshell')
    .map(({ name }) => `echo "@${name}"; ${name} --help`);
  const { stdout, stderr } = await box.script(shell, script.join('\n'));
  const pages = `\n${stdout}`.split('\n@').slice(1);
  expect([pages.length, stderr]).toEqual([script.length, '']);
  for (const page of pages) {
    const name = page.split('\n')[0].replace('.', '_');
    expect(page).toMatch(new RegExp(`\n\nUSAGE\n  \\$ ${name}\\b[^]*\nEXAMPLES\n  \\S`));
  }
});

test('no two functions of a plugin are described alike', () => {
  expect(new Set(listed.map(({ description }) => description)).size).toBe(listed.length);
});

test("a command's page", async () => {
  expect((await box.myshell('keepalive', '--help')).stdout).toContain(
    '  --delay DURATION  Wait this long before the first restart (default: 1s)\n',
  );
  const { stdout } = await box.myshell('scaffold', '--help');
  expect(stdout.match(/^[A-Z ]+$/gm)).toEqual(['USAGE', 'ARGUMENTS', 'FLAGS', 'DESCRIPTION', 'EXAMPLES']);
  expect(stdout.match(/Write starter files/g)).toHaveLength(1);
  expect(stdout).toContain('$ scaffold [TEMPLATE] [DIR] [FLAGS]\n');
  expect(stdout).toMatch(/--json +Print JSON\n/);
});

test("a topic's page spells each command as it is typed", async () => {
  const { stdout } = await box.myshell('dotfiles', '--help');
  expect(stdout).toMatch(/^ {2}myshell dotfiles add +Have files/m);
  expect(stdout).toMatch(/^ {2}pullcfg +Bring the remote's/m);
});

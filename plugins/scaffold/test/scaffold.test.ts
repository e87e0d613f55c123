import { chmodSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';
import Scaffold from '../src/commands/scaffold.js';
import { contentsOf } from '../src/contents.js';

const OWN = '.config/myshell/templates';

test('lists the bundled templates, which are those that Tab offers', async () => {
  const listed = await new Sandbox().json('scaffold');
  expect(listed.map(({ name }) => name)).toEqual(Scaffold.suggestions[0]);
  for (const { description } of listed) expect(description).not.toBe('');
});

test('a dry run writes nothing; a run makes the folder; a second changes nothing', async () => {
  const box = new Sandbox();
  const scaffold = async (...flags) => {
    const { exitCode, stdout } = await box.myshell('scaffold', 'make-each', 'a/b', ...flags);
    return [exitCode, stdout];
  };
  expect(await scaffold('--dry-run')).toEqual([0, 'would create a/b/Makefile\nwould create a/b/walk.c']);
  expect(box.exists('a')).toBe(false);
  expect(await scaffold()).toEqual([0, 'created a/b/Makefile\ncreated a/b/walk.c']);
  expect(box.read('a/b/walk.c')).toContain('random walk');
  expect(await scaffold()).toEqual([0, 'unchanged a/b/Makefile\nunchanged a/b/walk.c']);
});

test('writes neither over a file, nor through a dangling link, nor below a file', async () => {
  const box = new Sandbox();
  for (const file of ['file', 'free', 'link', 'sub/below']) box.write(`${OWN}/own/${file}`, 'new');
  for (const file of ['file', 'sub']) box.write(file, 'mine');
  symlinkSync('nowhere', box.path('link'));
  const { exitCode, stdout, stderr } = await box.myshell('scaffold', 'own', '--json');
  expect(exitCode).toBe(1);
  expect(JSON.parse(stdout).map(({ action }) => action)).toEqual(['kept', 'create', 'kept', 'kept']);
  expect(stderr).toContain('file is taken, so it is left alone');
  expect(['file', 'sub', 'free'].map((file) => box.read(file))).toEqual(['mine', 'mine', 'new']);
  expect(box.exists('nowhere')).toBe(false);
});

test("a user's template wins, and keeps dot files, run bits, privacy and empty folders", async () => {
  const box = new Sandbox();
  const own = `${OWN}/make-each`;
  box.write(`${own}.txt`, '\ufeffMy own \r\nMore');
  box.write(`${own}/.git/HEAD`, '');
  box.write(`${own}/.env`, '', 0o600);
  chmodSync(box.write(`${own}/run`, ''), 0o500);
  mkdirSync(box.path(own, 'empty'));
  symlinkSync(box.write('elsewhere', 'linked'), box.path(own, 'link'));

  expect((await box.myshell('scaffold')).stdout).toMatch(/^make-each +user +My own$/m);
  await box.myshell('scaffold', 'make-each', 'new');
  expect(readdirSync(box.path('new'))).toEqual(['.env', 'empty', 'link', 'run']);
  expect(['.env', 'run'].map((file) => statSync(box.path('new', file)).mode & 0o777)).toEqual([0o600, 0o700]);
  expect(box.read('new/link')).toBe('linked');
});

test('--undo removes what was written, but for what was edited since', async () => {
  const box = new Sandbox();
  await box.myshell('scaffold', 'make-latex', 'new');
  box.write('new/paper.tex', 'my work');
  expect((await box.myshell('scaffold', '--undo', '--dry-run')).stdout).toContain(
    'would remove new/Makefile',
  );
  const { exitCode, stderr } = await box.myshell('scaffold', '--undo');
  expect([exitCode, stderr]).toEqual([1, 'scaffold: new/paper.tex was changed since, so it is left alone.']);
  expect(readdirSync(box.path('new'))).toEqual(['paper.tex']);
  expect((await box.myshell('scaffold', '--undo')).stderr).toContain('no run to undo');
});

test.each([
  [['make-eahc'], 2, 'Did you mean "make-each"?'],
  [['../templates'], 2, 'There is no template'],
  [['make-each', '--undo'], 2, 'Name no template'],
  [['make-each', 'file/below'], 1, 'is not a folder'],
  [['loop', 'new'], 1, 'Does a link loop?'],
])('refuses %j', async (args, status, reason) => {
  const box = new Sandbox();
  box.write('file', '');
  box.write(`${OWN}/loop/a`, '');
  symlinkSync('.', box.path(OWN, 'loop/self'));
  const { exitCode, stderr } = await box.myshell('scaffold', ...args);
  expect(exitCode).toBe(status);
  expect(stderr).toContain(reason);
  expect(readdirSync(box.home).filter((name) => !name.startsWith('.'))).toEqual(['file']);
});

test('a template may have 10,000 entries, and no more', () => {
  const box = new Sandbox();
  for (let index = 0; index < 99; index++) box.write(`shared/${index}`, '');
  mkdirSync(box.path('big'));
  for (let index = 0; index < 100; index++) symlinkSync('../shared', box.path(`big/${index}`));
  expect(contentsOf(box.path('big'))).toHaveLength(9900);
  box.write('big/more', '');
  expect(() => contentsOf(box.path('big'))).toThrow('limit of 10000 entries');
});

import * as fs from 'node:fs';
import { eventually } from '@myshell/test/eventually';
import { BIN, Sandbox } from '@myshell/test/sandbox';

const libc = expect.stringMatching(/^libc6:\w+$/);

test('prints sorted packages, from one question to dpkg', async () => {
  const box = new Sandbox();
  box.program('dpkg-query', 'echo >>"$HOME/asked"; exec /usr/bin/dpkg-query "$@"');
  box.program('rpm', 'echo >>"$HOME/asked"');
  const { stdout, stderr, exitCode } = await box.myshell('findpkgs', 'sleep', 'bash');
  expect(stdout.split('\n')).toEqual(['bash', 'coreutils', libc, expect.stringMatching(/^libtinfo/)]);
  expect([stderr, exitCode, box.read('asked')]).toEqual(['', 0, '\n']);
});

test('--files explains a script through env and an alternative, and runs nothing', async () => {
  const box = new Sandbox();
  box.write('job', '#!/usr/bin/env -S awk -f\nBEGIN { print "" > "ran" }\n', 0o755);
  const { stdout } = await box.myshell('findpkgs', '--files', './job');
  expect(stdout).toMatch(/^coreutils +\/usr\/bin\/env +interpreter of job$/m);
  expect(stdout).toMatch(/^\wawk +\/usr\/bin\/\wawk +interpreter of job$/m);
  expect(stdout).toMatch(/^libc6:\w+ +\S+\/libc\.so\.6 +library of env$/m);
  expect(stdout).toMatch(/^\(none\) +\/etc\/alternatives\/awk +interpreter of job$/m);
  expect(stdout).toMatch(/^\(none\) +\S+\/job +program$/m);
  expect(box.exists('ran')).toBe(false);
});

test('a process: what it has mapped and open, deleted files too', async () => {
  const box = new Sandbox();
  fs.copyFileSync('/bin/sleep', box.path('na\np'));
  for (const name of ['gone', 'kept (deleted)', 'lib.so.dpkg-new']) box.write(name, '');
  const script = 'exec "./$0" 60 3<gone 4<"kept (deleted)" 5</usr/bin/tar 6</usr 7<lib.so.dpkg-new';
  const { pid } = box.run('sh', ['-c', script, 'na\np']);
  await eventually(() => {
    expect(fs.readlinkSync(`/proc/${pid}/exe`)).toBe(box.path('na\np'));
    expect(fs.readFileSync(`/proc/${pid}/maps`, 'utf8')).toContain('libc.so');
  });
  for (const name of ['na\np', 'gone', 'lib.so.dpkg-new']) fs.rmSync(box.path(name));

  const { packages, files } = await box.json('findpkgs', `${pid}`);
  expect(packages).toEqual(expect.arrayContaining([libc, 'tar']));
  expect(files.filter((file) => !file.path.startsWith('/usr/'))).toEqual([
    { path: box.path('gone'), reason: `open in ${pid}`, deleted: true, packages: [] },
    { path: box.path('kept (deleted)'), reason: `open in ${pid}`, deleted: false, packages: [] },
    { path: box.path('lib.so'), reason: `open in ${pid}`, deleted: true, packages: [] },
    { path: box.path('na\np'), reason: `program of ${pid}`, deleted: true, packages: [] },
  ]);
});

test('names may be any bytes, or look like patterns', async () => {
  const box = new Sandbox();
  const script = String.raw`ln -s /usr/bin/[ $'./-*\e\xff'; "$0" findpkgs --files $'./-*\e\xff'`;
  const { stdout } = await box.run('bash', ['-c', script, BIN]);
  expect(stdout).toMatch(/^coreutils +\/usr\/bin\/\[ /m);
  expect(stdout).toMatch(/^\(none\) +\S+\/-\*\\x1b\\xff +program$/m);
});

test('each bad operand is named, and the rest are still answered', async () => {
  const box = new Sandbox();
  await box.run('mkfifo', ['pipe']);
  const { stdout, stderr, exitCode } = await box.myshell(
    'findpkgs',
    'nope',
    './nope',
    '99999999',
    './pipe',
    '/usr',
    'sleep',
  );
  expect([stdout.split('\n'), exitCode]).toEqual([['coreutils', libc], 1]);
  expect(stderr.split('\n')).toEqual([
    'findpkgs: There is no program "nope" on PATH.',
    'findpkgs: ./nope does not exist.',
    'findpkgs: There is no process 99999999.',
    'findpkgs: ./pipe is not a regular file.',
    'findpkgs: /usr is not a regular file.',
  ]);
  expect((await box.myshell('findpkgs')).exitCode).toBe(2);
});

test('a package manager that is missing or broken is an error', async () => {
  const box = new Sandbox();
  const ask = () => box.myshell('findpkgs', '/bin/sleep', { env: { PATH: box.bin } });
  expect(await ask()).toMatchObject({ exitCode: 127, stderr: expect.stringContaining('No package manager') });
  box.program('dpkg-query', 'echo "database is damaged" >&2; exit 2');
  expect(await ask()).toMatchObject({
    exitCode: 1,
    stderr: 'findpkgs: dpkg-query failed: database is damaged',
  });
});

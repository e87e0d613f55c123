import * as fs from 'node:fs';
import { BIN, Sandbox } from '@myshell/test/sandbox';

/** A folder of files that each hold their first name. */
function folder(...names) {
  const box = new Sandbox();
  for (const name of names) box.write(`w/${name}`, name);
  const cwd = box.path('w');
  return {
    box,
    cwd,
    renseq: (...args) => box.myshell('renseq', ...args, { cwd }),
    list: () => fs.readdirSync(cwd, { recursive: true }).sort(),
  };
}

test('pads the names in a folder, and takes runs back one by one from anywhere', async () => {
  const { box, renseq, list } = folder('a1.mp3', 'a10.mp3', '.h1');
  expect(await renseq()).toMatchObject({ stdout: 'a1.mp3 -> a01.mp3', stderr: '', exitCode: 0 });
  expect(await renseq()).toMatchObject({ stdout: '', stderr: 'Nothing to rename.', exitCode: 0 });
  await renseq('3');
  expect(list()).toEqual(['.h1', 'a001.mp3', 'a010.mp3']);
  expect(box.read('w/a001.mp3')).toBe('a1.mp3');

  await renseq('--undo');
  expect((await renseq('--undo', '--dry-run')).stdout).toBe('a01.mp3 -> a1.mp3');
  expect(await box.json('renseq', '--undo')).toEqual([{ from: 'w/a01.mp3', to: 'w/a1.mp3' }]);
  expect(list()).toEqual(['.h1', 'a1.mp3', 'a10.mp3']);
  expect(await renseq('--undo')).toMatchObject({ stderr: 'renseq: There is no run to undo.', exitCode: 1 });
});

test('--dry-run changes nothing, and leaves nothing to undo', async () => {
  const { box, renseq, list } = folder('1', '2');
  expect((await renseq('2', '--dry-run')).stdout).toBe('1 -> 01\n2 -> 02');
  expect([list(), box.exists('.local/state')]).toEqual([['1', '2'], false]);
});

test.each([
  [['a1', 'a01', 'b1'], ['2'], 'a1 would become a01, which exists'],
  [['a1', 'a01', 'b1'], ['2', 'b1', 'a1'], 'a1 would become a01, which exists'],
  [['a1', 'a01', 'b1'], ['3', '--dry-run'], 'a1 would become a001, and so would a01'],
  [['1', '1-2'], ['200'], 'which is too long for a name'],
])('in %j, %j renames nothing', async (names, args, message) => {
  const { renseq, list } = folder(...names);
  expect(await renseq(...args)).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining(message),
    exitCode: 1,
  });
  expect(list()).toEqual(names.toSorted());
});

test('a link that leads nowhere is in the way like a file', async () => {
  const { cwd, renseq } = folder('a1');
  fs.symlinkSync('nowhere', `${cwd}/a01`);
  expect((await renseq('2', 'a1')).exitCode).toBe(1);
});

test.each([
  [
    ['2', 'cd1'],
    ['cd01', 'cd01/t1', 'x', 'x/t1'],
  ],
  [
    ['2', 'cd1/'],
    ['cd1', 'cd1/t01', 'x', 'x/t1'],
  ],
  [
    ['2', 'x'],
    ['cd1', 'cd1/t1', 'x', 'x/t01'],
  ],
  [
    ['2', 'cd1', 'x', 'cd1/t1', './cd1/../cd1/t1'],
    ['cd01', 'cd01/t01', 'x', 'x/t1'],
  ],
])('folders: %j', async (args, expected) => {
  const { renseq, list } = folder('cd1/t1', 'x/t1');
  await renseq(...args);
  expect(list()).toEqual(expected);
  await renseq('--undo');
  expect(list()).toEqual(['cd1', 'cd1/t1', 'x', 'x/t1']);
});

test('a file that is named like a width is never taken for one by a guess', async () => {
  const { renseq } = folder('3', '40');
  expect(await renseq('3', '40')).toMatchObject({
    stderr: expect.stringContaining('width or a file'),
    exitCode: 2,
  });
  expect((await renseq('--dry-run', '--', '3', '40')).stdout).toBe('3 -> 03');
  expect((await renseq('--dry-run', '3', '--', '40')).stdout).toBe('40 -> 040');
  expect((await renseq('--dry-run', '3', '3', '40')).stdout).toBe('3 -> 003\n40 -> 040');
});

test('names may be any bytes, as operands and in the working directory', async () => {
  const box = new Sandbox();
  const script = String.raw`mkdir $'d\xff'; cd $'d\xff'; touch -- $'\xfe1' $'\xfd1' $'\xfc1' $'-\e[1m\n2'
    "$0" renseq 2 -- $'\xfe1' $'\xfd1' -*; ls -b; "$0" renseq --undo >/dev/null; ls -b`;
  const { stdout, stderr } = await box.run('bash', ['-c', script, BIN], { env: { LC_ALL: 'C' } });
  expect(stderr).toBe('');
  expect(stdout.split('\n')).toEqual([
    ...['\\xfe1 -> \\xfe01', '\\xfd1 -> \\xfd01', '-\\x1b[1m\\n2 -> -\\x1b[01m\\n02'],
    ...['-\\033[01m\\n02', '\\3741', '\\37501', '\\37601'],
    ...['-\\033[1m\\n2', '\\3741', '\\3751', '\\3761'],
  ]);
});

test('--undo replaces nothing', async () => {
  const { box, renseq, list } = folder('a1', 'b1');
  await renseq('2');
  box.write('w/a1', 'new');
  expect(await renseq('--undo')).toMatchObject({
    stdout: 'b01 -> b1',
    stderr: expect.stringContaining('a01'),
    exitCode: 1,
  });
  expect([list(), box.read('w/a1')]).toEqual([['a01', 'a1', 'b1'], 'new']);
});

describe('a run that is stopped at its second rename', () => {
  async function stopped(action) {
    const place = folder('a1', 'a2', 'a3');
    const hook = place.box.write(
      'hook.mjs',
      `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
      const { renameSync } = fs;
      fs.renameSync = (from, to) => { if (to.endsWith('/a02')) { ${action}; } renameSync(from, to); };
      syncBuiltinESMExports();`,
    );
    const result = await place.box.run('node', ['--import', hook, BIN, 'renseq', '2'], { cwd: place.cwd });
    return { ...place, result };
  }

  test('by an error is taken back', async () => {
    const { result, list } = await stopped('throw new Error("disk on fire")');
    expect([result.exitCode, list()]).toEqual([1, ['a1', 'a2', 'a3']]);
  });

  test('by Ctrl-C runs to its end', async () => {
    const { list } = await stopped('process.kill(process.pid, "SIGINT")');
    expect(list()).toEqual(['a01', 'a02', 'a03']);
  });

  test('by a kill can be undone', async () => {
    const { renseq, list } = await stopped('process.kill(process.pid, "SIGKILL")');
    expect(list()).toEqual(['a01', 'a2', 'a3']);
    await renseq('--undo');
    expect(list()).toEqual(['a1', 'a2', 'a3']);
  });
});

test.each([
  [['0'], 2, 'WIDTH from 1 to 255'],
  [['--dryrun', '3'], 2, '--dryrun'],
  [['--undo', '3'], 2, '--undo takes no'],
  [['2', 'a1', 'nope'], 1, 'nope: no such file'],
])('refuses %j', async (args, exitCode, message) => {
  const { renseq, list } = folder('a1');
  expect(await renseq(...args)).toMatchObject({ exitCode, stderr: expect.stringContaining(message) });
  expect(list()).toEqual(['a1']);
});

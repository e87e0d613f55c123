import { runCommand } from '@myshell/sdk/testing';
import { Sandbox } from '@myshell/test/sandbox';
import Sortlab from '../src/commands/sortlab/index.js';
import Walk from '../src/commands/sortlab/walk.js';

function switchedOn() {
  const box = new Sandbox();
  box.config('plugins: { sortlab: { enabled: true } }');
  return box;
}

test('is off until it is switched on', async () => {
  const { failed, stderr } = await new Sandbox().myshell('sortlab');
  expect(failed).toBe(true);
  expect(stderr).toContain('plugins install sortlab');
});

test('shows the work of each algorithm beside n·log₂n and n²', async () => {
  const { stdout } = await runCommand(Sortlab, ['-n', '64', '--input', 'reversed']);
  expect(stdout).toMatch(/^64 reversed values\nALGORITHM/);
  expect(stdout).toMatch(/^bubble +1 +4,032 +6,048 +[\d.]+ +384 +4,096$/m);
  expect(stdout.match(/^[a-z]+/gm)).toEqual(['bubble', 'selection', 'insertion', 'quick', 'merge']);
});

test('the seed of a run repeats it', async () => {
  const [first] = (await runCommand(Sortlab, ['quick'])).result;
  const [, again] = (await runCommand(Sortlab, ['merge', 'quick', '--seed', `${first.seed}`])).result;
  expect(again).toEqual({ ...first, milliseconds: expect.any(Number) });
});

test('quick survives sorted input that is deeper than the stack', async () => {
  const trials = await switchedOn().json('sortlab', '-n', '20000', '--input', 'sorted', 'quick');
  expect(trials).toMatchObject([{ algorithm: 'quick', n: 20_000, calls: 39_999, comparisons: 199_990_000 }]);
});

test.each([
  [['quick', 'bogo'], 'bogo'],
  [['-n', '0'], 'Expected at least 1'],
  [['walk', '--steps', '100000', '--runs', '100000'], 'Lower --steps or --runs'],
])('refuses %j', async (args, reason) => {
  const { exitCode, stdout, stderr } = await switchedOn().myshell('sortlab', ...args);
  expect([exitCode, stdout]).toEqual([2, '']);
  expect(stderr).toContain(reason);
});

test('one walk tells its steps and its end', async () => {
  const { stdout } = await runCommand(Walk, ['--steps', '3', '--seed', '7']);
  expect(stdout).toMatch(/^3 steps, end position -?[13], seed 7\n$/);
});

test('many walks are fair: they centre on 0, with a variance of their steps', async () => {
  const { stdout, result } = await runCommand(Walk, ['--steps', '100', '--runs', '10000', '--seed', '1']);
  const moment = (power) =>
    result.histogram.reduce((sum, { position, count }) => sum + position ** power * count, 0) / 10_000;
  expect(Math.abs(moment(1))).toBeLessThan(0.4);
  expect(Math.abs(moment(2) - 100)).toBeLessThan(6);

  const bars = [...stdout.matchAll(/([\d,]+) +#+$/gm)].map(([, runs]) => Number(runs.replace(',', '')));
  expect(bars.length).toBeLessThanOrEqual(21);
  expect(bars.reduce((sum, runs) => sum + runs)).toBe(10_000);
});

test('under --json, runCommand gives what a real run prints', async () => {
  const { stdout, result } = await runCommand(Sortlab, ['quick', '--json']);
  expect(JSON.parse(stdout)).toEqual(result);
});

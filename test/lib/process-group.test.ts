import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runGroup } from '@myshell/lib/process-group';
import { eventually } from '@myshell/test/eventually';
import { ROOT, Sandbox } from '@myshell/test/sandbox';
import { buildSync } from 'esbuild';

const isRunning = (pid) =>
  existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));

test('a run gives its output and status, and ends what it left running', async () => {
  const { stdout, stderr, exitCode } = await runGroup('sh', [
    '-c',
    'sleep 60 & echo $!; echo no >&2; exit 3',
  ]);
  expect([stderr, exitCode]).toEqual(['no\n', 3]);
  await eventually(() => expect(isRunning(Number(stdout))).toBe(false));
});

test('a run is ended at its time limit', async () => {
  expect(await runGroup('sleep', ['60'], { timeout: 50 })).toMatchObject({
    timedOut: true,
    signal: 'SIGKILL',
  });
});

test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGKILL'])(
  '%s leaves no child and no folder',
  async (signal) => {
    const box = new Sandbox();
    const contents = `import { runGroup, withScratchFolder } from './src/lib/process-group.ts';
    await withScratchFolder('trial-', () => runGroup('sh', ['-c', 'sleep 60 & echo $! >new; mv new pid; wait']));`;
    const outfile = join(box.root, 'runner.mjs');
    buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      platform: 'node',
      format: 'esm',
      outfile,
    });
    const runner = box.run(process.execPath, [outfile], { env: { TMPDIR: box.home } });
    const pid = await eventually(() => Number(box.read('pid')));
    runner.kill(signal);
    await runner;
    await eventually(() => expect([isRunning(pid), readdirSync(box.home)]).toEqual([false, ['pid']]));
  },
);

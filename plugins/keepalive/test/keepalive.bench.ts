import { interleave, ratio, timed } from '@myshell/test/measure';
import { Sandbox } from '@myshell/test/sandbox';

test('the cost of running a command under keepalive', async () => {
  const box = new Sandbox();
  const flood = ['head', '-c', '1000000000', '/dev/zero'];
  const succeeds = (run) => () => timed(async () => expect((await run()).exitCode).toBe(0));
  const times = await interleave(
    {
      node: succeeds(() => box.run(process.execPath, ['-e', '0'])),
      once: succeeds(() => box.myshell('keepalive', '--on-failure', 'true')),
      bare: succeeds(() => box.run('sh', ['-c', '"$@" | cat >/dev/null', '-', ...flood])),
      kept: succeeds(() =>
        box.run('sh', ['-c', 'myshell keepalive --on-failure "$@" | cat >/dev/null', '-', ...flood]),
      ),
    },
    7,
  );
  ratio('keepalive: one run of true / node -e 0', times.once, times.node);
  ratio('keepalive: 1 GB of output / the bare command', times.kept, times.bare);
});

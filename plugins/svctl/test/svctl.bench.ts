import { interleave, ratio, timed } from '@myshell/test/measure';
import { serviceBox, supervise } from './services.js';

test('the status of many services, and waiting for one', async () => {
  const box = serviceBox();
  const names = Array.from({ length: 200 }, (_, index) => `service${index}`);
  for (const name of names) await supervise(box, name, { down: '' });
  const status =
    (...some) =>
    () =>
      timed(async () => expect(await box.json('svctl', 'status', ...some)).toHaveLength(some.length || 200));
  // A service that has just run makes runsv rest for a second, so each start takes a fresh one.
  const start = (run) => () =>
    timed(async () => expect((await run(names.pop())).stdout).toMatch(/\b(up|run)\b/));
  const times = await interleave({
    node: () => timed(() => box.run(process.execPath, ['-e', '0'])),
    one: status('service0'),
    all: status(),
    ours: start((name) => box.myshell('svctl', 'up', '--wait', name)),
    sv: start((name) => box.run('sv', ['-v', 'up', name])),
  });
  ratio('svctl: status of one service / node -e 0', times.one, times.node);
  ratio('svctl: status of 200 services / of one', times.all, times.one);
  ratio('svctl: up --wait / sv -v up', times.ours, times.sv);
});

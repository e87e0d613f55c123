import { mkdirSync, writeFileSync } from 'node:fs';
import { interleave, ratio, timed } from '@myshell/test/measure';
import { Sandbox } from '@myshell/test/sandbox';

const COUNT = 100_000;

test('one look at a large folder', async () => {
  const box = new Sandbox();
  mkdirSync(box.path('w'));
  for (let number = 0; number < COUNT; number++)
    writeFileSync(box.path(`w/file-${number}.log`), 'x'.repeat(number % 2000));
  const contender = (command) => async () => {
    const time = await timed(() => box.run('sh', ['-c', `${command} >out`]));
    expect(box.read('out').match(/file-/g)).toHaveLength(COUNT);
    return time;
  };
  const { table, json, ls } = await interleave(
    {
      table: contender('myshell peek --once w'),
      json: contender('myshell peek --once --json w'),
      ls: contender('ls -l w'),
    },
    9,
  );
  ratio('peek --once, 100,000 files / ls -l', table, ls, 3);
  ratio('peek --once --json, 100,000 files / ls -l', json, ls, 3);
});

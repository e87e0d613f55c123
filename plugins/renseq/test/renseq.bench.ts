import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { interleave, ratio, timed } from '@myshell/test/measure';
import { Sandbox } from '@myshell/test/sandbox';

function contender(count) {
  const box = new Sandbox();
  const cwd = box.path('w');
  mkdirSync(cwd);
  for (let number = 0; number < count; number++) writeFileSync(`${cwd}/img${number}.jpg`, '');
  let width = 7;
  return async () => {
    width = 15 - width;
    rmSync(box.path('.local/state'), { recursive: true, force: true });
    const time = await timed(() => box.myshell('renseq', `${width}`, { cwd, stdout: 'ignore' }));
    expect(readdirSync(cwd).filter((name) => name.length === width + 7)).toHaveLength(count);
    return time;
  };
}

test('time grows no faster than the folder', async () => {
  const { large, small } = await interleave({ large: contender(100_000), small: contender(10_000) }, 5);
  ratio('renseq, 100,000 files / 10,000', large, small, 10);
});

import * as fs from 'node:fs';
import { nginx, rsyncd } from '@myshell/test/daemons';
import { interleave, ratio, timed } from '@myshell/test/measure';
import { Archive } from './archive.js';

const FILES = 5000;

test.each([
  ['rsync -a --delete', rsyncd, (url) => ['rsync', ['-a', '--delete', `${url}/`, 'theirs']]],
  ['wget -m', nginx, (url) => ['wget', ['-q', '-m', '-e', 'robots=off', '-P', 'theirs', url]]],
])('a mirror beside %s', async (rival, start, command) => {
  const box = new Archive();
  for (let n = 0; n < FILES; n++) box.write(`pub/${n % 50}/${n}.deb`, 'x'.repeat(20_000));
  const { url } = await start(box, 'pub');
  box.configure({ m: url });
  for (const isFirst of [true, false]) {
    const contender = (folder, file, args) => () => {
      if (isFirst) fs.rmSync(box.path(folder), { recursive: true, force: true });
      return timed(async () => expect((await box.run(file, args)).exitCode).toBe(0));
    };
    const { ours, theirs } = await interleave(
      {
        ours: contender('mirrors', 'myshell', ['comida', 'sync']),
        theirs: contender('theirs', ...command(url)),
      },
      3,
    );
    expect(Object.keys(box.mirror())).toHaveLength(FILES);
    ratio(`comida: 5,000 files, ${isFirst ? 'all new' : 'unchanged'} / ${rival}`, ours, theirs);
  }
});

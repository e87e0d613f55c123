import { readdirSync, rmSync } from 'node:fs';
import { interleave, ratio, timed } from '@myshell/test/measure';
import { Sandbox } from '@myshell/test/sandbox';

test('a long book, against an ffmpeg run for each piece', async () => {
  const box = new Sandbox();
  const sh = (script) => box.run('sh', ['-ec', script], { reject: true });
  await sh(
    'ffmpeg -f lavfi -i anoisesrc=d=60 -b:a 64k minute.mp3; ffmpeg -stream_loop 298 -i minute.mp3 -c copy book.mp3',
  );
  const contender = (script) => async () => {
    const time = await timed(() => sh(script));
    expect(readdirSync(box.path('split'))).toHaveLength(60);
    rmSync(box.path('split'), { recursive: true });
    return time;
  };
  const loop =
    'mkdir split; for n in $(seq 0 59); do ffmpeg -ss $((n * 300)) -i book.mp3 -t 300 -c copy split/$n.mp3; done';
  const { ours, theirs } = await interleave(
    { ours: contender('myshell tracksplit book.mp3'), theirs: contender(loop) },
    3,
  );
  ratio('tracksplit, 5 hours / an ffmpeg run for each piece', ours, theirs);
});

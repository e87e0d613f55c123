import { interleave, ratio, figure, timed } from '@myshell/test/measure';
import { BIN, Sandbox, SHELLS } from '@myshell/test/sandbox';
import {
  bareHome,
  bigRepository,
  forks,
  promptTime,
  promptWork,
  startTime,
} from '@myshell/test/shell-timing';

const repository = await bigRepository();
const [ours, bare] = [new Sandbox(), bareHome()];
await ours.setup();
await ours.myshell('config', 'unset', 'shell');
await ours.myshell('config', 'set', 'plugins.sortlab', 'true');
await ours.myshell('build');

test.each(SHELLS)('%s', async (shell) => {
  const both = (measure) => ({
    ours: () => measure(ours, shell, repository),
    bare: () => measure(bare, shell, repository),
  });
  const start = await interleave(both(startTime), 501);
  ratio(`${shell}: start to first command`, start.ours, start.bare, shell === 'bash' ? 1.7 : 1.3);
  const prompt = await interleave(both(promptTime), 21);
  ratio(`${shell}: each prompt`, prompt.ours, prompt.bare, 3);
  const work = await interleave(both(promptWork), 21);
  ratio(`${shell}: each prompt, typed ahead`, work.ours, work.bare);
  const count = await both(forks).ours();
  figure(`${shell}: forks at start and in three prompts`, count - (await both(forks).bare()), { target: 0 });
});

test('a call', async () => {
  const node =
    (...args) =>
    () =>
      timed(async () => expect((await ours.run('node', args)).exitCode).toBe(0));
  const call = await interleave({ ours: node(BIN, 'osdetect'), bare: node('-e', '0') }, 41);
  ratio('myshell osdetect, against node -e 0', call.ours, call.bare, 3.5);
  const { stderr } = await ours.run('/usr/bin/time', ['-f', '%M', 'myshell', 'osdetect']);
  figure('myshell osdetect: peak memory', Math.round(Number(stderr) / 1024), { unit: ' MB', target: 80 });
});

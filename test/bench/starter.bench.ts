// The starter config, which has `shell: true`, against the bare shell.
import { figure, interleave, ratio } from '@myshell/test/measure';
import { Sandbox, SHELLS } from '@myshell/test/sandbox';
import { bareHome, bigRepository, forks, promptTime, startTime } from '@myshell/test/shell-timing';

const START_TARGETS = { bash: 2.5, zsh: 1.8 };

const repository = await bigRepository();
const [ours, bare] = [new Sandbox(), bareHome()];
await ours.setup();
await ours.myshell('build');

test.each(SHELLS)('%s', async (shell) => {
  expect(ours.read('.config/myshell/config.yaml')).toMatch(/^shell: true$/m);
  const both = (measure) => ({
    ours: () => measure(ours, shell, repository),
    bare: () => measure(bare, shell, repository),
  });
  const start = await interleave(both(startTime), 501);
  ratio(`${shell}, starter config: start to first command`, start.ours, start.bare, START_TARGETS[shell]);
  const prompt = await interleave(both(promptTime), 21);
  ratio(`${shell}, starter config: each prompt`, prompt.ours, prompt.bare, 3);
  const count = (await both(forks).ours()) - (await both(forks).bare());
  figure(`${shell}, starter config: forks at start and in three prompts`, count, { target: 0 });
});

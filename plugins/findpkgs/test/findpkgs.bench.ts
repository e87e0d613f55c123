import { interleave, ratio, timed } from '@myshell/test/measure';
import { Sandbox } from '@myshell/test/sandbox';

// One question for each library, and a second only where the first spelling of its path finds nothing.
const LOOP = `file=$(command -v "$0")
  for path in "$file" $(ldd "$file" | grep -o '/[^ ]*'); do dpkg -S "$path" || dpkg -S "$(realpath "$path")"; done |
  sed 's/: .*//' | sort -u`;

// The loop costs a start of dpkg for each library, so with only a few there is little to save.
test.each([
  ['curl', 0.2],
  ['ls', undefined],
])('%s, against a dpkg -S loop', async (program, target) => {
  const box = new Sandbox();
  const answers = {};
  const contender = (name, start) => () =>
    timed(async () => (answers[name] = (await start()).stdout.split('\n')));
  const { ours, loop } = await interleave(
    {
      ours: contender('ours', () => box.myshell('findpkgs', program)),
      loop: contender('loop', () => box.run('sh', ['-c', LOOP, program])),
    },
    3,
  );
  expect(answers.ours).toEqual(expect.arrayContaining(answers.loop));
  ratio(`findpkgs ${program} / a dpkg -S loop`, ours, loop, target);
});

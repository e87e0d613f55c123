import { interleave, ratio, timed } from '@myshell/test/measure';
import { SHELLS } from '@myshell/test/sandbox';
import { bareHome, startTime } from '@myshell/test/shell-timing';
import { Host } from '../plugins/host.js';
import { tarball, tool } from '../plugins/packages.js';

/** A host with this many plugins installed, besides the bundled ones. */
async function hostWith(count) {
  const host = new Host();
  const names = Array.from({ length: count }, (_, index) => `tool${index}`);
  const files = await Promise.all(names.map((name) => tarball(host, tool(name))));
  await host.install(...files, { timeout: 800_000 });
  expect(Object.keys(host.locked())).toHaveLength(count);
  return host.setup();
}

const [few, many, bare] = [await hostWith(2), await hostWith(100), bareHome()];

test('a call', async () => {
  const call = (host) => () =>
    timed(async () => expect(await host.ok('--function', 'tool1')).toBe('tool1 1.0.0'));
  const times = await interleave({ few: call(few), many: call(many) }, 41);
  ratio('a call with 100 plugins, against 2', times.many, times.few, 1.1);
});

test.each(SHELLS)('%s', async (shell) => {
  expect((await many.script(shell, 'tool99')).stdout).toBe('tool99 1.0.0');
  const times = await interleave(
    { ours: () => startTime(many, shell), bare: () => startTime(bare, shell) },
    501,
  );
  ratio(`${shell}: start with 100 plugins`, times.ours, times.bare);
});

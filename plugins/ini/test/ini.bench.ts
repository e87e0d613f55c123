import { interleave, ratio, timed } from '@myshell/test/measure';
import { Sandbox, SHELLS } from '@myshell/test/sandbox';

const sample = (keys) =>
  Array.from(
    { length: keys },
    (_, n) => `${n % 100 ? '' : `[s${n / 100}]\n`}key${n} = value ${n} ; note\n`,
  ).join('');
const prints = (expected, run) => () =>
  timed(async () => expect(await run()).toMatchObject({ stdout: expected, exitCode: 0 }));

test('get and set, against crudini and against a file a tenth the size', async () => {
  const box = new Sandbox();
  const sizes = [100, 10_000, 100_000];
  let serial = 0;
  const contenders = sizes.flatMap((size) => {
    const file = box.write(`${size}.ini`, sample(size));
    const copy = box.write(`${size}-copy.ini`, sample(size));
    return [
      [`get${size}`, prints('value 7', () => box.myshell('ini', 'get', file, 's0', 'key7'))],
      [`set${size}`, prints('', () => box.myshell('ini', 'set', file, 's0', 'key8', String(serial++)))],
      [`crudini-get${size}`, prints('value 7', () => box.run('crudini', ['--get', copy, 's0', 'key7']))],
      [
        `crudini-set${size}`,
        prints('', () => box.run('crudini', ['--set', copy, 's0', 'key8', String(serial++)])),
      ],
    ];
  });
  const times = await interleave(Object.fromEntries(contenders), 5);
  for (const verb of ['get', 'set']) {
    for (const size of sizes)
      ratio(`ini ${verb}: ${size} keys / crudini`, times[verb + size], times[`crudini-${verb}${size}`]);
    ratio(`ini ${verb}: 100000 keys / 10000`, times[`${verb}100000`], times[`${verb}10000`], 10);
  }
});

test.each(SHELLS)('cfg_parser in %s grows with its input', async (shell) => {
  const box = await new Sandbox().setup();
  const parsing = (size) => {
    box.write(`${size}.ini`, sample(size));
    return prints('value 7', () => box.script(shell, `cfg_parser ${size}.ini; cfg.section.s0; echo "$key7"`));
  };
  const { small, large } = await interleave({ small: parsing(1000), large: parsing(10_000) }, 5);
  ratio(`cfg_parser in ${shell}: 10000 keys / 1000`, large, small, 10);
});

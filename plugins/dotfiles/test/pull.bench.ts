// chezmoi is taken from PATH, or from $CHEZMOI. Without it, the comparison is left out.
import { createHash } from 'node:crypto';
import { findProgram } from '@myshell/lib/programs';
import { figure, interleave, ratio, timed } from '@myshell/test/measure';
import { Machine } from './machine.js';

const chezmoi = findProgram(process.env.CHEZMOI ?? 'chezmoi');

/** Files of about 2 KB, fifty to a folder. */
function files(count, top) {
  const line = (n, row) => `set option${row} = ${createHash('md5').update(`${n} ${row}`).digest('hex')}\n`;
  const content = (n) => Array.from({ length: 42 }, (_, row) => line(n, row)).join('');
  return Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`${top}/d${Math.floor(n / 50)}/f${n}`, content(n)]),
  );
}

/** Runs a pull, and gives its time, its peak memory in MB and its output. */
async function measured(box, ...args) {
  let result;
  const time = await timed(
    async () =>
      (result = await box.run('/usr/bin/time', ['-f', '%M', 'myshell', 'pullcfg', ...args], {
        timeout: 600_000,
      })),
  );
  expect(result).toMatchObject({ exitCode: 0 });
  return { time, memory: (Number(result.stderr) * 1024) / 1e6, stdout: result.stdout };
}

async function pulled(count) {
  const a = new Machine({ files: files(count, '.files') });
  await a.myshell('dotfiles', 'init', a.remote);
  await a.myshell('dotfiles', 'add', '.files');
  await a.myshell('pushcfg');
  const b = a.peer();
  const first = await measured(b, a.remote);
  expect(Object.keys(b.files('.files'))).toHaveLength(count);
  const peaks = [];
  const idle = async () => {
    const { time, memory, stdout } = await measured(b);
    expect(stdout).toMatch(/^Up to date/);
    peaks.push(memory);
    return time;
  };
  return { first, idle, peaks };
}

async function applied(count) {
  const box = new Machine({ files: files(count, '.local/share/chezmoi/dot_files') });
  const apply = async () => expect((await box.run('/usr/bin/time', [chezmoi, 'apply'])).exitCode).toBe(0);
  const first = await timed(apply);
  expect(Object.keys(box.files('.files'))).toHaveLength(count);
  return { first, idle: () => timed(apply) };
}

test('a pull with nothing to do', async () => {
  const [small, large] = [await pulled(1000), await pulled(10_000)];
  const rival = chezmoi && (await applied(1000));
  const times = await interleave(
    { small: small.idle, large: large.idle, ...(rival && { rival: rival.idle }) },
    11,
  );
  if (rival) {
    ratio('pullcfg, 1,000 files, nothing to do / chezmoi apply', times.small, times.rival, 3);
    ratio('pullcfg, 1,000 files, first run / chezmoi apply', small.first.time, rival.first);
  } else process.stdout.write('chezmoi is not installed, so pullcfg is not compared with it.\n');
  ratio('pullcfg, nothing to do, 10,000 / 1,000 files', times.large, times.small, 10);
  figure('pullcfg, 10,000 files, nothing to do: peak memory', Math.max(...large.peaks), {
    unit: ' MB',
    target: 200,
  });
  ratio('pullcfg, first run, 10,000 / 1,000 files', large.first.time, small.first.time);
  figure('pullcfg, 10,000 files, first run: peak memory', large.first.memory, { unit: ' MB', target: 200 });
});

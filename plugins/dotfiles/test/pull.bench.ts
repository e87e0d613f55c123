// chezmoi is taken from PATH, or from $CHEZMOI. Without it, the comparison is left out.
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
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

/** Runs a program, and gives its output, its milliseconds by the clock and on the processor, and its peak in MB. */
async function measured(box, ...words) {
  let result;
  const run = async () =>
    (result = await box.run('/usr/bin/time', ['-f', '%M %U %S', ...words], { timeout: 600_000 }));
  const time = await timed(run);
  expect(result).toMatchObject({ exitCode: 0 });
  const [kibibytes, user, system] = result.stderr.split(' ').map(Number);
  return { time, cpu: (user + system) * 1000, memory: (kibibytes * 1024) / 1e6, stdout: result.stdout };
}

async function pulled(count) {
  const a = new Machine({ files: files(count, '.files') });
  await a.myshell('dotfiles', 'init', a.remote);
  await a.myshell('dotfiles', 'add', '.files');
  await a.myshell('pushcfg');
  const box = a.peer();
  const first = await measured(box, 'myshell', 'pullcfg', a.remote);
  expect(Object.keys(box.files('.files'))).toHaveLength(count);
  return { box, first };
}

async function applied(count) {
  const box = new Machine({ files: files(count, '.local/share/chezmoi/dot_files') });
  const first = await measured(box, chezmoi, 'apply');
  expect(Object.keys(box.files('.files'))).toHaveLength(count);
  return { box, first };
}

/** Ours against chezmoi's, by the clock and by processor time. Only the second holds on a busy machine. */
async function compare(label, ours, theirs, target) {
  for (const [key, suffix] of [
    ['time', ''],
    ['cpu', ', CPU'],
  ]) {
    const times = await interleave(
      { ours: async () => (await ours())[key], theirs: async () => (await theirs())[key] },
      9,
    );
    ratio(label + suffix, times.ours, times.theirs, key === 'time' ? target : undefined);
  }
}

(chezmoi ? test : test.skip)('1,000 files with nothing to do', async () => {
  const [ours, theirs] = [(await pulled(1000)).box, (await applied(1000)).box];
  // The digest of a file is only remembered once the file has lain for three seconds.
  await sleep(3000);
  const idle =
    (expected, ...words) =>
    async () => {
      const result = await measured(ours, 'myshell', ...words);
      expect(result.stdout).toMatch(expected);
      return result;
    };
  await compare(
    'idle pullcfg, 1,000 files / chezmoi apply',
    idle(/^Up to date/, 'pullcfg'),
    () => measured(theirs, chezmoi, 'apply'),
    1.5,
  );
  await compare(
    'status, 1,000 files / chezmoi status',
    idle(/^In sync/, 'dotfiles', 'status'),
    () => measured(theirs, chezmoi, 'status'),
    1.5,
  );
});

test('a first pull of 20,000 files', async () => {
  const { box, first } = await pulled(20_000);
  const label = 'first pullcfg, 20,000 files';
  figure(`${label}: peak memory`, first.memory, { unit: ' MB', target: 200 });
  figure('idle pullcfg, 20,000 files: peak memory', (await measured(box, 'myshell', 'pullcfg')).memory, {
    unit: ' MB',
    target: 200,
  });
  if (!chezmoi)
    return void process.stdout.write('chezmoi is not installed, so pullcfg is not compared with it.\n');
  const rival = (await applied(20_000)).first;
  ratio(`${label} / chezmoi apply`, first.time, rival.time, 3);
  ratio(`${label} / chezmoi apply, CPU`, first.cpu, rival.cpu);
});

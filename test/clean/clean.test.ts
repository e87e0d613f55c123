import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { onCleanup } from '@myshell/test/cleanup';
import { Sandbox } from '@myshell/test/sandbox';
import { DAY, parseOlder } from '../../src/clean/age.js';
import { unusedBuilds } from '../../src/clean/built.js';
import { removeWhole } from '../../src/clean/leftover.js';
import { oldestShellStart, shellAges } from '../../src/clean/shells.js';
import { Journal } from '../../src/lib/journal/journal.js';
import { DATA, Host } from '../plugins/host.js';
import { tool, writePackage } from '../plugins/packages.js';

const STATE = '.local/state/myshell';

function useHomeOf(box) {
  const { HOME } = process.env;
  process.env.HOME = box.home;
  onCleanup(() => (process.env.HOME = HOME));
}

function backdate(path, days) {
  const time = new Date(Date.now() - days * DAY);
  const inside = fs.statSync(path).isDirectory() ? fs.readdirSync(path, { recursive: true }) : [];
  for (const one of [...inside.map((name) => join(path, name)), path]) fs.utimesSync(one, time, time);
}

const unused = (shellStart, cutoff = Date.now()) =>
  unusedBuilds(cutoff, shellStart).leftovers.flatMap(({ paths }) => paths);

test('what was current at any time since the oldest shell began stays', async () => {
  const box = new Sandbox();
  useHomeOf(box);
  box.config('modules: [{ file: ~/greet.sh, shells: [bash] }]');
  const build = async (word) => {
    box.write('greet.sh', `greet() { echo ${word}; }\n`);
    await box.myshell('build');
    return Date.now();
  };
  const wordsIn = (paths) =>
    [...new Set(paths.flatMap((path) => /echo (\w+)/.exec(fs.readFileSync(path, 'utf8'))?.[1] ?? []))].sort();
  const beforeAll = Date.now();
  await build('one');
  await build('two');
  // The files of `one` are current again, and no newer for that.
  const duringOne = await build('one');
  const duringThree = await build('three');

  expect(unused(beforeAll)).toEqual([]);
  expect(wordsIn(unused(duringOne))).toEqual(['two']);
  expect(wordsIn(unused(duringThree))).toEqual(['one', 'two']);
  expect(unused(Infinity, beforeAll)).toEqual([]);

  unused(Infinity).forEach(removeWhole);
  expect(await box.script('bash', 'greet')).toMatchObject({ stdout: 'three', stderr: '' });
});

test('another host keeps what it uses, until it has vanished', async () => {
  const box = new Sandbox();
  useHomeOf(box);
  const [theirs, inner, nobodys] = ['aaaaaaaaaaaa-x', 'bbbbbbbbbbbb-x', 'cccccccccccc-x'];
  box.write(`${DATA}/runtime/${theirs}`, `. runtime/${inner}`);
  for (const name of [inner, nobodys]) box.write(`${DATA}/runtime/${name}`, ':');
  const init = box.write(`${DATA}/hosts/other/init.bash`, `. runtime/${theirs}`);
  backdate(box.path(DATA), 200);
  await box.myshell('build');
  const names = () => unused(Infinity, Date.now() - DAY).map((path) => basename(path));

  expect(names().sort()).toEqual([theirs, inner, nobodys, 'other']);
  // A shell there has read its init.
  fs.utimesSync(init, new Date(Date.now() - 10 * DAY), fs.statSync(init).mtime);
  expect(names()).toEqual([nobodys]);
  // It has built since, and what its older shells load is not known.
  backdate(init, 10);
  expect(names()).toEqual([]);
});

test('a shell that is running is seen', async () => {
  const shell = new Sandbox().run('zsh', ['-fc', 'echo up; read'], { stdin: 'pipe' });
  await new Promise((resolve) => shell.stdout.once('data', resolve));
  const start = await oldestShellStart();
  expect(start).toBeGreaterThan(0);
  expect(start).toBeLessThan(Date.now());
  expect(shellAges('   01:02 -zsh\n2-00:00:01 /opt/homebrew/bin/bash\n 9:00:00 sshd\n')).toEqual([
    62_000,
    2 * DAY + 1000,
  ]);
});

test('an age needs its unit', () => {
  expect(['90d', '1.5h', '0'].map(parseOlder)).toEqual([90 * DAY, 5_400_000, 0]);
  expect(() => parseOlder('90')).toThrow('Expected an age');
});

test("old backups go after asking, only copies after asking again, and a plugin's command takes part", async () => {
  const host = new Host();
  const journal = host.path(STATE, 'plugins/tool/journal');
  const [kept, gone] = [host.write('kept', 'same'), host.write('gone', 'precious')];
  for (const change of [
    { type: 'write', path: kept, content: 'same' },
    { type: 'remove', path: gone },
    { type: 'write', path: host.path('new'), content: 'new' },
    { type: 'write', path: host.path('recent'), content: 'recent' },
  ])
    await new Journal(journal).apply('test', [change]);
  const amend = (number, changes) => {
    const file = join(journal, `00000${number}/journal.json`);
    fs.writeFileSync(
      file,
      JSON.stringify({
        ...JSON.parse(fs.readFileSync(file, 'utf8')),
        time: '2001-01-01T00:00:00Z',
        ...changes,
      }),
    );
  };
  amend(1);
  amend(2);
  amend(3, { format: 99 });
  const runs = () =>
    fs
      .readdirSync(journal)
      .filter((name) => /^\d/.test(name))
      .map(Number);

  const body = `(await import('node:fs')).appendFileSync('${host.path('calls')}', this.argv.join(' ') + '\\n');
    this.log(JSON.stringify([{ what: 'cache', bytes: 5, onlyCopy: false }, { what: 'drafts', bytes: 7, onlyCopy: true }]));`;
  await host.ok(
    'plugins',
    'link',
    writePackage(host, tool('tidy', '1.0.0', { body, myshell: { clean: 'tidy' } })),
  );

  const unasked = await host.myshell('clean');
  expect(unasked.stdout).toMatch(
    /yes +tool: 1 backup, with earlier versions of ~\/gone\n.*tidy: cache\n.*yes +tidy: drafts/,
  );
  expect(unasked.stderr).toContain('no terminal');
  expect(runs()).toEqual([1, 2, 3, 4]);
  const result = await host.json('clean', '--yes');
  expect(result.map(({ onlyCopy, removed }) => onlyCopy !== removed)).toEqual([true, true, true, true]);
  expect(runs()).toEqual([2, 3, 4]);
  await host.ok('clean', '--yes', '--only-copies');
  expect(runs()).toEqual([3, 4]);
  const removals = host
    .read('calls')
    .split('\n')
    .filter((line) => line && !line.endsWith('--dry-run'));
  expect(removals).toEqual([
    expect.stringMatching(/^--older 77760\d\ds --json$/),
    expect.stringMatching(/--json --only-copies$/),
  ]);
});

// A recording is replayed only while all that its code looked at is the same. Otherwise the code runs.
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { eventually } from '@myshell/test/eventually';
import { SHELLS } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';
import { loaderPath, variantFile } from '../../src/modules/in-place/loaders.js';
import { AdoptedLine, byHand, replayed } from './adopted-line.js';

const FILES = {
  before: 'CHOICE=plain',
  code: `SEEN=$CHOICE
for part in ~/parts/*.sh; do . "$part"; done
[ ! -f ~/optional/extra ] || . ~/optional/extra
SEEN+=" $(cat ~/data/given)"; read -r word <~/data/redirected; SEEN+=" $word"
if command -v newtool >/dev/null; then SEEN+=' newtool'; fi
[[ -z \${WANTED-} ]] || SEEN+=' wanted'
[[ ! -e .here ]] || SEEN+=' here'`,
  'parts/one.sh': '. ~/deep/inner',
  'deep/inner': 'SEEN+=" inner"',
  'optional/other': '',
  'data/given': 'given',
  'data/redirected': 'redirected',
  'elsewhere/.here': '',
};
const USUAL = 'plain inner given redirected';

/** Runs `check` with one file changed, then puts back its text and its times. */
async function whileChanged(box, file, text, check) {
  const path = box.path(file);
  const old = box.exists(file) ? box.read(file) : undefined;
  const times = [dirname(path), ...(old ? [path] : [])].map((one) => [one, fs.statSync(one).mtimeMs / 1000]);
  box.write(file, text, 0o755);
  await check();
  if (old) box.write(file, old);
  else fs.rmSync(path);
  for (const [one, time] of times) fs.utimesSync(one, time, time);
}

describe.each(SHELLS)('%s', (shell) => {
  test('the next shell has any change of what the code read, or looked for and did not find', async () => {
    const box = new AdoptedLine(shell, FILES);
    expect(await box.record()).toBeUndefined();
    const seen = (options) => box.start('echo $SEEN', options);
    const changes = [
      ['deep/inner', 'SEEN+=" edited"', 'plain edited given redirected'],
      ['parts/two.sh', 'SEEN+=" added"', 'plain inner added given redirected'],
      ['optional/extra', 'SEEN+=" extra"', 'plain inner extra given redirected'],
      ['data/given', 'other', 'plain inner other redirected'],
      ['data/redirected', 'other\n', 'plain inner given other'],
      ['../bin/newtool', '', `${USUAL} newtool`],
      ['before', 'CHOICE=fancy', 'fancy inner given redirected'],
    ];
    for (const [file, text, expected] of changes) {
      expect([file, await seen()]).toEqual([file, replayed(USUAL)]);
      await whileChanged(box, file, text, async () => expect(await seen()).toEqual(byHand(expected)));
    }
    expect(await seen({ env: { WANTED: '1' } })).toEqual(byHand(`${USUAL} wanted`));
    expect(await seen({ cwd: box.path('elsewhere') })).toEqual(byHand(`${USUAL} here`));
    expect(await seen({ env: { HOST: '0.0.0.0', HOSTNAME: '0.0.0.0', OTHER: '1' } })).toEqual(
      replayed(USUAL),
    );

    const version = `${shell.toUpperCase()}_VERSION=4.4`;
    await whileChanged(box, 'before', `CHOICE=plain ${version}`, async () =>
      expect(await seen()).toEqual(byHand(USUAL)),
    );

    await box.run('cp', ['-a', box.home, '../copy']);
    box.write('../copy/deep/inner', 'SEEN+=" copy"');
    expect(await seen({ env: { HOME: box.path('../copy') } })).toEqual(byHand('plain copy given redirected'));
  });

  test('a terminal mends a recording that is stale or empty, and keeps no dead one', async () => {
    const box = new AdoptedLine(shell, { code: 'A=old' });
    await box.record();
    const mended = async (value) => {
      expect(await box.start('echo $A')).toEqual(byHand(value));
      const terminal = await Terminal.open(box, shell);
      await eventually(() => expect(box.read(loaderPath(box.loader))).not.toContain(id), 60_000);
      expect(await box.start('echo $A')).toEqual(replayed(value));
      expect(terminal.screen()).toMatch(/^.*[$#%]$/);
      [{ id }] = box.variants();
    };
    let [{ id }] = box.variants();
    box.write('code', 'A=new$UNSET_SO_FAR');
    const unfinished = box.write(`${box.loader.folder}/line.${shell}.request.123`, '');
    fs.utimesSync(unfinished, 0, 0);
    await mended('new');
    expect([box.variants().length, box.exists(unfinished)]).toEqual([1, false]);
    fs.rmSync(`${variantFile(box.loader, id)}.zwc`, { force: true });
    box.write(variantFile(box.loader, id), '');
    await mended('new');
  });
});

test.each([
  ['bash', 'A=$RANDOM', 'it decides by chance'],
  ['zsh', 'zmodload zsh/datetime; (( EPOCHSECONDS % 2 )) || :', 'it reads the clock'],
  ['bash', 'A=/tmp/mine.$$', 'A differs from shell to shell'],
  ['zsh', 'WIDTH=$((COLUMNS / 2))', 'it depends on the size of the terminal'],
  ['zsh', 'cd /usr', 'it changes the directory'],
  ['bash', 'exec 5</dev/null', 'it changes open files'],
  ['zsh', 'print -s remembered', 'it changes the history'],
  ['bash', 'A=$PWD', 'it looks at the current folder'],
])('in %s, %s is not replayed', async (shell, code, why) => {
  const box = new AdoptedLine(shell, { code });
  expect(await box.record()).toBe(why);
  expect((await box.start(':')).replayed).toBe(false);
});

test('a shell that is not interactive, and a host of another name, run the code', async () => {
  const box = new AdoptedLine('bash', { code: '[[ $- == *i* ]] || return 0\nNAME=$(uname -n); tput sgr0' });
  expect(await box.record()).toBeUndefined();
  expect((await box.run('bash', ['-c', '. ~/.bashrc; echo ${NAME-none}'])).stdout).toBe('none');
  expect((await box.start(':')).replayed).toBe(true);
  expect((await box.start(':', { env: { HOSTNAME: 'another' } })).replayed).toBe(false);
});

test('a bash gets no recording that another version has made', async () => {
  const box = new AdoptedLine('bash', { before: 'BASH_VERSION=3.2.57', code: 'A=1' });
  expect(await box.record()).toBe('bash 3.2.57 is not on PATH');
  expect(await box.start('echo $A')).toEqual(byHand('1'));
});

test('under an instant prompt, which holds the terminal back, a shell still gets its recording', async () => {
  const before = 'exec {in}<&0 {out}>&1 </dev/null >/dev/null';
  const box = new AdoptedLine('zsh', { before, code: 'A=$TTY' }, { after: '; exec <&$in >&$out' });
  await Terminal.open(box, 'zsh');
  await eventually(() => expect(box.read(loaderPath(box.loader))).toContain('replay.zsh'), 60_000);
  const terminal = await Terminal.open(box, 'zsh');
  expect(await terminal.run('[[ $A == $TTY ]] && echo $_myshell_replayed')).toMatch(/^ line:/);
  box.write('code', '[[ ! -t 1 ]] || A=1');
  expect(await box.record()).toBe('it looks for a terminal, and has none at its line');
});

test('a line that fails is not replayed where the next command depends on that', async () => {
  const box = new AdoptedLine('bash', { code: 'A=1; false' }, { after: ' || B=fallback' });
  expect(await box.record()).toMatch(/^it fails/);
  expect(await box.start('echo $A $B')).toEqual(byHand('1 fallback'));
});

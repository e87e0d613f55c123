import * as fs from 'node:fs';
import { SHELLS } from '@myshell/test/sandbox';
import { home, interactive } from '@myshell/test/shells';
import { KEY, Screen } from './screen.js';

const config = 'shell: true';
const STOCK = 'HISTCONTROL=ignoreboth; HISTSIZE=1000; HISTFILESIZE=2000';
const numbered = (from, count) =>
  Array.from({ length: count }, (_, at) => `echo old ${from + at}\n`).join('');

describe.each(SHELLS)('%s', (shell) => {
  const file = `.${shell}_history`;

  test('two shells write at once, with times, and a killed one loses nothing', async () => {
    const box = await home({ config });
    const [one, two] = [await Screen.open(box, shell), await Screen.open(box, shell)];
    await one.enter('echo one');
    await two.enter('echo two # a comment');
    for (const line of ['echo again', 'echo again', ' echo secret']) await one.enter(line);
    one.process.kill('SIGKILL');
    await two.exit();
    expect(two.rows()).toContain('two');
    const time = shell === 'bash' ? /^#\d{10}\n/gm : /^: \d{10}:\d+;/gm;
    expect(box.read(file).match(time)).toHaveLength(3);
    expect(box.read(file).replace(time, '')).toBe('echo one\necho two # a comment\necho again\n');
    expect(fs.statSync(box.path(file)).mode & 0o777).toBe(0o600);
    await (await Screen.open(box, shell)).press(KEY.up, 'echo again');
  });

  test('a file longer than the size that is spelled out stays whole, with its repeats', async () => {
    const box = await home({ config: 'shell: { history: 100 }', after: 'HISTSIZE=7' });
    box.write(file, numbered(0, 1500) + numbered(0, 1500));
    const screen = await Screen.open(box, shell);
    expect(await screen.run('echo $HISTSIZE')).toBe('100');
    await screen.run('echo exit | bash --norc -i >/dev/null 2>&1');
    await screen.exit();
    expect(box.read(file).match(/echo old/g)).toHaveLength(3000);
  });

  test("the rc file's choices stay, and stock values give way", async () => {
    const box = await home({ config, before: 'eval "$RC"' });
    const show = `echo $HISTSIZE \${HISTFILE##*/} ${shell === 'bash' ? '$HISTFILESIZE' : '$SAVEHIST'}`;
    const after = async (RC) => (await interactive(box, shell, show, { env: { RC } })).stdout;
    expect(await after('HISTSIZE=777 HISTFILESIZE=888 SAVEHIST=888 HISTFILE=~/mine')).toBe('777 mine 888');
    expect(await after(STOCK)).toBe(`50000 ${file}${shell === 'bash' ? '' : ' 1000000000'}`);
  });
});

test('bash keeps all of a history that the stock rc file cuts, and lets it be wiped', async () => {
  const box = await home({ config, before: STOCK });
  const count = async () => {
    const screen = await Screen.open(box, 'bash');
    const found = await screen.run('history | grep -c "echo ol[d]"');
    await screen.exit();
    return Number(found);
  };
  box.write('.bash_history', numbered(0, 1900));
  expect(await count()).toBe(1900);
  fs.appendFileSync(box.path('.bash_history'), numbered(1900, 1500));
  expect(await count()).toBe(3400);
  expect(await count()).toBe(3400);
  expect(box.read('.bash_history')).not.toContain('echo old 0\n');
  expect(fs.statSync(box.path('.local/state/myshell/history/bash')).mode & 0o777).toBe(0o600);
  box.write('.bash_history', '');
  expect(await count()).toBe(0);
});

test('bash writes no history where the rc file has switched it off', async () => {
  const box = await home({ config, before: 'unset HISTFILE' });
  const screen = await Screen.open(box, 'bash');
  await screen.enter('echo one');
  await screen.exit();
  expect(fs.readdirSync(box.home).filter((name) => name.includes('history'))).toEqual([]);
});

import { Terminal } from '@myshell/test/terminal';
import { synced } from './machine.js';

const DIR = '.config/myshell/on-pull';

test('scripts run in order, only when agreed to, once for each content, and again after a failure', async () => {
  const [a] = await synced({
    [`${DIR}/10-last`]: 'echo last >>log\n',
    [`${DIR}/2-picky`]: '#!/usr/bin/env bash\necho "picky$MYSHELL_PASSPHRASE" | tee -a log; [[ -e ready ]]\n',
    [`${DIR}/1-first`]: 'echo first >>log # \x1b[2K\n',
    [`${DIR}/3-nothing-for-this-host`]: '\n',
    [`${DIR}/README.md`]: 'echo never >>log\n',
  });
  const b = a.peer();
  const unasked = await b.myshell('pullcfg', a.remote, '--yes');
  expect([unasked.exitCode, unasked.stderr, b.exists('log')]).toEqual([
    0,
    expect.stringContaining('--run-scripts'),
    false,
  ]);

  const failed = await b.myshell('pullcfg', '--run-scripts', '--json', { env: { MYSHELL_PASSPHRASE: 'p' } });
  expect([failed.exitCode, JSON.parse(failed.stdout).files.map(({ state }) => state)]).toEqual([
    1,
    ['ran', 'failed', 'waiting'],
  ]);
  await b.put({ ready: '' }).myshell('pullcfg', '--run-scripts');
  expect(b.read('log')).toBe('first\npicky\npicky\nlast\n');

  await a.put({ [`${DIR}/1-first`]: 'echo again >log # \x1b[2K\n' }).push();
  const terminal = new Terminal(b, 'myshell', ['pullcfg', '--yes']);
  await terminal.waitFor('  | echo again >log # \\x1b[2K\nRun it? [y/N]');
  terminal.type('y\r');
  expect([await terminal.exited, b.read('log')]).toEqual([0, 'again\n']);
});

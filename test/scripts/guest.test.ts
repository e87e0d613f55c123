// What `npm test` does on a machine that lacks something.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from '@myshell/test/sandbox';
import { mountTest } from '@myshell/test/small-disk';
import { Terminal } from '@myshell/test/terminal';
import { filesThatCannotRun } from '../../scripts/tests/missing.js';

const INSTALL = join(ROOT, 'scripts/install-test-packages.sh');

/** A checkout that lacks two programs. Its apt-get only notes whether a service could start. */
function checkout() {
  const box = new Sandbox();
  box.write('test/packages.txt', 'sh dash\nno-such-server server-package\n');
  box.write('test/serves.test.ts', "import { start } from '@myshell/test/servers';");
  box.write('test/support/servers.ts', "export const start = () => run('no-such-server');");
  box.write('test/plain.test.ts', "run('sh');");
  box.write('plugins/cut/test/packages.txt', 'no-such-cutter cutter\n');
  box.write('plugins/cut/test/cut.test.ts', "myshell('cut');");
  box.program('apt-get', '/usr/sbin/policy-rc.d; echo "$1 $?" >>~/apt.log');
  return box;
}

test('on a terminal it names the packages and asks, and a no installs nothing', async () => {
  const box = checkout();
  const terminal = new Terminal(box, 'sh', [INSTALL]);
  await terminal.waitFor(/packages: cutter server-package\nInstall them\?/);
  terminal.type('n\r');
  expect(await terminal.exited).toBe(0);
  expect(box.exists('apt.log')).toBe(false);
});

mountTest("no service may start during the install, and the machine's own policy comes back", async () => {
  const box = checkout();
  for (const folder of ['upper', 'work']) mkdirSync(box.path(folder));
  const script = `mount -t overlay -o lowerdir=/usr/sbin,upperdir=upper,workdir=work none /usr/sbin || exit
    echo 'exit 0' >/usr/sbin/policy-rc.d; sh "$0" 2>/dev/null; cat apt.log /usr/sbin/policy-rc.d*`;
  expect((await box.run('unshare', ['--mount', 'sh', '-c', script, INSTALL])).stdout).toBe(
    'update 101\ninstall 101\nexit 0',
  );
});

test('only the test files that need a missing program are left out', () => {
  const box = checkout();
  expect(Object.fromEntries(filesThatCannotRun(box.home))).toEqual({
    [box.path('test/serves.test.ts')]: ['server-package'],
    [box.path('plugins/cut/test/cut.test.ts')]: ['cutter'],
  });
});

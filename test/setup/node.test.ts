// Which Nodes are refused, and what becomes of launchers when theirs goes.
import { mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import satisfies from 'semver/functions/satisfies.js';
import { installNode } from '@myshell/test/node';
import { BIN, ROOT, Sandbox } from '@myshell/test/sandbox';
import { NODE_PATTERNS, NODE_RANGE } from '../../src/lib/node.js';

const CRON = { env: { PATH: '/no/node/here' } };

test('the package, the check in bin/ and the launchers agree on which Nodes work', async () => {
  expect(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).engines.node).toBe(NODE_RANGE);
  const box = new Sandbox();
  for (const version of [
    '18.20.0',
    '20.18.3',
    '20.19.0',
    '21.7.3',
    '22.2.0',
    '22.3.0',
    '22.12.0',
    '24.0.0',
  ]) {
    const pretend = `data:text/javascript,Object.defineProperty(process.versions,"node",{value:"${version}"})`;
    const check = await box.run(process.execPath, ['--import', pretend, join(ROOT, 'bin/check-node.js')]);
    const launcher = await box.run('sh', ['-c', `case v${version} in ${NODE_PATTERNS}) ;; *) exit 1; esac`]);
    const works = satisfies(version, NODE_RANGE);
    expect([version, !check.failed, !launcher.failed]).toEqual([version, works, works]);
    if (!works) expect(check.stderr).toContain(`This is Node ${version}`);
  }
});

test('the program and the install script refuse such a Node before all else', async () => {
  const box = new Sandbox();
  const pretend = box.write(
    'old.cjs',
    'Object.defineProperty(process.versions, "node", { value: "22.1.0" });',
  );
  const options = { env: { NODE_OPTIONS: `--require ${pretend}` } };
  const refusal = {
    exitCode: 1,
    stderr: 'myshell: This is Node 22.1.0. It needs Node 20.19, or 22.3 or later.',
  };
  expect(await box.myshell('list', options)).toMatchObject(refusal);
  expect(await box.run('sh', [join(ROOT, 'scripts/install.sh')], options)).toMatchObject(refusal);
});

test.each([
  ['Homebrew', 'brew/Cellar/node/22.5.0_1', 'brew/Cellar/node/24.1.0', 'brew/opt/node'],
  ['nvm', '.nvm/versions/node/v22.5.0', '.nvm/versions/node/v24.1.0', undefined],
])('under cron, a launcher outlives an upgrade of Node by %s', async (_name, before, after, link) => {
  const box = new Sandbox();
  const point = (target) => {
    if (!link) return;
    mkdirSync(dirname(box.path(link)), { recursive: true });
    symlinkSync(box.path(target), box.path('new-link'));
    renameSync(box.path('new-link'), box.path(link));
  };
  const node = installNode(box.path(before, 'bin/node'));
  point(before);
  await box.run(node, [BIN, 'setup', '--no-check', '--shell', 'bash', '--bin', '~/bin']);
  renameSync(box.path(before), box.path(after));
  point(after);
  // Were this machine's own Node the one that is found, its successor would not be what is tested.
  const traced = await box.run('/bin/sh', ['-x', box.path('bin/osdetect')], CRON);
  expect(traced.stdout).toMatch(/^Platform/);
  expect(traced.stderr).toContain(`exec ${box.path(link ?? after)}/bin/node`);
});

test("doctor's fix mends the first release's launchers, whose Node is gone", async () => {
  const box = new Sandbox();
  await box.myshell('setup', '--no-check', '--shell', 'bash');
  const code = `node=/gone/22.5.0/bin/node\n[ -x "$node" ] || node=node\nexec "$node" ${BIN} --function osdetect "$@"\n`;
  const launcher = box.write('.local/bin/osdetect', `#!/bin/sh\n# A myshell launcher\n${code}`, 0o755);
  expect((await box.run(launcher, [], CRON)).failed).toBe(true);
  expect((await box.myshell('doctor', '--fix')).stdout).toContain(
    'mended: The launchers in ~/.local/bin call /gone/',
  );
  expect((await box.run(launcher, [], CRON)).stdout).toMatch(/^Platform/);
  // A shell function's launcher needs the init, whatever shell it is called from.
  expect(
    (await box.run(box.path('.local/bin/tobase'), ['2', '5'], { env: { MYSHELL_OFF: '1' } })).stdout,
  ).toBe('101');
});

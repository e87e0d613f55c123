// Plugins that are built with the real tools: one's own, and one that knows nothing of myshell.
import { interactive, printed } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';
import { Host } from './host.js';
import { Registry } from './registry.js';

const registry = await Registry.start();

// A command on every part of the packed SDK, whose types the plugin's own tsc checks.
const WHOLE_SDK = `import { existsSync } from 'node:fs';
import { Command } from '@myshell/sdk';
import { Journal, realPath, withLock } from '@myshell/sdk/files';
import { dryRunFlag, durationFlag } from '@myshell/sdk/flags';
import { runProgram } from '@myshell/sdk/programs';
import { table, withProgress } from '@myshell/sdk/terminal';

export default class Kit extends Command {
  static flags = { 'dry-run': dryRunFlag, wait: durationFlag({ default: 60_000 }) };
  async run(): Promise<void> {
    const { flags } = await this.parse(Kit);
    const said = await withProgress('Asking', () => runProgram('echo', ['from echo'], { timeout: flags.wait }));
    const change = { type: 'write', path: realPath('.') + '/note', content: said.stdout } as const;
    const { state } = this.host.dirs;
    const { steps } = await withLock(state + '/own', () => new Journal(state).apply('note', [change], { dryRun: flags['dry-run'] }));
    // @ts-expect-error The types are there, and not \`any\`.
    steps.length.nothing;
    this.log(table([['steps', String(steps.length)], ['exists', String(existsSync('note'))]]).join('\\n'));
  }
}`;

async function npm(host, cwd, ...args) {
  const { failed, all } = await host.run('npm', args, { cwd: host.path(cwd), all: true });
  if (failed) throw new Error(`npm ${args.join(' ')}: ${all}`);
  return all;
}

test('create, test, pack, install, call, update, uninstall, with myshell in no registry', async () => {
  const host = new Host(registry);
  await host.ok('plugins', 'create', 'say-hi');
  const { devDependencies } = JSON.parse(host.read('say-hi/package.json'));
  for (const name of Object.keys(devDependencies)) if (name !== '@myshell/sdk') await registry.mirror(name);
  await npm(host, 'say-hi', 'install');
  host.write('say-hi/src/commands/say-hi/kit.ts', WHOLE_SDK);
  expect(await npm(host, 'say-hi', 'test')).toMatch(/pass 2\n.*fail 0/);
  await npm(host, 'say-hi', 'pack');

  registry.requests = [];
  await host.install('say-hi/myshell-plugin-say-hi-0.1.0.tgz');
  expect(registry.requests).toEqual([]);
  await host.ok('config', 'set', 'plugins.say-hi.greeting', 'Hi');
  expect(await host.ok('say-hi', '--loud', 'Ada')).toBe('HI, ADA!');
  expect(await host.ok('say-hi', 'kit', '--dry-run')).toBe('steps   1\nexists  false');
  expect(await host.ok('say-hi', 'kit')).toContain('exists  true');
  expect(host.read('note')).toBe('from echo');
  expect(await host.ok('say-hi', '--help')).toContain('$ say-hi [WHO]');

  await host.ok('config', 'set', 'plugins.say-hi.from', 'myshell-plugin-say-hi');
  for (const [file, old, next] of [
    ['say-hi/package.json', '"0.1.0"', '"0.2.0"'],
    ['say-hi/src/commands/say-hi.ts', '}!`', '}?`'],
  ]) {
    host.write(file, host.read(file).replace(old, next));
  }
  await npm(host, 'say-hi', 'publish', `--${registry.url.replace('http:', '')}:_authToken=none`);
  expect(await host.ok('plugins', 'update', 'say-hi')).toBe('Updated say-hi: 0.1.0 -> 0.2.0.');
  expect(await host.json('say-hi')).toEqual({ message: 'Hi, world?' });

  await host.ok('plugins', 'uninstall', 'say-hi');
  expect(host.configText()).toBe('plugins:\n  say-hi:\n    greeting: Hi\n');
  expect(host.snapshot().files).toEqual([]);
}, 300_000);

test('a shell plugin passes its test and shellcheck, and runs with its settings', async () => {
  const host = await new Host().setup();
  await host.ok('plugins', 'create', '--shell', 'say-hi');
  expect(await npm(host, 'say-hi', 'test')).toMatch(/ok: bash[^]*ok: zsh/);
  expect(
    await host.run('shellcheck', ['say-hi/shell/say-hi.sh', 'say-hi/shell/hooks.sh', 'say-hi/test/run.sh']),
  ).toMatchObject(printed(''));
  const script =
    'myshell plugins link say-hi\nmyshell config set plugins.say-hi.greeting Hi >/dev/null\nsay-hi Ada';
  expect(await interactive(host, 'bash', script)).toEqual(printed('Linked say-hi 0.1.0.\nHi, Ada!'));
  host.write('project/.say-hi', '');
  const terminal = await Terminal.open(host, 'zsh');
  terminal.type('cd project\r');
  await terminal.waitFor('Hi, world!');
  terminal.type('say-hi w\t');
  await terminal.waitFor('say-hi world');
  expect((await host.myshell('plugins', 'create', 'say-hi')).stderr).toContain('exists already');
});

test('an ordinary oclif plugin works as it is', async () => {
  await registry.mirror('@oclif/plugin-version');
  const host = new Host(registry);
  await host.install('@oclif/plugin-version@^2');
  expect(await host.json('version')).toMatchObject({ cliVersion: expect.stringMatching(/^myshell\/\d/) });
  expect(host.locked()['plugin-version']).toMatchObject({
    words: ['version'],
    dependencies: { 'node_modules/@oclif/core': { integrity: expect.stringMatching(/^sha512-/) } },
  });
  await host.ok('plugins', 'uninstall', '@oclif/plugin-version');
  expect((await host.myshell('version')).exitCode).toBe(2);
}, 300_000);

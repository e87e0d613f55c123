// As under `sudo -E`: root, with a user's HOME.
import { lstatSync, readdirSync } from 'node:fs';
import { Host } from '../plugins/host.js';
import { shellPlugin, tarball } from '../plugins/packages.js';

const asRoot = process.getuid() === 0 ? test : test.skip;

asRoot("root writes nothing into another user's home", async () => {
  const host = new Host(undefined);
  host.config('aliases: { a: b }\nmodules: [{ file: ~/one.sh }]\n');
  for (const name of ['one', 'two']) host.write(`${name}.sh`, `${name}() { :; }\n`);
  const plugin = await tarball(host, shellPlugin('marks'));
  await host.run('chown', ['-R', '65534', host.home]);
  const listing = () =>
    readdirSync(host.home, { recursive: true }).map((file) => [file, lstatSync(host.path(file)).ctimeMs]);
  const before = listing();

  const changing = [
    ['modules', 'add', host.path('two.sh')],
    ['modules', 'remove', 'one'],
    ['config', 'set', 'aliases.c', 'd'],
    ['plugins', 'install', plugin],
    ['color', 'red'],
    ['update'],
    ['undo'],
  ];
  for (const { stderr } of await Promise.all(changing.map((words) => host.myshell(...words))))
    expect(stderr).toContain('belongs to another user');
  expect(listing()).toEqual(before);
});

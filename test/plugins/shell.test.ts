// What a shell sees of plugins that come and go.
import { SHELLS } from '@myshell/test/sandbox';
import { interactive } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';
import { Host } from './host.js';
import { shellPlugin, tarball, tool } from './packages.js';

const first = new Host();
beforeAll(async () => {
  const files = {
    'main.sh': `marks() { printf '[%s]' "$@"; cat; return 7; }\n_myshell_marks_inner() { :; }`,
  };
  const plugins = [tool('weather'), shellPlugin('marks', '1.0.0', { files })];
  await first.install(...(await Promise.all(plugins.map((plugin) => tarball(first, plugin)))));
});

describe.each(SHELLS)('%s', (shell) => {
  test('the shell that installs or removes a plugin has the change at once', async () => {
    const host = await new Host().setup();
    await tarball(host, tool('weather'), 'weather.tgz');
    await tarball(host, shellPlugin('jump'), 'jump.tgz');
    const terminal = await Terminal.open(host, shell);
    await terminal.run('myshell plugins install weather.tgz jump.tgz');
    expect(await terminal.run('weather; jump')).toBe('weather 1.0.0\njump 1.0.0');

    // It has not loaded the function yet when the other one updates it.
    const other = await Terminal.open(host, shell);
    await tarball(host, shellPlugin('jump', '2.0.0'), 'jump.tgz');
    await terminal.run('myshell plugins update jump');
    expect([await terminal.run('jump'), await other.run('jump')]).toEqual(['jump 2.0.0', 'jump 2.0.0']);

    await terminal.run('myshell plugins uninstall weather jump');
    expect(await terminal.run('typeset -f weather || typeset -f jump || echo gone')).toBe('gone');
  });

  test('the stub of a plugin that is only locked installs it, with arguments and stdin intact', async () => {
    const host = await first.second().setup();
    expect(host.locked().marks).toMatchObject({ functions: {}, shellFunctions: ['marks'] });
    const script = `echo "<$(weather)>"\necho piped | marks '' 'a b' '*'; echo $?\nmarks again`;
    const { stdout, stderr } = await interactive(host, shell, script);
    expect(stdout).toBe('<weather 1.0.0>\n[][a b][*]piped\n7\n[again]');
    expect(stderr.match(/^Installed \w+/gm)).toEqual(['Installed weather', 'Installed marks']);
  });

  test("a plugin that is off tells how to switch it on, and the user's handler keeps all else", async () => {
    const host = new Host();
    host.config('plugins: { num: false }');
    const handler = shell === 'zsh' ? 'command_not_found_handler' : 'command_not_found_handle';
    host.write(`.${shell}rc`, `${handler}() { echo "mine: $1"; }\n`);
    await host.setup();
    const script = 'sortlab\nnozeros 007\nnonesuch\nmyshell plugins install num\nnozeros 007';
    const { stdout, stderr } = await interactive(host, shell, script);
    expect(stdout).toBe('mine: nonesuch\nnum is on.\n7');
    expect(stderr.split('\n')).toEqual([
      'myshell: The plugin sortlab is off. Run "myshell plugins install sortlab".',
      'myshell: The plugin num is off. Run "myshell plugins install num".',
    ]);
  });
});

// dpkg, rpm and pacman are the real programs, on databases of their own. The others print set answers.
import * as fs from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';

/** The owners of some files, by name, where only the programs in the sandbox are on PATH. */
async function owners(box, names, env = {}) {
  for (const name of names) if (!box.exists(name)) box.write(name, '');
  const { files } = await box.json('findpkgs', ...names.map((name) => box.path(name)), {
    env: { PATH: box.bin, ...env },
  });
  return Object.fromEntries(
    files.map(({ path, packages }) => [path.replace(`${box.home}/`, ''), packages.join(' ')]),
  );
}

test('dpkg: diversions, shared files and names that look like patterns', async () => {
  const box = new Sandbox();
  const packages = { first: ['tool', 'conf', 'shared', 'a[1]*'], second: ['tool', 'shared', 'a1x'] };
  const stanza = (name) =>
    `Package: ${name}\nStatus: install ok installed\nArchitecture: all\nVersion: 1\nMaintainer: -\nDescription: -\n\n`;
  box.write('db/status', Object.keys(packages).map(stanza).join(''));
  for (const [name, files] of Object.entries(packages)) {
    box.write(`db/info/${name}.list`, files.map((file) => `${box.path(file)}\n`).join(''));
  }
  const diversion = (file, by) => `${box.path(file)}\n${box.path(file)}.real\n${by}\n`;
  box.write('db/diversions', diversion('tool', 'second') + diversion('conf', ':'));
  fs.symlinkSync('/usr/bin/dpkg-query', `${box.bin}/dpkg-query`);
  const env = { DPKG_ADMINDIR: box.path('db') };
  expect(await owners(box, ['tool', 'conf', 'shared', 'a[1]*'], env)).toEqual({
    tool: 'second',
    conf: '',
    shared: 'first second',
    'a[1]*': 'first',
  });
  expect(await owners(box, ['tool.real', 'conf.real'], env)).toEqual({
    'tool.real': 'first',
    'conf.real': 'first',
  });
});

test('rpm is asked where dpkg is installed but owns nothing', async () => {
  const box = new Sandbox();
  box.write('db/status', '');
  const tool = box.path('a tool');
  box.write(
    'tool.spec',
    `Name: my-tool\nVersion: 1\nRelease: 1\nSummary: -\nLicense: MIT\nBuildArch: noarch\n%description\n` +
      `%install\ninstall -D /dev/null "%{buildroot}${tool}"\n%files\n"${tool}"\n`,
  );
  const install =
    'rpmbuild -bb tool.spec; rpm --dbpath "$HOME/rpmdb" -i --justdb --nodeps rpmbuild/RPMS/noarch/*';
  await box.run('sh', ['-ec', install], { reject: true });
  box.program('rpm', 'exec /usr/bin/rpm --dbpath "$HOME/rpmdb" "$@"');
  fs.symlinkSync('/usr/bin/dpkg-query', `${box.bin}/dpkg-query`);
  expect(await owners(box, ['mine', 'a tool', 'other'], { DPKG_ADMINDIR: box.path('db') })).toEqual({
    mine: '',
    'a tool': 'my-tool',
    other: '',
  });
});

test('pacman', async () => {
  const box = new Sandbox();
  box.write('db/local/ALPM_DB_VERSION', '9\n');
  box.write('db/local/my-tool-1.0-1/desc', '%NAME%\nmy-tool\n\n%VERSION%\n1.0-1\n\n');
  box.write('db/local/my-tool-1.0-1/files', `%FILES%\n${box.path('a tool').slice(1)}\n\n`);
  box.program('pacman', 'exec /usr/bin/pacman --config /dev/null --dbpath "$HOME/db" "$@"');
  expect(await owners(box, ['mine', 'a tool'])).toEqual({ mine: '', 'a tool': 'my-tool' });
  expect(await owners(box, ['mine'])).toEqual({ mine: '' });
});

test.each([
  [
    'apk',
    'echo "$HOME/a tool is owned by py3-x-2-1.2_rc1-r0\n$HOME/mine symlink target is owned by b-1-r0"; exit 1',
    'py3-x-2',
  ],
  ['qfile', 'echo "app-misc/tool: $HOME/a tool"', 'app-misc/tool'],
  ['qfile', 'echo "app-misc/tool ($HOME/a tool)"', 'app-misc/tool'],
  ['equery', 'echo " * Searching for $HOME/mine ... \napp-misc/tool ($HOME/a tool -> b)"', 'app-misc/tool'],
  ['cave', '[ "$6" = "$HOME/a tool" ] && echo app-misc/tool', 'app-misc/tool'],
])('%s', async (program, script, expected) => {
  const box = new Sandbox();
  box.program(program, script);
  expect(await owners(box, ['mine', 'a tool'])).toEqual({ mine: '', 'a tool': expected });
});

test("brew answers beside the system's own manager", async () => {
  const box = new Sandbox();
  box.program(
    'brew',
    'case $1 in --cellar) echo "$HOME/Cellar" ;; --caskroom) echo "$HOME/Caskroom" ;; esac',
  );
  fs.symlinkSync(box.write('Cellar/tool@2/2.1/bin/tool', '#!/bin/sh\n'), box.path('tool'));
  const { packages } = await box.json('findpkgs', './tool');
  expect(packages).toEqual(['dash', expect.stringMatching(/^libc6/), 'tool@2']);
});

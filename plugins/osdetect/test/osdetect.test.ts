import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { corpus, corpusTest } from '@myshell/test/corpus';
import { Sandbox } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';
import fc from 'fast-check';
import { parseAssignments } from '../src/assignments.js';
import { detect } from '../src/detect.js';
import { lsbOutput } from '../src/linux.js';
import { fromKernel } from '../src/unix.js';

function tree(files) {
  const box = new Sandbox();
  for (const [file, text] of Object.entries(files)) box.write(file, text);
  return box;
}

test('prints one line, in colour on a terminal only', async () => {
  const box = tree({
    'etc/os-release': 'NAME="Debian GNU/Linux"\nID=debian\nVERSION_ID="12"\nVERSION="12 (bookworm)"',
  });
  const { stdout } = await box.myshell('osdetect', '--root', '.');
  expect(stdout).toMatch(/^Platform: \w+ \S+ \S+.* ~ Debian 12 bookworm$/);
  const terminal = new Terminal(box, 'myshell', ['osdetect', '--root', '.']);
  await terminal.waitFor('bookworm');
  expect(terminal.cellAt('Debian').getFgColor()).toBe(2);
});

test.each([
  [
    { 'etc/lsb-release': 'DISTRIB_ID=Ubuntu\nDISTRIB_RELEASE=10.04\nDISTRIB_CODENAME=lucid' },
    'ubuntu Ubuntu 10.04 lucid',
  ],
  [{ 'etc/redhat-release': 'Red Hat Linux release 9 (Shrike)\n' }, 'rhel Red Hat Linux 9 Shrike'],
  [{ 'etc/alpine-release': '3.1.4\n' }, 'alpine Alpine Linux 3.1.4 '],
  [{ 'etc/debian_version': '5.0.10\n' }, 'debian Debian 5.0.10 '],
  [{ 'etc/release': '     Oracle Solaris 11.4 X86\n' }, 'solaris Oracle Solaris 11.4 '],
  [{ 'bin/freebsd-version': 'set -e\nUSERLAND_VERSION="14.1-RELEASE-p2"\n' }, 'freebsd FreeBSD 14.1 '],
  [
    {
      'System/Library/CoreServices/SystemVersion.plist': '<key>ProductVersion</key>\n\t<string>14.5</string>',
    },
    'macos macOS 14.5 Sonoma',
  ],
  [{ 'etc/os-release': '\ufeffid = Void  \r\nname="Void" # a note\r\n' }, 'void Void  '],
  [{}, 'unknown unknown  '],
])('reads %j', async (files, expected) => {
  expect(Object.values((await detect(tree(files).home)).distro).join(' ')).toBe(expected);
});

test('links resolve inside the root, and a loop is passed over', async () => {
  const box = tree({ 'usr/share/named': 'ID=inside' });
  for (const dir of ['etc', 'usr/lib']) mkdirSync(box.path(dir));
  symlinkSync('../../../../usr/lib/os-release', box.path('etc/os-release'));
  symlinkSync('/usr/share/named', box.path('usr/lib/os-release'));
  symlinkSync('lsb-release', box.path('etc/lsb-release'));
  expect((await box.json('osdetect', '--root', '.')).distro.id).toBe('inside');
});

test('knows WSL, the BSDs and lsb_release', async () => {
  const kernel = { type: 'Linux', release: '5.15.1-microsoft-standard-WSL2', machine: 'x86_64' };
  expect((await detect(tree({}).home, kernel)).platform).toMatch(/x86_64 \(WSL\)$/);
  expect(fromKernel('OpenBSD', '7.5')).toEqual({ id: 'openbsd', name: 'OpenBSD', version: '7.5' });
  expect(lsbOutput('Distributor ID:\tArch\nRelease:\trolling\nCodename:\tn/a\n')).toEqual({
    id: 'arch',
    name: 'Arch',
  });
});

test.each([
  ['nowhere', 'no such file or directory'],
  ['file', 'not a directory'],
])('the root %s cannot be read, which is a failure', async (root, reason) => {
  const { exitCode, stderr } = await tree({ file: '' }).myshell('osdetect', '--root', root);
  expect([exitCode, stderr]).toEqual([1, `osdetect: ${root}: ${reason}`]);
});

test('any quoted value reads back', () => {
  fc.assert(
    fc.property(fc.string(), (value) => {
      expect(parseAssignments(`NAME="${value.replace(/[$`"\\]/g, '\\$&')}"`).NAME).toBe(value.trim());
    }),
  );
});

corpusTest('is right on every tree of the corpus', async () => {
  const trees = JSON.parse(readFileSync(corpus('distros/expected.json'), 'utf8'));
  for (const [dir, { id, name, version, codename }] of Object.entries(trees)) {
    const { distro } = await detect(corpus('distros', dir));
    // The corpus has the architecture as SUSE's codename.
    const expected = { dir, id, name, version, codename: /suse|sles/.test(id) ? '' : codename };
    expect({ dir, ...distro, id: distro.id.replace(/^ol$/, 'oracle').replace('-leap', '') }).toEqual(
      expected,
    );
  }
  expect((await detect(corpus('distros/linuxmint17'))).derivative.name).toBe('Linux Mint');
  expect((await detect(corpus('distros/armbian'))).derivative.version).toBe('23.02.2');
});

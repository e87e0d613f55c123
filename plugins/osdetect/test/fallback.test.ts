import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { corpus, corpusTest } from '@myshell/test/corpus';
import { Sandbox, SHELLS } from '@myshell/test/sandbox';
import { detect } from '../src/detect.js';

const TREES = [
  { 'etc/os-release': 'NAME="Debian GNU/Linux"\nID=debian\nVERSION_ID="12"\nVERSION="12 (bookworm)"' },
  { 'usr/lib/os-release': 'NAME=Ubuntu\nVERSION="14.04, Trusty Tahr"', 'etc/debian_version': 'jessie/sid' },
  { 'etc/os-release': 'ID=ubuntu', 'etc/lsb-release': 'DISTRIB_ID=LinuxMint\nDISTRIB_RELEASE=17' },
  { 'etc/os-release': 'ID=debian', 'etc/armbian-release': 'VERSION=23.02', 'etc/debian_version': '11.6\n' },
  { 'etc/os-release': '\ufeffid = Void  \r\nname="Void" # a note\r\n' },
  { 'etc/os-release': 'ID=odd\nNAME="$(touch ran) \\"a\\" \\\\ `touch ran` & é"\nVERSION_ID=\'1 \\ 2\'' },
  { 'etc/lsb-release': 'DISTRIB_ID=Arch\nDISTRIB_RELEASE=rolling\nDISTRIB_CODENAME=n/a' },
  { 'etc/redhat-release': 'Red Hat Linux release 9 (Shrike)\n' },
  { 'etc/redhat-release': 'Red Hat release 5', 'etc/sl-release': 'Scientific Linux release 5.1 (Boron)' },
  { 'etc/SuSE-release': 'openSUSE 11.4 (x86_64)\nVERSION = 11.4\n' },
  { 'etc/os-release': 'ID=void\rVERSION_ID=1\r' },
  { 'etc/alpine-release': '3.1.4\n' },
  { 'etc/release': '     Oracle Solaris 11.4 X86\n' },
  { 'bin/freebsd-version': 'set -e\nUSERLAND_VERSION="14.1-RELEASE-p2"\n' },
  ...['10.15.7', '14.5', '99.1'].map((version) => ({
    'System/Library/CoreServices/SystemVersion.plist': `<key>ProductVersion</key>\n\t<string>${version}</string>`,
  })),
  {},
];

let box;
beforeAll(async () => {
  box = new Sandbox();
  await box.myshell('export', '-o', 'shell.sh');
});

const run = (shell, script, ...args) =>
  box.run(shell, ['-c', `. ./shell.sh; ${script}`, shell, ...args], { env: { PATH: '/usr/bin:/bin' } });

async function expectAsNode(shell, roots) {
  const { stdout, stderr } = await run(
    shell,
    'for r; do osdetect --root "$r" --json; echo @; done',
    ...roots,
  );
  const found = stdout.split('@').slice(0, -1);
  expect(found.map((json) => JSON.parse(json))).toEqual(await Promise.all(roots.map((root) => detect(root))));
  expect(stderr).toBe('');
}

describe.each(SHELLS)('in %s, without Node', (shell) => {
  test('finds what the command does, and runs nothing from a file', async () => {
    const roots = TREES.map((files, index) => {
      mkdirSync(box.path(`tree ${index}`), { recursive: true });
      for (const [file, text] of Object.entries(files)) box.write(join(`tree ${index}`, file), text);
      return box.path(`tree ${index}`);
    });
    await expectAsNode(shell, roots);
    expect(box.exists('ran')).toBe(false);
  });

  test('prints the same line, whatever the options', async () => {
    const { stdout } = await box.myshell('osdetect');
    expect(await run(shell, 'set -euf; IFS=e; osdetect')).toMatchObject({ stdout, stderr: '', exitCode: 0 });
  });

  test('links resolve inside the root, and a loop is passed over', async () => {
    const tree = new Sandbox();
    tree.write('usr/lib/named', 'ID=inside');
    mkdirSync(tree.path('etc'));
    symlinkSync('../../../../usr/lib/os-release', tree.path('etc/os-release'));
    symlinkSync('/usr/lib/named', tree.path('usr/lib/os-release'));
    symlinkSync('lsb-release', tree.path('etc/lsb-release'));
    expect((await run(shell, 'osdetect --root "$1"', tree.home)).stdout).toMatch(/~ inside$/);
  });

  test('a root that cannot be read is a failure', async () => {
    expect(await run(shell, 'osdetect --root nowhere')).toMatchObject({ stdout: '', exitCode: 1 });
  });

  test.each(['--root', '--what'])('%s is wrong usage', async (words) => {
    expect(await run(shell, `osdetect ${words}`)).toMatchObject({ stdout: '', exitCode: 2 });
  });

  corpusTest('agrees with the command on every tree of the corpus', async () => {
    const trees = Object.keys(JSON.parse(readFileSync(corpus('distros/expected.json'), 'utf8')));
    await expectAsNode(
      shell,
      trees.map((dir) => corpus('distros', dir)),
    );
  });
});

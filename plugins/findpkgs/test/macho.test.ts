import { symlinkSync } from 'node:fs';
import { ROOT, Sandbox } from '@myshell/test/sandbox';
import { readMachO } from '../src/macho.js';

const KINDS = { load: 0xc, weak: 0x80000018, rpath: 0x8000001c };
const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);

function machO(...commands) {
  const packed = commands.map(([kind, name]) => {
    const text = Buffer.from(name.padEnd(Math.ceil((name.length + 1) / 8) * 8, '\0'));
    return Buffer.concat([words(KINDS[kind], 24 + text.length, 24, 0, 0, 0), text]);
  });
  const body = Buffer.concat(packed);
  return Buffer.concat([words(0xfeedfacf, 0x100000c, 0, 2, commands.length, body.length, 0, 0), body]);
}

const universal = (part) =>
  Buffer.concat([words(0xcafebabe, 1, 0x100000c, 0, 28, part.length, 0).swap32(), part]);

test("a Mac program's libraries lead to their Homebrew packages", async () => {
  const box = new Sandbox();
  box.program(
    'brew',
    'case $1 in --cellar) echo "$HOME/Cellar" ;; --caskroom) echo "$HOME/Caskroom" ;; esac',
  );
  const tool = machO(
    ['load', '/usr/lib/libSystem.B.dylib'],
    ['load', box.path('opt/outer/libouter.dylib')],
    ['weak', '/nowhere/liboptional.dylib'],
    ['rpath', '@executable_path/../../inner/1'],
  );
  box.write('Cellar/tool/1/tool', universal(tool));
  box.write('Cellar/outer/1/libouter.dylib', machO(['load', '@rpath/libinner.dylib']));
  box.write('Cellar/inner/1/libinner.dylib', machO(['load', '@loader_path/libinner.dylib']));
  box.write('opt/keep', '');
  symlinkSync('../Cellar/outer/1', box.path('opt/outer'));
  expect(await box.myshell('findpkgs', 'Cellar/tool/1/tool')).toMatchObject({
    stdout: 'inner\nouter\ntool',
    stderr: '',
    exitCode: 0,
  });
  expect((await box.myshell('findpkgs', 'opt/outer/libouter.dylib')).stderr).toContain(
    'needs the library @rpath/libinner.dylib, which is missing',
  );
});

test('a real Mach-O file is read, a cut one is damaged, and a Java class is none', () => {
  const box = new Sandbox();
  const { libraries } = readMachO(`${ROOT}node_modules/node-pty/prebuilds/darwin-arm64/pty.node`);
  expect(libraries.map(({ name }) => name)).toContain('/usr/lib/libSystem.B.dylib');
  expect(() => readMachO(box.write('cut', machO(['load', 'a']).subarray(0, 36)))).toThrow('damaged Mach-O');
  expect(readMachO(box.write('A.class', words(0xcafebabe, 61).swap32()))).toBeUndefined();
});

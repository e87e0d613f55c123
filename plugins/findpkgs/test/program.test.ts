import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { readElf } from '../src/elf.js';
import { Needs } from '../src/needs.js';
import { addProgram } from '../src/program.js';
import { interpretersOf } from '../src/shebang.js';

function needsOf(program) {
  const needs = new Needs();
  addProgram(needs, program);
  return { paths: [...needs.files.keys()], problems: [...needs.problems] };
}

const real = (paths) => [...new Set(paths.map((path) => fs.realpathSync(path)))].sort();
const byLdd = (program) =>
  real([program, ...execFileSync('ldd', [program], { encoding: 'utf8' }).match(/\/\S+/g)]);

// main needs libouter, which needs libinner; both are in lib/.
const box = new Sandbox();
beforeAll(async () => {
  box.write('inner.c', 'int inner(void) { return 0; }');
  box.write('outer.c', 'int inner(void); int outer(void) { return inner(); }');
  box.write('main.c', 'int outer(void); int main(void) { return outer(); }');
  box.write('empty.c', 'int main(void) { return 0; }');
  const link = 'main.c -Llib -louter -Wl,-rpath-link,lib';
  const script = `mkdir lib foreign bin
    gcc -shared -fPIC inner.c -o lib/libinner.so
    gcc -shared -fPIC outer.c -Llib -linner -o lib/libouter.so
    gcc ${link} -Wl,--disable-new-dtags,-rpath,'$ORIGIN/foreign:\${ORIGIN}/lib' -o rpath
    gcc ${link} -Wl,--enable-new-dtags,-rpath,'$ORIGIN/lib' -no-pie -o runpath
    gcc -static empty.c -o static
    musl-gcc empty.c -o musl
    ln -s ../rpath bin/link`;
  await box.run('sh', ['-ec', script], { reject: true });
  const foreign = fs.readFileSync(box.path('lib/libouter.so'));
  foreign.writeUInt16LE(2, 18);
  box.write('foreign/libouter.so', foreign);
});

test.each(['/bin/ls', '/bin/bash', '/usr/bin/apt-get', '/usr/bin/git'])(
  'agrees with the loader on %s',
  (program) => {
    expect(real(needsOf(program).paths)).toEqual(byLdd(program));
  },
);

test('an RPATH serves libraries too, starts from the real file, and skips another processor', () => {
  const { paths } = needsOf(box.path('bin/link'));
  expect(paths).toEqual(
    expect.arrayContaining(['bin/link', 'lib/libinner.so'].map((name) => box.path(name))),
  );
  expect(real(paths)).toEqual(byLdd(box.path('rpath')));
});

test('a RUNPATH serves its own file only, and LD_LIBRARY_PATH all', async () => {
  const missing = await box.myshell('findpkgs', './runpath');
  expect(missing).toMatchObject({ exitCode: 1, stdout: expect.stringContaining('libc6') });
  expect(missing.stderr).toMatch(/libouter.so needs the library libinner.so, which is missing/);
  const found = await box.myshell('findpkgs', './runpath', { env: { LD_LIBRARY_PATH: box.path('lib') } });
  expect(found).toMatchObject({ exitCode: 0, stderr: '' });
});

test('a static program needs only itself, and a musl one no glibc', async () => {
  expect(needsOf(box.path('static')).paths).toEqual([box.path('static')]);
  expect((await box.json('findpkgs', './musl')).packages).toEqual([expect.stringMatching(/^musl:/)]);
});

test('reads 32-bit big-endian files', () => {
  const bytes = Buffer.alloc(200);
  const put = (at, ...words) => words.forEach((word, index) => bytes.writeUInt32BE(word, at + 4 * index));
  bytes.write('\x7fELF\x01\x02');
  put(16, 8, 0, 0, 52, 0, 0, 32, 2 << 16);
  put(52, 1, 0, 0x1000, 0, 200);
  put(84, 2, 120, 0, 0, 24);
  put(120, 1, 1, 5, 0x1000 + 160);
  bytes.write('libx.so', 161);
  expect(readElf(box.write('mips', bytes))).toEqual({ machine: '4 big 8', needed: ['libx.so'] });
});

test('a damaged ELF file is read or named, and never a crash', () => {
  const whole = fs.readFileSync(box.path('rpath'));
  const edits = fc.array(fc.tuple(fc.integer({ min: 4, max: 800 }), fc.nat(255)), {
    maxLength: 40,
    size: 'max',
  });
  fc.assert(
    fc.property(edits, fc.option(fc.nat(whole.length), { nil: undefined, freq: 2 }), (changes, length) => {
      const bytes = Buffer.from(whole);
      for (const [at, value] of changes) bytes[at] = value;
      try {
        readElf(box.write('damaged', bytes.subarray(0, length)));
      } catch (error) {
        expect(error.message).toMatch(/is a damaged ELF file/);
      }
    }),
  );
});

test.each([
  ['#!/bin/sh\n', ['/bin/sh']],
  ['#! /usr/bin/awk -f\n', ['/usr/bin/awk']],
  ['#!/usr/bin/env python3', ['/usr/bin/env', 'python3']],
  ['#!/usr/bin/env -S -u X A="b c" perl -w\n', ['/usr/bin/env', 'perl']],
  ['#!/usr/bin/env -Sperl -w\n', ['/usr/bin/env', 'perl']],
  ['#!/bin/sh\r\n', ['/bin/sh\r']],
  ['#!\n/bin/sh', []],
  ['echo', []],
])('%j starts %j', (head, expected) => {
  expect(interpretersOf(head)).toEqual(expected);
});

test('a script that is its own interpreter ends, and a missing interpreter is named', () => {
  expect(needsOf(box.write('self', `#!${box.path('self')}\n`)).paths).toEqual([box.path('self')]);
  expect(needsOf(box.write('lost', '#!/no/such\n')).problems).toEqual([
    expect.stringContaining('interpreter /no/such'),
  ]);
});

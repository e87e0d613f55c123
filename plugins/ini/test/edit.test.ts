import { lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { decode } from '../src/encoding.js';
import { addSection, applyEdit, deleteKey, deleteSection } from '../src/edit.js';
import { requireValues, sectionsOf } from '../src/lookup.js';
import { parse } from '../src/parse.js';
import { setValue } from '../src/write-value.js';

const edited =
  (edit) =>
  (text, ...args) =>
    applyEdit(text, 'test.ini', (document) => edit(document, ...args));
const [set, del, delSection] = [setValue, deleteKey, deleteSection].map(edited);

test.each([
  ['  k   :\told   ; why \r\n', 'new', '  k   :\tnew   ; why \r\n'],
  ['K=old', 'new', 'K=new'],
  ["k = 'old' # why\n", 'new', "k = 'new' # why\n"],
  ['k = "old"\n', 'a"b', 'k = a"b\n'],
  ['k = old\n', ' a ; b', 'k = " a ; b"\n'],
  ['k = old\n', '"a"', `k = '"a"'\n`],
  ['k = old\n', '$& \\1', 'k = $& \\1\n'],
  ['k =\n', 'new', 'k = new\n'],
  ['k=\n', 'new', 'k=new\n'],
  ['k = \n', 'new', 'k = new\n'],
  ['k = ; why\n', 'new', 'k = new ; why\n'],
  ['k = old ; why\n', '', 'k =  ; why\n'],
  ['k ; why\nj: 1\n', 'new', 'k: new ; why\nj: 1\n'],
  ['k=1\nk=2\n', '3', 'k=1\nk=3\n'],
  ['k=a\n\tb ; one\n# two\n\tc\n\nj=1\n', 'x\ny', 'k=x\n\ty\n\t; one\n# two\n\nj=1\n'],
  ['k=a\r\n', 'x\n\n[y]', 'k=x\r\n\r\n    [y]\r\n'],
  ['k=a\n', 'x\n', 'k="x\n    "\n'],
])('set in %j to %j', (text, value, expected) => {
  expect(set(text, '', 'k', value)).toBe(expected);
});

test.each([
  ['', 's', '[s]\nk = v\n'],
  ['[s]\r\n\ta=1\r\n\r\n; about t\r\n[t]', 's', '[s]\r\n\ta=1\r\n\tk=v\r\n\r\n; about t\r\n[t]'],
  ['[s]\na   : 1', 's', '[s]\na   : 1\nk : v'],
  ['[t]\na=1\n', 's', '[t]\na=1\n\n[s]\nk=v\n'],
  ['[DEFAULT]\nk=1\n[s]\n', 's', '[DEFAULT]\nk=1\n[s]\nk=v\n'],
  ['# file\n\n# about t\n[t]\n  a=1\n', '', '# file\n\nk=v\n# about t\n[t]\n  a=1\n'],
  ['  [t]\n  a=1\n', '', '  k=v\n  [t]\n  a=1\n'],
  ['  [t]\n  a=1\n', 's', '  [t]\n  a=1\n\n[s]\n  k=v\n'],
  ['a=1\n[s]\n  [t]\n', 's', 'a=1\n[s]\n  k=v\n  [t]\n'],
])('a new key in %j, section %j', (text, section, expected) => {
  expect(set(text, section, 'k', 'v')).toBe(expected);
});

test.each([
  ['s', 'a=b', 'v', 'as a key'],
  ['s', '#k', 'v', 'as a key'],
  ['s', '', 'v', 'as a key'],
  ['s', 'a\n[t]\nb', 'v', 'as a key'],
  ['a]\n[b', 'k', 'v', 'name of a section'],
  ['s', 'k', 'a\n# b', 'reads back'],
  ['s', 'k', 'a\rb=1', 'reads back'],
])('section %j, key %j, value %j is refused', (section, key, value, message) => {
  expect(() => set('[s]\n', section, key, value)).toThrow(message);
});

test('deleting', () => {
  const text = 'top=1\n\n[s]\nk=1\n  more\n; note\nk=2\n\n; about t\n[t]\nk=3\n\n[s]\nj=4\n';
  expect(del(text, 's', 'k')).toBe('top=1\n\n[s]\n; note\n\n; about t\n[t]\nk=3\n\n[s]\nj=4\n');
  expect(del(text, 's', 'k', '2')).toBe(text.replace('k=2\n', ''));
  expect(delSection(text, 's')).toBe('top=1\n\n; about t\n[t]\nk=3\n');
  expect(delSection(text, '')).toBe(text.replace('top=1\n', ''));
  expect([del(text, 's', 'none'), delSection(text, 'none')]).toEqual([text, text]);
  expect(() => delSection('a=1\n[s]\n  [t]\n', 's')).toThrow('would become part of another value');
});

describe('for any file', () => {
  const line = fc.constantFrom(
    '[s]',
    '[t] ; c',
    'a=1',
    'k = 2 ; c',
    'k: "3"',
    'k\nz=0',
    'j =',
    '# c',
    '',
    '; k=4',
  );
  const file = fc
    .tuple(fc.array(fc.tuple(fc.constantFrom('', '', '  '), line)), fc.constantFrom('\n', '\r\n'))
    .map(([lines, end]) => lines.map((parts) => parts.join('')).join(end));
  const section = fc.constantFrom('', 's', 'new');
  const value = fc.string({ unit: fc.constantFrom(...'ab "\';#=:[]\\\t\né') });
  const values = (text) => sectionsOf(parse(text, 'test.ini'));

  test('set changes that value alone, or refuses one with a newline or both quotes', () => {
    fc.assert(
      fc.property(file, section, value, (text, name, wanted) => {
        let after;
        try {
          after = set(text, name, 'k', wanted);
        } catch (error) {
          expect([error.message, wanted]).toEqual([
            expect.stringContaining('reads back'),
            expect.stringMatching(/\n|".*'|'.*"/),
          ]);
          return;
        }
        const expected = values(text);
        expected.set(name, (expected.get(name) ?? new Map()).set('k', wanted));
        expect(values(after)).toEqual(expected);
        expect(after.match(/[#;] c/g)).toEqual(text.match(/[#;] c/g));
        expect(set(after, name, 'k', wanted)).toBe(after);
      }),
      { numRuns: 1000 },
    );
  });

  test('del takes back a new key, byte for byte', () => {
    fc.assert(
      fc.property(file, section, (text, name) => {
        const before = edited(addSection)(`${text}\n`, name);
        const after = set(before, name, 'fresh', 'v');
        expect(requireValues(parse(after, 'test.ini'), name, 'fresh')).toEqual(['v']);
        expect(del(after, name, 'fresh')).toBe(before);
      }),
    );
  });

  test('any bytes come back as they were', () => {
    const mark = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
    fc.assert(
      fc.property(mark, fc.array(fc.integer({ min: 1, max: 255 })), (start, rest) => {
        const bytes = Buffer.from([...start, ...rest, ...rest]);
        const { text, encode } = decode(bytes);
        expect(encode(text)).toEqual(bytes);
      }),
    );
  });
});

describe('on disk', () => {
  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ])('%s stays, as do link and mode', async (_, encode) => {
    const box = new Sandbox();
    const file = box.write('real.ini', encode('[s]\r\n; café\r\nk = old\r\n'), 0o640);
    symlinkSync(file, box.path('a.ini'));
    expect(await box.json('ini', 'set', 'a.ini', 's', 'k', '-Xmx1g')).toEqual({ changed: true });
    expect(readFileSync(file)).toEqual(encode('[s]\r\n; café\r\nk = -Xmx1g\r\n'));
    expect([statSync(file).mode & 0o777, lstatSync(box.path('a.ini')).isSymbolicLink()]).toEqual([
      0o640,
      true,
    ]);
  });

  test('--dry-run, and a value that is already so, leave the file alone', async () => {
    const box = new Sandbox();
    const { ino } = statSync(box.write('a.ini', '[s]\nk="1"\n'));
    expect((await box.myshell('ini', 'del', 'a.ini', 's', 'k', '--dry-run')).stdout).toBe('[s]');
    expect((await box.myshell('ini', 'set', '--dry-run', '--raw', 'a.ini', 's', 'k', 's')).stdout).toBe(
      '[s]\nk=s',
    );
    expect(await box.json('ini', 'set', 'a.ini', 's', 'k', '1')).toEqual({ changed: false });
    expect([statSync(box.path('a.ini')).ino, box.read('a.ini')]).toEqual([ino, '[s]\nk="1"\n']);
  });

  test('a name and a value may hold any bytes', async () => {
    const script = String.raw`name=$'-a b\n\xff.ini'
      myshell ini set -- "$name" s k $'caf\xe9' && cmp -- "$name" <(printf '[s]\nk = caf\xe9\n') &&
      myshell ini get -- "$name" s k | cmp - <(printf 'caf\xe9\n') && echo same`;
    expect(await new Sandbox().run('bash', ['-c', script])).toMatchObject({ stdout: 'same', stderr: '' });
  });

  test('edits at the same time all land, in a new file', async () => {
    const box = new Sandbox();
    const keys = [...'abcdef'];
    await Promise.all(keys.map((key) => box.myshell('ini', 'set', 'a.ini', 's', key, '1')));
    expect((await box.json('ini', 'list', 'a.ini', 's')).sort()).toEqual(keys);
  });

  test.each([
    [['set', 'typo/a.ini', 's', 'k', 'v'], 1],
    [['del', 'typo', 's'], 1],
    [['set', 'broken.ini', 's', 'k', 'v'], 1],
    [['set', '-', 's', 'k', 'v'], 2],
    [['set', 'a.ini', 's', 'k', 'v', '--dryrun'], 2],
    [['del', 'a.ini'], 2],
  ])('%j changes nothing', async (args, status) => {
    const box = new Sandbox();
    box.write('a.ini', '[s]\n');
    box.write('broken.ini', '[s\n');
    expect((await box.myshell('ini', ...args)).exitCode).toBe(status);
    expect([box.read('a.ini'), box.read('broken.ini'), box.exists('typo')]).toEqual(['[s]\n', '[s\n', false]);
  });
});

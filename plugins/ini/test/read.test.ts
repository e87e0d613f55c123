import { readdirSync, readFileSync } from 'node:fs';
import { corpus, corpusTest } from '@myshell/test/corpus';
import { Sandbox } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';
import { requireValues, sectionsOf } from '../src/lookup.js';
import { parse } from '../src/parse.js';
import { readDocument } from '../src/read.js';

const plain = (sections) =>
  Object.fromEntries([...sections].map(([name, values]) => [name, Object.fromEntries(values)]));
const read = (text) => plain(sectionsOf(parse(text, 'test.ini')));

const SAMPLE = `name = top
[DEFAULT]
timeout: 5
[my server]  ; the main one
Host = example.org ; why
motd = "  hi ; there "
empty =
ext = gd
ext = intl
hosts = a
  b
`;

test.each([
  ['k=v', 'v'],
  ['k : a=b', 'a=b'],
  ['k = http://h/#top;x', 'http://h/#top;x'],
  ['k = #fff # text', '#fff # text'],
  ['k = a;b ; note', 'a;b'],
  ['k = ; note', ''],
  ['k =;text', ';text'],
  ["k = it's ; bob's note", "it's"],
  ['k = " a ; b " ; note', ' a ; b '],
  ["k = 'a' # note", 'a'],
  ['k = echo "a ; b" ; note', 'echo "a ; b"'],
  ['k = "a" "b"', '"a" "b"'],
  ['k = "open', '"open'],
  ['k = "', '"'],
  ['k = "C:\\dir\\"', 'C:\\dir\\'],
  ['k = "say \\"a ; b\\""', 'say \\"a ; b\\"'],
  ['k = a\u2028b', 'a\u2028b'],
  ['k ; a = b', ''],
  ['k =\n  a = 1\n\n# note\n\t[b] ; note\n\n', '\na = 1\n\n[b]'],
  ['k = a\r  b\r', 'a\nb'],
])('%j has the value %j', (text, value) => {
  expect(read(text)).toEqual({ '': { k: value } });
});

test('keys that are indented alike are no continuation; a repeated section is one', () => {
  expect(read('[remote "a]b"]\n\turl = u\n\tbare\n\tfetch = f\n[ x ]\na=1\n[x]\na=2\n[__proto__]\n')).toEqual(
    {
      'remote "a]b"': { url: 'u', bare: '', fetch: 'f' },
      x: { a: '2' },
      ['__proto__']: {},
    },
  );
});

test('a key is found in any case, its own first, and else in DEFAULT', () => {
  const document = parse('[DEFAULT]\nd=0\n[s]\nk=1\nK=2\nOther=3\n', 'test.ini');
  const values = ['k', 'K', 'OTHER', 'd'].map((key) => requireValues(document, 's', key));
  expect(values).toEqual([['1'], ['2'], ['3'], ['0']]);
});

test.each([
  [['get', 'my server', 'Host'], 'example.org\n', 'example.org'],
  [['get', '', 'name'], 'top\n', 'top'],
  [['get', 'my server', 'empty'], '\n', ''],
  [['get', 'my server', 'motd', '--raw'], '"  hi ; there "\n', '"  hi ; there "'],
  [['get', 'DEFAULT'], 'timeout=5\n', { timeout: '5' }],
  [['list'], '\nDEFAULT\nmy server\n', ['', 'DEFAULT', 'my server']],
  [['list', 'my server'], 'Host\nmotd\nempty\next\nhosts\n', ['Host', 'motd', 'empty', 'ext', 'hosts']],
  [['list', 'my server', 'ext'], 'gd\nintl\n', ['gd', 'intl']],
])('ini %j', async ([command, ...args], text, json) => {
  const box = new Sandbox();
  const words = ['ini', command, box.write('a.ini', SAMPLE), ...args];
  const [printed, data] = await Promise.all([
    box.myshell(...words, { stripFinalNewline: false }),
    box.json(...words),
  ]);
  expect([printed.stdout, data]).toEqual([text, json]);
});

test('a whole file, from stdin, is printed as JSON, or as INI that means the same', async () => {
  const box = new Sandbox();
  expect(await box.json('ini', 'get', '-', { input: SAMPLE })).toEqual(read(SAMPLE));
  expect(read((await box.myshell('ini', 'get', '-', { input: SAMPLE })).stdout)).toEqual(read(SAMPLE));
});

test('a terminal is sent no escape from the file', async () => {
  const box = new Sandbox();
  const terminal = new Terminal(box, 'myshell', ['ini', 'get', box.write('a.ini', 'k=a\x1b[2Jb'), '', 'k']);
  expect(await terminal.waitFor(/b$/)).toBe('a\\x1b[2Jb');
});

test.each([
  [['a.ini', 'my servr'], SAMPLE, 'a.ini has no section [my servr]. Did you mean "my server"?'],
  [['a.ini', 'my server', 'hots'], SAMPLE, 'a.ini has no key "hots" in [my server]. Did you mean "hosts"?'],
  [['a.ini'], 'a=1\n[open\n', 'a.ini:2: expected a section header such as [name].'],
  [['a.ini'], '= 1', 'a.ini:1: expected a key before "=".'],
  [['a.ini'], 'a\0=\0', 'a.ini is not text. If it is UTF-16, save it with a byte order mark.'],
  [['gone.ini'], '', 'gone.ini: no such file or directory'],
  [['.'], '', '. is not a regular file.'],
  [['/dev/zero'], '', '/dev/zero is larger than the limit of 8 MiB.'],
])('get %j fails', async (args, text, message) => {
  const box = new Sandbox();
  box.write('a.ini', text);
  expect(await box.myshell('ini', 'get', ...args)).toMatchObject({
    stdout: '',
    stderr: `ini: ${message}`,
    exitCode: 1,
  });
});

// The README gives the reason for each.
const UNLIKE_CRUDINI = {
  'inih-bom.ini': [
    'DEFAULT/\ufeff[bom_section]',
    'DEFAULT/bom_name',
    'DEFAULT/key“',
    'bom_section/bom_name',
    'bom_section/key“',
  ],
  'inih-multi_line.ini': ['section3/name', 'section3/foo'],
  'inih-normal.ini': ['comment_test/test1', 'comment_test/test4', 'comment_test/test7'],
};

corpusTest('agrees with crudini on the corpus, but where the README says', async () => {
  const box = new Sandbox();
  const files = readdirSync(corpus('ini')).filter((name) => name.endsWith('.ini'));
  expect(files.length).toBeGreaterThan(0);
  for (const name of files) {
    const file = corpus('ini', name);
    const { stdout, failed } = await box.run('crudini', ['--get', '--format=lines', file]);
    if (failed) {
      await expect(readDocument(file)).rejects.toThrow(`${name}:3:`);
      continue;
    }
    const theirs = new Map(
      [...stdout.matchAll(/^\[ +(.+?) +\] (.+?)(?: = (.*))?$/gm)].map(([, section, key, value = '']) => [
        `${section}/${key}`,
        value.replaceAll('\\n', '\n'),
      ]),
    );
    const sections = [...sectionsOf(await readDocument(file), true)];
    const ours = new Map(
      sections.flatMap(([section, values]) =>
        [...values].map(([key, value]) => [`${section}/${key}`, value]),
      ),
    );
    const unlike = [...new Set([...theirs.keys(), ...ours.keys()])].filter(
      (key) => ours.get(key) !== theirs.get(key),
    );
    expect([name, unlike]).toEqual([name, UNLIKE_CRUDINI[name] ?? []]);
  }
});

corpusTest('agrees with jc on the corpus', async () => {
  const answers = readdirSync(corpus('ini')).filter((name) => name.endsWith('.json'));
  expect(answers.length).toBeGreaterThan(0);
  for (const name of answers) {
    const document = await readDocument(corpus('ini', name.replace(/json$/, 'ini')));
    expect(plain(sectionsOf(document))).toEqual(JSON.parse(readFileSync(corpus('ini', name), 'utf8')));
  }
});

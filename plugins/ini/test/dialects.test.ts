import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { chooseDialect } from '../src/dialects/choose.js';
import { applyEdit } from '../src/edit.js';
import { requireValues, sectionsOf } from '../src/lookup.js';
import { parse } from '../src/parse.js';
import { addValue, setValue } from '../src/write-value.js';
import { descriptionsOf, READERS, systemdTest } from './readers.js';

const edited =
  (edit) =>
  (dialect, text, ...args) =>
    applyEdit(text, 'test', (document) => edit(document, ...args), chooseDialect('', dialect));
const [set, add] = [setValue, addValue].map(edited);
const read = (dialect, text) => parse(text, 'test', chooseDialect('', dialect));

test.each([
  ['git', '.gitconfig .gitconfig.local r/.git/config .config/git/config r/.git/modules/a/config .gitmodules'],
  ['systemd', 'a.service a@.timer a.service.d/override.conf systemd/journald.conf 10-eth.network'],
  ['php', 'php.ini php.ini-production .user.ini php/8.2/cli/conf.d/20-gd.ini php/8.2/fpm/pool.d/www.conf'],
  ['samba', 'smb.conf samba/shares.conf'],
  ['mysql', '.my.cnf my.ini mysql/mariadb.conf.d/50-server.cnf my.cnf.d/a.cnf'],
  ['desktop', 'a.desktop mimeapps.list'],
  ['plain', 'app.ini .path .aws/config openssl.cnf php/project/tox.ini git/project/config setup.cfg'],
])('the files of %s are known by name', (name, paths) => {
  expect(paths.split(' ').filter((path) => chooseDialect(`/nowhere/${path}`).name !== name)).toEqual([]);
});

test.each([
  ['git', '[a]\n\tk = old ; why\n', 'a', 'k', 'x;y#\\', '[a]\n\tk = "x;y#\\\\" ; why\n'],
  ['git', '[A]\n\tK = a \\\n b\n\tj\n', 'a', 'k', 'c', '[A]\n\tK = c\n\tj\n'],
  ['git', '', 'remote.a.b', 'url', 'u', '[remote "a.b"]\n\turl = u\n'],
  ['git', '[remote "o"]\n', 'remote.o', 'url', 'u', '[remote "o"]\n\turl = u\n'],
  ['samba', '[g]\n a b = 1\n    c = 2\n', 'G', 'AB', '3 ; x', '[g]\n a b = 3 ; x\n    c = 2\n'],
  ['samba', '[g]\nk = 1\n  [h]\nk = 2\n', 'g', 'k', '3', '[g]\nk = 3\n  [h]\nk = 2\n'],
  ['systemd', '', 'Service', 'ExecStartPre', '/bin/a ; /bin/b', '[Service]\nExecStartPre=/bin/a ; /bin/b\n'],
  ['systemd', '[S]\nK=a \\\n# why\n  b\nJ=1\n', 'S', 'K', '"c"', '[S]\nK="c"\n# why\nJ=1\n'],
  ['php', '[P]\nk = "x"\n', 'P', 'k', 'E_ALL & ~E_NOTICE', '[P]\nk = E_ALL & ~E_NOTICE\n'],
  ['php', '[P]\nk = On ; why\n', 'P', 'k', 'Off', '[P]\nk = Off ; why\n'],
  ['php', '[P]\nk = Lax\n', 'P', 'k', 'None', '[P]\nk = "None"\n'],
  ['php', '[P]\nk = "a\nb"\n', 'P', 'k', '${HOME}/a=b', '[P]\nk = "${HOME}/a=b"\n'],
  ['mysql', '[m]\na_b = 1 # why\n!include x\n', 'M', 'a-b', 'p#', '[m]\na_b = "p#" # why\n!include x\n'],
  ['mysql', '[m]\n', 'm', 'skip-networking', undefined, '[m]\nskip-networking\n'],
  ['desktop', '[D]\nName[de]=a\n', 'D', 'Exec', 'sh -c "a ; b"', '[D]\nName[de]=a\nExec=sh -c "a ; b"\n'],
  ['desktop', '[D]\n', 'D', 'Keywords', 'a\\;b;c;', '[D]\nKeywords=a\\;b;c;\n'],
])('%s: in %j, [%s] %s is set to %j', (dialect, text, section, key, value, expected) => {
  expect(set(dialect, text, section, key, value)).toBe(expected);
});

test.each([
  ['systemd', '', 'S', 'K', 'a\\', 'no backslash at its end'],
  ['samba', '', 's', 'k', 'a\nb', 'Samba takes one line'],
  ['git', '', 'a', 'my_key', 'v', 'as a key'],
  ['git', '', '', 'k', 'v', 'needs a section'],
  ['git', '[a]\nk = "open\n', 'a', 'j', 'v', 'test:2: expected a value whose quotes are closed'],
])('%s: in %j, [%s] %s = %j is refused', (dialect, text, section, key, value, message) => {
  expect(() => set(dialect, text, section, key, value)).toThrow(message);
});

test('add repeats a key beside its like, once', () => {
  const text = '[P]\nextension=gd\nk = 1\n';
  const twice = '[P]\nextension=gd\nextension=intl\nk = 1\n';
  expect(add('php', text, 'P', 'extension', 'intl')).toBe(twice);
  expect(add('php', twice, 'P', 'extension', 'gd')).toBe(twice);
  expect(add('plain', text, 'P', 'extension', 'intl')).toBe(twice);
  expect(add('systemd', '[S]\nK=a\nK=\n', 'S', 'K', 'a')).toBe('[S]\nK=a\nK=\nK=a\n');
  expect(() => add('desktop', text, 'P', 'k', '2')).toThrow('only one "k" counts');
});

test('the commands go by the name, a link or --dialect', async () => {
  const box = new Sandbox();
  symlinkSync(box.write('real/php.ini', '[PHP]\nextension=gd\n[Session]\nk=1\n'), box.path('link'));
  await box.myshell('ini', 'add', 'link', 'PHP', 'extension', 'a=b');
  expect((await box.myshell('ini', 'set', 'link', 'PHP', 'k', '2')).stderr).toContain(
    'link:6: "k" is set again',
  );
  expect(box.read('link')).toContain('extension=gd\nextension="a=b"\n');
  await box.myshell('ini', 'set', '--dialect', 'git', 'other', 'alias', 'l', '-a;b');
  expect(box.read('other')).toBe('[alias]\n\tl = "-a;b"\n');
});

test('in a plain file, an indented header is never passed over in silence', async () => {
  const box = new Sandbox();
  const text = '[a]\nk = 1\n  [b]\n  k = 2\n[c]\nk = 3\n';
  box.write('a.ini', text);
  const ini = (...args) => box.myshell('ini', ...args);
  const stderr = expect.stringContaining('a.ini:3: [b] is indented');
  for (const section of 'ab')
    expect(await ini('set', 'a.ini', section, 'k', '9')).toMatchObject({ exitCode: 1, stderr });
  expect(box.read('a.ini')).toBe(text);
  expect(await ini('get', 'a.ini', 'a', 'k')).toMatchObject({ exitCode: 0, stdout: '1\n[b]\nk = 2', stderr });
  expect(await ini('set', 'a.ini', 'c', 'k', '9')).toMatchObject({ exitCode: 0, stderr });
  expect(await ini('set', 'a.ini', 'a', 'k', '9', '--dialect=plain')).toMatchObject({
    exitCode: 0,
    stderr: '',
  });
});

test('in a plain file, set names an indented key that goes with the old value', async () => {
  const box = new Sandbox();
  box.write('a.ini', '[a]\nk = 1\n  j = 2\n');
  const { stderr } = await box.myshell('ini', 'set', 'a.ini', 'a', 'k', '9');
  expect(stderr).toContain('a.ini:3: "j = 2" is indented');
});

// Values as a person might have written them, with each dialect's own comments and continuations.
const WRITTEN = {
  git: ['a', '"a;b" c # d', 'a \\\n   b', '', 'a\\tb\\\\ ;c', '"" a', '" a\\\n#b"'],
  php: ['a', '"a;b" ; d', "'a\\'", '"a\n[b]\nc=d"', '', '"C:\\d\\"', 'a "b" c'],
  samba: ['a', 'a  ; b # c', 'a \\\n  [b]', '"a"', 'a\\ \nb'],
  mysql: ['a', '"a#b" # c', 'a;b#c', 'a\\sb\\q\\', "it's # c", '', "'a\\'#'"],
  desktop: ['a', '"a" ; b # c', '\\sa\\nb\\\\', '', 'a '],
  systemd: ['a', '"a" ; b # c', 'a \\\n; c\n  [b]', 'a\\\\', 'a \\\n'],
};
const anyValue = fc
  .string({ unit: fc.constantFrom(...'ab  "\';#=[]\\$!\t\né'), maxLength: 8 })
  // That is a list of a desktop entry, which GLib reads with another function.
  .filter((value) => !/\\;.*;$/s.test(value));
// The values that may be refused.
const REFUSED = {
  systemd: /\n|^\s|\s$|\\$/,
  samba: /\n|^\s|\s$|\s\s|\\$/,
  php: /^(?=.*')(?=.*"\n)/s,
};

/** Sections s0, s1 … with the keys `comment` and `volume`, of which the first is then set to any value. */
function editedFile(dialect, count) {
  const line = (key) =>
    fc
      .tuple(
        fc.constantFrom('', '  ', '\t\t'),
        fc.constantFrom('=', ' = '),
        fc.constantFrom(...WRITTEN[dialect]),
      )
      .map(([indent, separator, value]) => `${indent}${key}${separator}${value}\n`);
  const block = fc.tuple(
    fc.constantFrom('', dialect === 'php' ? '\t' : ' '),
    fc.oneof(line('comment'), fc.constant('# c\n')),
    line('volume'),
  );
  const cases = fc.sample(fc.tuple(block, anyValue), count);
  const blocks = cases.map(([[indent, ...lines], value], index) => {
    const before = `${indent}[s${index}]\n${lines.join('')}`;
    try {
      return { before, after: set(dialect, before, `s${index}`, 'comment', value), value };
    } catch (error) {
      expect([value, error.message]).toEqual([
        expect.stringMatching(REFUSED[dialect]),
        expect.stringContaining('reads back'),
      ]);
      return { before, after: before };
    }
  });
  return {
    blocks,
    before: blocks.map(({ before }) => before).join(''),
    after: blocks.map(({ after }) => after).join(''),
  };
}

const asMap = (triples) =>
  Object.fromEntries(
    triples.filter(([, , value]) => value).map(([section, key, value]) => [`${section}/${key}`, value]),
  );
const ours = (dialect, text) =>
  [...sectionsOf(read(dialect, text))].flatMap(([name, values]) =>
    [...values].map((pair) => [name, ...pair]),
  );

describe.each(Object.keys(READERS))('the real reader of %s', (dialect) => {
  const theirs = async (box, text) => {
    const sections = [...sectionsOf(read(dialect, text)).keys()];
    return asMap(await READERS[dialect](box, box.write('file.cnf', text), sections));
  };

  test('reads any file as we do, and after set finds that value and no other changed', async () => {
    const box = new Sandbox();
    const { blocks, before, after } = editedFile(dialect, dialect === 'mysql' ? 60 : 400);
    const own = (values) =>
      Object.fromEntries(Object.entries(values).filter(([key]) => /^s\d+\/(comment|volume)/.test(key)));
    const expected = own(await theirs(box, before));
    expect(asMap(ours(dialect, before))).toEqual(expected);
    for (const [index, { value }] of blocks.entries())
      if (value !== undefined) expected[`s${index}/comment`] = value || undefined;
    expect(own(await theirs(box, after))).toEqual(expected);
  });
});

systemdTest('systemd reads any unit as we do, and finds what was set', async () => {
  const box = new Sandbox();
  const { blocks } = editedFile('systemd', 60);
  const units = blocks
    .flatMap(({ before, after, value }) => [{ text: before }, { text: after, value }])
    .map(({ text, value }) => ({
      value,
      text: text.replace(/\[s\d+\]/, '[Unit]').replace('comment', 'Description'),
    }))
    .filter(({ text, value }) => text.includes('Description') && value !== '');
  const files = units.map(({ text }, index) => box.write(`u${index}.target`, text));
  const expected = units.map(
    ({ text, value }) => value ?? requireValues(read('systemd', text), 'Unit', 'Description')[0],
  );
  expect(await descriptionsOf(box, files)).toEqual(expected);
});

test.each(
  [
    ['php', '/usr/lib/php/8.2/php.ini-production', 'PHP', 'user_agent'],
    ['samba', '/usr/share/samba/smb.conf', 'homes', 'comment'],
    ['mysql', '/etc/mysql/conf.d/mysqldump.cnf', 'mysqldump', 'password'],
    ['desktop', '/usr/share/applications/chromium.desktop', 'Desktop Entry', 'Comment'],
  ].filter(([, file]) => existsSync(file)),
)('%s: in %s, one value changes', async (dialect, file, section, key) => {
  const box = new Sandbox();
  const theirs = async (text) => asMap(await READERS[dialect](box, box.write('file.cnf', text), [section]));
  const [text, value] = [readFileSync(file, 'utf8'), 'a "b" ; c # d \\e'];
  expect(chooseDialect(file).name).toBe(dialect);
  const expected = { ...(await theirs(text)), [`${section}/${key}`]: value };
  expect(await theirs(set(dialect, text, section, key, value))).toEqual(expected);
});

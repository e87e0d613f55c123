// Reading and editing the config's files, in this process.
import * as fs from 'node:fs';
import { basename } from 'node:path';
import { onCleanup } from '@myshell/test/cleanup';
import { Sandbox } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { editedFiles } from '../../src/config/edit.js';
import { origins } from '../../src/config/effective.js';
import { encodeLike, exactText, plainText, withChange } from '../../src/config/encoding.js';
import { parseValue } from '../../src/config/keys.js';
import { loadConfig } from '../../src/config/load.js';
import { revert } from '../../src/config/undo/revert.js';
import { settingsProblems } from '../../src/inspect/plugin-settings.js';

function configWith(files) {
  const box = new Sandbox();
  for (const [name, content] of Object.entries(files)) box.config(content, name);
  process.env.MYSHELL_CONFIG_DIR = box.path('.config/myshell');
  onCleanup(() => delete process.env.MYSHELL_CONFIG_DIR);
  return box;
}
const load = (text) => (configWith({ 'config.yaml': text }), loadConfig());
const edited = (edits, layer = 'config') =>
  Object.fromEntries([...editedFiles(layer, edits)].map(([file, text]) => [basename(file), text]));

const IMPORTING = {
  'config.yaml': '$import: [team/team.yaml, package.json]\nenv: { A: own, GONE: null }\npath: [own]\n',
  'team/team.yaml': '$import: base.yml\nenv: { A: team, B: team, GONE: team }\npath:\n  - team\n  - more\n',
  'team/base.yml': 'path: [base]\naliases: { l: ls }\n',
  'package.json': '{ "$import": ["team/base.yml"], "env": { "C": "json" } }',
  'config_local.yaml': '$import: [here.yaml, empty.YML]\n',
  'empty.YML': '',
  'here.yaml': 'aliases: { l: null }\n',
};

test('imported files merge as layers, each once, and are watched and named', () => {
  configWith(IMPORTING);
  const config = loadConfig();
  const env = { A: 'own', B: 'team', C: 'json' };
  expect(config.shared.settings).toEqual({
    env,
    path: ['base', 'team', 'more', 'own'],
    aliases: { l: 'ls' },
  });
  expect(config.merged.aliases).toEqual({});
  expect(config.watch.map(({ path }) => basename(path))).toEqual(
    expect.arrayContaining(Object.keys(IMPORTING).map((name) => basename(name))),
  );
  expect(origins(config)).toEqual(
    expect.arrayContaining([
      { key: 'env.A', value: 'own', layer: 'config.yaml' },
      { key: 'env.B', value: 'team', layer: 'team/team.yaml' },
      { key: 'path', value: 'base', layer: 'team/base.yml' },
    ]),
  );
});

test("an edit goes into the layer's own file, but for an item of an imported list", () => {
  configWith(IMPORTING);
  expect(edited([[['env', 'B'], undefined]])).toEqual({ 'config.yaml': expect.stringContaining('B: null') });
  expect(edited([[['path', 4], 'new']])).toEqual({ 'config.yaml': expect.stringContaining('[own, new]') });
  expect(edited([[['path', 2], undefined]])).toEqual({
    'team.yaml': expect.stringMatching(/path:\n {2}- team\n$/),
  });
});

test.each([
  ['\n$import:\n  - a.yaml\n  - none.yaml', '', /config.yaml:4: \$import.1: .*none.yaml: no such file/],
  ['$import: [a.yaml]', '\nenv: [x]', /a.yaml:2: env/],
  ['$import: [a.yaml]', '$import: [config.yaml]', /a.yaml:1: .*config.yaml leads back to this file/],
  ['$import: [a.js]', '', /a.js is no .yaml, .yml or .json file/],
  ['$import: [folder.yaml]', '', /folder.yaml is not a regular file/],
])('the import %j is refused by file and line', (main, imported, message) => {
  configWith({ 'config.yaml': main, 'a.yaml': imported, 'a.js': 'throw 1', 'folder.yaml/x': '' });
  expect(loadConfig).toThrow(message);
});

test.each([
  [
    'env: { A: 1 }\nalias: { a: b }',
    { env: { A: 1 } },
    ':2: alias: unknown key, which is ignored. Did you mean "aliases"?',
  ],
  ['aliases: [ll]', { aliases: { 0: 'll' } }, ':1: aliases: expected lines of "name: value", but got a list'],
  ['env:\n  C: #ff8800\n  D: d', { env: { D: 'd' } }, ':2: C: a value that begins with # needs quotes'],
  [
    'aliases:\n  a: !sudo x\n  b: c',
    { aliases: { b: 'c' } },
    ':2: a: a value that begins with ! needs quotes',
  ],
  ['aliases:\n  a: &x y', { aliases: { a: 'y' } }, ':2: a: a value that begins with & needs quotes'],
  [
    Buffer.from('# \xe9\nenv: { A: caf\xe9 }', 'latin1'),
    { env: { A: 'café' } },
    ':2: this line is not UTF-8',
  ],
])('%j loads with a warning', (text, merged, warning) => {
  expect(load(text)).toMatchObject({ warnings: [expect.stringContaining(warning)] });
  expect(loadConfig().merged).toEqual(merged);
});

test('anchors, standard tags and comments draw no warning', () => {
  expect(load('env:\n  A: &a x\n  B: *a\n  C: !!str 1\n  D: # none\n').warnings).toEqual([]);
});

test.each(['*sudo*', '@x', '`date`', '%s', '> out', '[ -f a ] && b'])(
  'the value %s is said to need quotes',
  (value) => {
    expect(() => load(`env:\n  A: ${value}\n`)).toThrow(
      `:2: a value that begins with ${value[0]} needs quotes`,
    );
  },
);

test('any text given for a variable is stored as that text', () => {
  configWith({});
  const signs = fc.string({ unit: fc.constantFrom(...'*&!#[]{}:,|>@`"\' ax') });
  fc.assert(
    fc.property(signs, (text) => void expect(parseValue(text, ['string', 'number', 'boolean'])).toBe(text)),
    {
      examples: [['*sudo*'], ['[*a]'], ['!x true'], ['true #x']],
    },
  );
  expect(load(edited([[['env', 'HISTIGNORE'], '*sudo*']])['config.yaml']).merged.env).toEqual({
    HISTIGNORE: '*sudo*',
  });
});

test('a change leaves the other bytes as they are, in any encoding and with any line ends', () => {
  const piece = fc.constantFrom('a', '\n', '\r\n', '\xe9', '\xc3\xa9', '\xf0\x9f\x98\x80');
  const half = fc.string({ unit: piece }).map((text) => `${text}.`);
  const asLatin1 = (text) => Buffer.from(text, 'latin1');
  const asUtf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const encoding = fc.constantFrom(
    asLatin1,
    (text) => asLatin1(`\xef\xbb\xbf${text}`),
    asUtf16,
    (text) => asUtf16(text).swap16(),
  );
  fc.assert(
    fc.property(half, half, encoding, (head, tail, encode) => {
      const bytes = encode(`${head}OLD${tail}`);
      const exact = exactText(bytes);
      const changed = withChange(exact, plainText(exact).replace('OLD', 'newer'));
      expect(encodeLike(bytes, changed)).toEqual(encode(`${head}newer${tail}`));
    }),
  );
});

test.each([
  ['path: [a]', 'path: [a, b]', 'path: [z, a, b, c] # mine', 'path: [z, a, c] # mine'],
  ['path: [a, b]', 'path: [b]', 'path: [b, c]', 'path: [ a, b, c ]'],
  ['', 'path: [a]', 'path: [a, b]', 'path: [b]'],
])('the change from %j to %j is taken out of %j', (before, after, now, wanted) => {
  const file = new Sandbox().write('config.yaml', now);
  const [{ content }] = revert({ file, before: Buffer.from(before), after: Buffer.from(after) });
  expect(content.toString()).toBe(wanted);
});

test('wrong settings of plugins are named with their file and line', async () => {
  const box = configWith({
    'config.yaml': '$import: [a.yaml]\nplugins:\n  weather: { cty: x }\n',
    'a.yaml': '\nplugins:\n  carry: { evn: [A] }\n',
  });
  const root = box.path('weather');
  box.write('weather/package.json', JSON.stringify({ name: 'weather', myshell: { shell: ['main.sh'] } }));
  box.write('weather/main.sh', 'weather() { echo "$_myshell_WEATHER_CITY"; }');
  fs.writeFileSync(
    box.path('.config/myshell/config_local.yaml'),
    `plugins: { weather: { from: "link:${root}" } }`,
  );
  expect(await settingsProblems(loadConfig())).toEqual([
    expect.stringContaining('a.yaml:3: plugins.carry.evn: unknown key. Did you mean "env"?'),
    expect.stringContaining('config.yaml:3: plugins.weather.cty: unknown key. Did you mean "city"?'),
  ]);
});

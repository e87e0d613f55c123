import fc from 'fast-check';
import { parse } from 'yaml';
import { parseLayer } from '../../src/config/layer.js';
import { mergeAll } from '../../src/config/load.js';
import { splice } from '../../src/config/splice.js';

const read = (text) => parseLayer('config.yaml', text).settings;

test('maps merge, null removes, path appends and other lists replace', () => {
  const under = read('env: { A: 1, B: 2 }\npath: [a]\nprompt: { segments: [git] }\nplugins: { x: { k: 1 } }');
  const over = read('env: { B: null, C: 3 }\npath: [b]\nprompt: { segments: [ssh] }\nplugins: { x: false }');
  expect(mergeAll([under, over])).toEqual({
    env: { A: 1, C: 3 },
    path: ['a', 'b'],
    prompt: { segments: ['ssh'] },
    plugins: { x: { k: 1, enabled: false } },
  });
});

test.each([
  ['Prompt:\n  HOSTCOLOR: red', { prompt: { hostColor: 'red' } }],
  ['prompt:\n  hostColor: #ff8800', { prompt: { hostColor: '#ff8800' } }],
  ['env: { V: 1.10, MASK: 022 }', { env: { V: '1.10', MASK: '022' } }],
  ['aliases:\n  # ll: ls -l', {}],
])('%j is read as it was meant', (text, settings) => {
  expect(read(text)).toEqual(settings);
});

test.each([
  [
    '\nprompt:\n  hostColour: red',
    'config.yaml:3: prompt.hostColour: unknown key. Did you mean "hostColor"?',
  ],
  ['env: [a]', 'config.yaml:1: env'],
  ['env:\n  status: 1', 'config.yaml:2: env.status: this cannot be'],
  ['modules:\n  - file: a\n  - { file: b, git: c }', 'config.yaml:3: modules.1: expected exactly one'],
  ['a: &a\n  b: *a', 'config.yaml:1:'],
  ['env:\n  A:1\n  B: 2', 'config.yaml:2: expected KEY: VALUE, with a space'],
  ['env:\n  A:\u00a01\n  B: 2', 'config.yaml:2: this line has a no-break space'],
  ['aliases:\n  a: echo b: c', 'config.yaml:2: a value with ": " in it needs quotes'],
  ['// mine\n{ "env": {} }', 'config.yaml:1: this is no comment'],
  ['env:\n\tA: 1', 'config.yaml:2:'],
])('%j is refused by line', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each(['', 'env: {}\n', 'modules:\n', 'modules: []\n', 'modules: null\n'])(
  'a first item starts the list in %j',
  (text) => {
    expect(read(splice(text, ['modules', 0], { file: 'a' })).modules).toEqual([{ file: 'a' }]);
  },
);

test('an edit sets its value, and keeps every other value and comment', () => {
  const starts = [
    '',
    '# top\n',
    '# top\nenv:\n  A: 1 # note\n\npath: [x]\n',
    '# top\nenv: { A: 1 } # note',
    'env:\n  # top\n',
  ];
  const key = fc.oneof(fc.constant('A'), fc.stringMatching(/^[a-z.: #]{1,6}$/));
  const value = fc.oneof(
    fc.string(),
    fc.constant('two\nlines'),
    fc.integer(),
    fc.array(fc.string(), { maxLength: 3 }),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...starts),
      fc.array(fc.tuple(key, value), { minLength: 1, maxLength: 4 }),
      (start, edits) => {
        const text = edits.reduce((before, [name, set]) => splice(before, ['env', name], set, false), start);
        expect(parse(text)).toEqual({
          ...parse(start),
          env: { ...parse(start)?.env, ...Object.fromEntries(edits) },
        });
        for (const comment of start.match(/# \w+/g) ?? []) expect(text).toContain(comment);
      },
    ),
  );
});

test('endless nesting is named as such', () => {
  expect(() => read(`path: ${'['.repeat(20_000)}`)).toThrow('config.yaml:1: this is nested too deeply.');
});

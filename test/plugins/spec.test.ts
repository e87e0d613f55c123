import fc from 'fast-check';
import { sourceOf } from '../../src/plugins/source.js';
import { parseSpec } from '../../src/plugins/spec.js';

const plugins = [{ name: 'num', packageName: 'myshell-plugin-num', version: '1.0.0', origin: 'bundled' }];
const npm = (name, range) => ({ kind: 'npm', name, range });
const git = (url, ref) => ({ kind: 'git', url, ref });

test.each([
  ['num@^2', npm('myshell-plugin-num', '^2')],
  ['myshell-plugin-a', npm('myshell-plugin-a')],
  ['myshell-plugin-a@', npm('myshell-plugin-a')],
  ['myshell-plugin-a@>=1 <3', npm('myshell-plugin-a', '>=1 <3')],
  ['@me/a@next', npm('@me/a', 'next')],
  ['oclif-plugin-a', npm('oclif-plugin-a')],
  ['npm:a@1', npm('a', '1')],
  ['github:me/a#v1', git('https://github.com/me/a.git', 'v1')],
  ['https://example.org/a#feature/x', git('https://example.org/a', 'feature/x')],
  ['git@example.org:me/a.git', git('git@example.org:me/a.git')],
  ['git+ssh://git@example.org:me/a.git', git('git@example.org:me/a.git')],
  ['git+ssh://git@example.org:22/a.git#v1', git('ssh://git@example.org:22/a.git', 'v1')],
  ['https://example.org/a.tar.gz?x=1', { kind: 'download', url: 'https://example.org/a.tar.gz?x=1' }],
])('%s needs no question', (text, source) => {
  const spec = parseSpec(text, plugins);
  expect([sourceOf(spec.wanted), spec.guessed]).toEqual([source, undefined]);
});

test.each([
  ['a@1', 'the npm package myshell-plugin-a@1'],
  ['me/a', 'https://github.com/me/a.git'],
])('%s is a guess', (text, guessed) => {
  expect(parseSpec(text, plugins).guessed).toBe(guessed);
});

test('any text is either wrong usage, or a source that no program can take for a flag', () => {
  const pieces = [
    '-',
    '@',
    '/',
    ':',
    '#',
    '.',
    ' ',
    'a',
    '1',
    'git+',
    'ssh://',
    'file:',
    'file:///',
    'npm:',
    'ext::',
    '%',
    '.tgz',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
  const property = fc.property(texts, (text) => {
    let spec;
    try {
      spec = parseSpec(text, plugins);
    } catch (error) {
      return expect(error.code).toBe('MYSHELL_USAGE');
    }
    const { name, url, path } = sourceOf(spec.wanted);
    expect(name ?? url ?? path).not.toMatch(/^(-|ext::|ssh:\/\/-)/);
  });
  fc.assert(property, { numRuns: 2000 });
});

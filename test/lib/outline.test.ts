import { Sandbox } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { functionsIn } from '../../src/lib/script/outline.js';

const DEFINITIONS = [
  'N() { :; }',
  'N ()\n{\n  inner() { :; }\n}',
  'function N { echo "}"; }',
  'function N() ( : )',
  'N() if true; then :; fi',
  'true && N() { case $1 in a) :;; (b|c) :;; esac; }',
  'if true; then N() { : $(echo ")") ${x:-\\}}; }; fi',
];
const DECOYS = [
  '# N() { :; }',
  ': <<EOF\nN() { :; }\nEOF',
  ": <<-'E F'\n\tfunction N { it's\n\tE F",
  ": 'N() {\n:; }'",
  ': "$(N() { :; })"',
  '( N() { :; } )',
  'N=()',
  ': $((1 << 2)) N',
];

test('finds the functions that bash and zsh find', async () => {
  const scripts = fc.sample(fc.array(fc.constantFrom(...DEFINITIONS, ...DECOYS), { maxLength: 12 }), 25);
  const source = scripts
    .flat()
    .map((piece, index) => piece.replace('N', `f${index}`))
    .join('\n');
  const box = new Sandbox();
  const file = box.write('script', source);
  for (const [shell, list] of [
    ['bash', 'compgen -A function'],
    ['zsh', 'print -l ${(k)functions}'],
  ]) {
    const { stdout } = await box.run(shell, ['-c', `. "$0"; ${list}`, file]);
    expect(functionsIn(source).sort()).toEqual(stdout.split('\n').sort());
  }
});

test('ends on any text', () => {
  const text = fc.string({
    unit: fc.constantFrom(...' \n\'"`$\\(){}<;#a', 'case ', '<<', 'function ', '$(('),
    size: 'medium',
  });
  fc.assert(fc.property(text, (source) => Array.isArray(functionsIn(source))));
});

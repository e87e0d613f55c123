import { findLoads, withLoaders } from '../../src/inspect/adopt/loads.js';

const LOADER = '\\. ~/myshell/load/x.bash 2>/dev/null ||';
const adopted = (rc) =>
  withLoaders(
    rc,
    findLoads(rc).map((load) => ({ load, loader: '~/myshell/load/x.bash' })),
  );

test.each([
  ['. a # note', `${LOADER} . a # note`],
  ['[ -s a ] &&\n  source a 2>&1\n', `[ -s a ] &&\n  { ${LOADER} source a 2>&1; }\n`],
  ['. a || echo no', `{ ${LOADER} . a; } || echo no`],
  ['if x; then eval "$(a "b)")"; fi', `if x; then ${LOADER} eval "$(a "b)")"; fi`],
  ['case $x in a) . <(b c) ;; esac', `case $x in a) ${LOADER} . <(b c) ;; esac`],
  ['compinit -u', `${LOADER} compinit -u`],
])('puts a loader before %j, and knows it afterwards', (rc, expected) => {
  expect(adopted(rc)).toBe(expected);
  expect(findLoads(expected)).toMatchObject([{ adoptedAs: 'x' }]);
});

test.each([
  '# . a',
  'eval "$(myshell init bash)"',
  'echo ". a"',
  'cat <<E\n. a\nE\n',
  'eval "$code"',
  'find . -name a',
  'x=$(. a)',
  '.',
])('%j loads nothing', (rc) => expect(findLoads(rc)).toEqual([]));

test.each(['eval "$(a b)"', 'eval $(a b)', 'eval `a b`', 'eval "`a b`"', 'source <( a b )'])(
  'finds the command of %s',
  (rc) => expect(findLoads(rc)).toMatchObject([{ command: 'a b' }]),
);

test.each([
  ['for f in a/*; do . $f; done', ['loop', 'source']],
  ['for f (a/*) source $f', ['loop', 'source']],
  ['for f in a/*; do . $f; done | cat', ['source']],
  ['all() {\n  . $1\n}\nall a', ['source', 'call']],
  ['quick() { :; }\nquick', []],
])('%j holds %j', (rc, kinds) => expect(findLoads(rc).map(({ kind }) => kind)).toEqual(kinds));

test.each([
  ['. a || b', true],
  ['if . a; then b; fi', true],
  ['[ -r a ] && . a', false],
  ['if b; then . a; fi', false],
])('whether the status counts in %j is %s, also once it is adopted', (rc, isTested) => {
  for (const text of [rc, adopted(rc)]) expect(findLoads(text)).toMatchObject([{ isTested }]);
});

import { didYouMean } from '../../src/lib/nearest.js';

const CHOICES = ['web', 'dt', 'install', 'tag:prod', 'hostColor', 'make-each', 'cmagenta'];

test.each([
  ['wbe', 'web'],
  ['d', 'dt'],
  ['instal', 'install'],
  ['prod', 'tag:prod'],
  ['COLOR', 'hostColor'],
  ['make-eahc', 'make-each'],
  ['magnta', 'cmagenta'],
])('%s is taken for %s', (word, choice) => {
  expect(didYouMean(word, CHOICES)).toBe(` Did you mean "${choice}"?`);
});

test.each(['zz', 'extra', 'true', 'frobnicate', ''])('%j is like no choice', (word) => {
  expect(didYouMean(word, CHOICES)).toBe('');
});

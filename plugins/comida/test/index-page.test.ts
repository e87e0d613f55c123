import fc from 'fast-check';
import { parseIndex } from '../src/sync/folder-listing.js';

const PAGE = 'http://127.0.0.1/pub/debian/';
const pathsIn = (...links) =>
  parseIndex(links.map((link) => `<a href="${link}">x</a>`).join('\n'), PAGE).map(({ path }) => path);

test('the files of a page are the links that lead down from it', () => {
  const away = ['../', '?C=N', '/pub/other/x', '//127.0.0.2/pub/debian/x', './'];
  expect(pathsIn('a%20b.deb', 'pool/', '/pub/debian/c&amp;d#top', ...away)).toEqual([
    'a b.deb',
    'pool/',
    'c&d',
  ]);
});

test('no link gives a path that leaves the folder', () => {
  const piece = fc.constantFrom(
    'a',
    '/',
    '.',
    '..',
    '%2e',
    '%2E%2e',
    '%2f',
    '%00',
    '\\',
    '&#46;',
    '\t',
    '%25',
  );
  const link = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(link, (href) => {
      for (const path of pathsIn(href, 'file')) expect(path).not.toMatch(/^\/|(^|\/)\.\.?(\/|$)|\0/);
    }),
    { numRuns: 1000 },
  );
});

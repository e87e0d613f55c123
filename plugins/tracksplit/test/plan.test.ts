import fc from 'fast-check';
import { plan } from '../src/plan.js';
import { compareNaturally } from '../src/select.js';
import { SHORTEST, spansOf } from '../src/spans.js';

const starts = (length, marks) =>
  spansOf(length, { every: 300, chapters: [], pauses: [], ...marks }).map(({ start }) => start);

test.each([
  ['a short track is one piece', 100, {}, [0]],
  ['padding makes no last piece', 600.05, {}, [0, 300]],
  ['a real remainder does', 610, {}, [0, 300, 600]],
  ['the nearest pause wins', 700, { pauses: [200, 290, 320, 601] }, [0, 290, 601]],
  ['a pause that is far off is passed over', 500, { pauses: [100, 460] }, [0, 300]],
  ['what lies before the first chapter is kept', 90, { chapters: [{ start: 30, title: 'a' }] }, [0, 30]],
  [
    'a mark past the end is passed over',
    90,
    {
      chapters: [
        { start: 0, title: '' },
        { start: 95, title: '' },
      ],
    },
    [0],
  ],
  [
    'long chapters are cut again',
    800,
    {
      chapters: [
        { start: 0, title: '' },
        { start: 400, title: '' },
      ],
    },
    [0, 300, 400, 700],
  ],
])('%s', (_, length, marks, expected) => {
  expect(starts(length, marks)).toEqual(expected);
});

test('too many pieces are refused at once', () => {
  expect(() => starts(1e12, { every: 1 })).toThrow('limit of 5000 pieces');
});

test('spans cover the track with no gap, overlap or sliver', () => {
  const time = fc.double({ min: 0, max: 1100, noNaN: true });
  const marks = fc.record({
    every: fc.oneof(fc.double({ min: 0.6, max: 600, noNaN: true }), fc.constant(Infinity)),
    chapters: fc.array(fc.record({ start: time, title: fc.string() })),
    pauses: fc.array(time).map((times) => times.sort((a, b) => a - b)),
  });
  fc.assert(
    fc.property(fc.double({ min: 1, max: 1000, noNaN: true }), marks, (length, given) => {
      const spans = spansOf(length, given);
      expect([...spans.map(({ start }) => start), length]).toEqual([0, ...spans.map(({ end }) => end)]);
      expect(Math.min(...spans.map(({ start, end }) => end - start))).toBeGreaterThan(SHORTEST - 1e-9);
    }),
  );
});

test('tracks sort in listening order', () => {
  const order = [
    '/cd 2/ch 2.mp3',
    '/cd 2/ch 2 b.mp3',
    '/cd 2/CH 03.ogg',
    '/cd 2/ch 10.mp3',
    '/cd 2 b/0.mp3',
    '/cd 10/1.mp3',
  ];
  expect(order.toReversed().sort(compareNaturally)).toEqual(order);
});

test('whatever the names, pieces sort in order and fit a FAT file system', () => {
  const text = fc.string({ unit: 'binary', maxLength: 200, size: 'max' });
  const track = fc.tuple(text, text, fc.integer({ min: 1, max: 400 })).map(([stem, title, length]) => ({
    path: `/x${stem.replaceAll('/', '')}.mp3`,
    audio: { tags: new Map() },
    spans: spansOf(length, { every: 1, chapters: [{ start: 0, title }], pauses: [] }),
  }));
  fc.assert(
    fc.property(fc.array(track, { maxLength: 6 }), (tracks) => {
      const names = plan(tracks).flatMap(({ pieces }) => pieces.map(({ file }) => file));
      expect(names.toSorted()).toEqual(names);
      expect(
        names.filter((name) => Buffer.byteLength(name) > 255 || /[\x00-\x1f"*/:<>?\\|]/.test(name)),
      ).toEqual([]);
    }),
    { numRuns: 30 },
  );
});

import fc from 'fast-check';
import { seeded } from '../src/random.js';
import { ALGORITHMS, runTrial, SORTS } from '../src/trial.js';
import { isSorted, makeValues } from '../src/values.js';

function count(algorithm, n, input = 'random') {
  const { calls, comparisons, assignments } = runTrial(algorithm, { n, input, seed: 1 });
  return [calls, comparisons, assignments];
}

test.each(ALGORITHMS)('%s sorts any array', (algorithm) => {
  fc.assert(
    fc.property(fc.int32Array({ min: -20, max: 20, maxLength: 60, size: 'max' }), (values) => {
      const sorted = values.slice();
      SORTS[algorithm](sorted, { calls: 0, comparisons: 0, assignments: 0 });
      expect(sorted).toEqual(values.toSorted());
    }),
  );
});

test.each([
  ['bubble', 'sorted', [1, 7, 0]],
  ['bubble', 'reversed', [1, 56, 84]],
  ['selection', 'sorted', [1, 56, 0]],
  ['selection', 'reversed', [1, 56, 12]],
  ['insertion', 'sorted', [1, 7, 14]],
  ['insertion', 'reversed', [1, 35, 42]],
  ['quick', 'sorted', [15, 28, 70]],
  ['merge', 'reversed', [15, 12, 48]],
])('%s on 8 %s values', (algorithm, input, counts) => {
  expect(count(algorithm, 8, input)).toEqual(counts);
});

// Each margin is four standard deviations of the difference between two runs.
test.each([
  ['quick', [133_599, 1_923_150, 3_979_898], [800, 370_000, 740_000]],
  ['merge', [199_999, 1_536_114, 3_337_856], [0, 1100, 0]],
])('%s meets the published counts for 100,000 values', (algorithm, published, margins) => {
  count(algorithm, 100_000).forEach((ours, index) => {
    expect(Math.abs(ours - published[index])).toBeLessThanOrEqual(margins[index]);
  });
});

test('bubble and insertion count the same inversions, as the published figures do', () => {
  const inversions = count('bubble', 1000)[2] / 3;
  expect(count('insertion', 1000)).toEqual([1, inversions + 999, inversions + 2 * 999]);
});

test('a shuffle gives each order equally often', () => {
  const random = seeded(1);
  const seen = {};
  for (let run = 0; run < 6000; run++) {
    const order = makeValues(3, 'random', random).join('');
    seen[order] = (seen[order] ?? 0) + 1;
  }
  expect(Object.keys(seen)).toHaveLength(6);
  for (const times of Object.values(seen)) expect(Math.abs(times - 1000)).toBeLessThan(120);
});

test('the check sees a wrong order and a lost value', () => {
  expect(isSorted(Int32Array.of(0, 1, 2))).toBe(true);
  expect(isSorted(Int32Array.of(0, 2, 1))).toBe(false);
  expect(isSorted(Int32Array.of(0, 1, 1))).toBe(false);
});

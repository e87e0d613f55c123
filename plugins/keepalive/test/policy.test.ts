import { nextWait } from '../src/policy.js';

function waits(delay, durations) {
  let wait;
  return durations.map((duration) => (wait = nextWait({ delay }, { status: 1, duration }, wait)));
}

test('the wait doubles up to 30 s, and starts over after a good run', () => {
  expect(waits(1000, [5, 5, 5, 5, 5, 5, 9999, 10_000, 5])).toEqual([
    1000, 2000, 4000, 8000, 16_000, 30_000, 30_000, 1000, 2000,
  ]);
});

test('a delay of nothing still backs off, and a long one is never cut', () => {
  expect(waits(0, [5, 5, 5])).toEqual([0, 10, 20]);
  expect(waits(60_000, [5, 5])).toEqual([60_000, 60_000]);
});

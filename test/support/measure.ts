// For benchmarks: figures are ratios of medians, taken in turns within one run.
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The milliseconds that some work takes. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Runs each contender once to warm up, then in turns. Each gives its own milliseconds; this gives medians. */
export async function interleave(contenders, rounds = 21) {
  const samples = Object.keys(contenders).map(() => []);
  for (let round = -1; round < rounds; round++) {
    for (const [index, measure] of Object.values(contenders).entries()) {
      const sample = await measure();
      if (round >= 0) samples[index].push(sample);
    }
  }
  return Object.fromEntries(Object.keys(contenders).map((name, index) => [name, median(samples[index])]));
}

/** Prints one figure, and whether it is within its target. */
export function figure(label, value, { unit = '', target, detail = '' } = {}) {
  const shown = `${Number.isInteger(value) ? value : value.toFixed(2)}${unit}`;
  const verdict = target === undefined ? '' : `${value <= target ? 'meets' : 'MISSES'} ${target}${unit}`;
  process.stdout.write(
    `${label.padEnd(58)} ${shown.padStart(9)}  ${verdict.padEnd(14)} ${detail}`.trimEnd() + '\n',
  );
}

export function ratio(label, ours, theirs, target) {
  figure(label, ours / theirs, {
    unit: '×',
    target,
    detail: `${Number(ours.toPrecision(3))} ms / ${Number(theirs.toPrecision(3))} ms`,
  });
}

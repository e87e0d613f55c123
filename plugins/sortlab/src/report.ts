// Turns results into lines for people. Under --json none of this is shown.
import { counted, table } from '@myshell/sdk/terminal';
import type { Setup, Trial } from './trial.js';
import type { Walks } from './walk.js';

const MOST_BARS = 21;
const LONGEST_BAR = 50;

export function reportTrials({ n, input, seed }: Setup, trials: Trial[]): string[] {
  const title = counted(n, `${input} value`) + (input === 'random' ? `, seed ${seed}` : '');
  const header = ['algorithm', 'calls', 'comparisons', 'assignments', 'ms', 'n·log₂n', 'n²'];
  const rows = trials.map((trial) => [
    trial.algorithm,
    ...[trial.calls, trial.comparisons, trial.assignments].map(grouped),
    trial.milliseconds.toFixed(1),
    ...[trial.nLog2n, trial.nSquared].map(grouped),
  ]);
  return [title, ...table(rows, { header, right: [1, 2, 3, 4, 5, 6] })];
}

export function reportWalks({ steps, runs, seed, position, histogram }: Walks): string[] {
  if (runs === 1) return [`${counted(steps, 'step')}, end position ${position}, seed ${seed}`];
  const bars = gather(histogram);
  const tallest = Math.max(...bars.map(({ count }) => count));
  const rows = bars.map(({ from, to, count }) => [
    from === to ? `${from}` : `${from} to ${to}`,
    grouped(count),
    '#'.repeat(Math.ceil((count / tallest) * LONGEST_BAR)),
  ]);
  const title = `${runs} runs of ${counted(steps, 'step')}, seed ${seed}`;
  return [title, ...table(rows, { header: ['end position', 'runs'], right: [0, 1] })];
}

/** Ends lie two apart, so bars of an even width hold equally many of them. */
function gather(histogram: Walks['histogram']): { from: number; to: number; count: number }[] {
  const lowest = histogram[0]?.position ?? 0;
  const span = (histogram.at(-1)?.position ?? 0) - lowest + 2;
  const width = 2 * Math.ceil(span / 2 / MOST_BARS);
  return Array.from({ length: Math.ceil(span / width) }, (_, bar) => {
    const from = lowest + bar * width;
    const to = from + width - 2;
    const inside = histogram.filter(({ position }) => position >= from && position <= to);
    return { from, to, count: inside.reduce((sum, { count }) => sum + count, 0) };
  });
}

/** `1,234,567`, without the cost of loading Intl. */
function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

import { paint } from '@myshell/lib/color';
import { widthOf } from '@myshell/lib/table';
import { counted, printable } from '@myshell/lib/text';
import type { Result } from './check.js';
import type { Target } from './targets.js';

// One long URL should not push every other line off the screen.
const WIDEST = 48;

/** Gives a function that writes a result as one line. Lines align, though they are printed one by one. */
export function lineWriter(targets: Target[]): (result: Result) => string {
  const widest = targets.reduce((most, { label }) => Math.max(most, widthOf(printable(label))), 0);
  return ({ target, up, ms, cause, detail, status }) => {
    const label = printable(target);
    const gap = ' '.repeat(Math.max(0, Math.min(widest, WIDEST) - widthOf(label)));
    const time = `${ms < 10 ? ms.toFixed(1) : Math.round(ms)} ms`.padStart(8);
    const why = printable([cause, detail].filter(Boolean).join(': '));
    const notes = [up && status && `HTTP ${status}`, up && cause ? paint('yellow', why) : why].filter(
      Boolean,
    );
    return `${up ? paint('green', 'up  ') : paint('red', 'down')}  ${label}${gap}  ${time}  ${notes.join(', ')}`.trimEnd();
  };
}

export function waitingLine(results: Result[]): string {
  const down = results.filter(({ up }) => !up);
  const named = down.slice(0, 3).map(({ target, cause }) => `${printable(target)} (${cause ?? ''})`);
  const more = down.length > 3 ? ` and ${counted(down.length - 3, 'other')}` : '';
  return `Waiting for ${named.join(', ')}${more}`;
}

// The three ways to show looks: as JSON lines, as tables one after another, or live on a terminal.
import { draw, type Window } from './draw.js';
import type { Look, Row } from './track.js';

interface View {
  show(look: Look): void;
  close?(): void;
}

const ENTER = '\x1b[?1049h\x1b[?25l';
const LEAVE = '\x1b[?25h\x1b[?1049l';

export function jsonView(): View {
  const describe = ({ file, touched, event, change, rate, news }: Row, time: number): object => ({
    name: file.name,
    size: file.size,
    age: Math.max(Math.round(time - touched), 0) / 1000,
    change,
    rate,
    event: event ?? null,
    from: event === 'renamed' ? news?.from : undefined,
  });
  return {
    show({ time, rows }) {
      const current = rows.filter((row) => row.event ?? row.news?.event !== 'gone');
      const files = current.map((row) => describe(row, time));
      process.stdout.write(`${JSON.stringify({ time: new Date(time), files })}\n`);
    },
  };
}

export function plainView(): View {
  let gap = '';
  return {
    show(look) {
      const width = process.stdout.isTTY ? { ...windowSize(), rows: Infinity } : undefined;
      process.stdout.write(`${gap}${draw(look, width).join('\n')}\n`);
      gap = '\n';
    },
  };
}

/** Draws on the terminal's second screen, and leaves the last table behind on the first. */
export function liveView(): View {
  const { stdout } = process;
  let latest: Look | undefined;

  function redraw(): void {
    if (latest) stdout.write(`\x1b[H${draw(latest, windowSize()).join('\x1b[K\n')}\x1b[J`);
  }

  function enter(): void {
    stdout.write(ENTER);
    process.once('SIGTSTP', suspend);
  }

  // With its one listener gone, the signal stops the process here until `fg`.
  function suspend(): void {
    stdout.write(LEAVE);
    process.kill(process.pid, 'SIGTSTP');
    enter();
    redraw();
  }

  return {
    show(look) {
      if (!latest) {
        enter();
        stdout.on('resize', redraw);
      }
      latest = look;
      redraw();
    },
    close() {
      if (!latest) return;
      stdout.off('resize', redraw);
      process.off('SIGTSTP', suspend);
      const { columns, rows } = windowSize();
      stdout.write(`${LEAVE}${draw(latest, { columns, rows: Math.max(rows - 2, 1) }).join('\n')}\n`);
    },
  };
}

// A serial line may give its size as 0 by 0.
function windowSize(): Window {
  return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
}

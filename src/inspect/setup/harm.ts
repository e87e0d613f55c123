// Tells the harm that a change does from what a start-up does anyway, or only now and then.
import type { Trial } from '../starts/report.js';
import type { Way } from '../starts/ways.js';

// Even one of two lines, picked at random, is taken for harm less than once in a thousand times.
const ROUNDS = 5;

export interface Harm {
  way: Way;
  /** Follows the name of the way. */
  how: string;
}

/** Starts a shell with the change, or without. */
export type Start = (way: Way, changed: boolean) => Promise<Trial>;

/** Harm is what shows in every run with the change, and in none without. `before` must have worked. */
export async function findHarm(before: Trial, after: Trial, start: Start): Promise<Harm | undefined> {
  const { way } = before;
  let signs = new Map([...signsIn(after)].filter(([sign]) => !signsIn(before).has(sign)));
  // Each hang takes the whole time limit.
  const rounds = after.failed?.kind === 'waits' ? 1 : ROUNDS;
  for (let round = 0; round < rounds && signs.size > 0; round++) {
    const unchanged = signsIn(await start(way, false));
    signs = new Map([...signs].filter(([sign]) => !unchanged.has(sign)));
    if (signs.size === 0) break;
    const changed = signsIn(await start(way, true));
    signs = new Map([...signs].filter(([sign]) => changed.has(sign)));
  }
  const [how] = signs.values();
  return how ? { way, how } : undefined;
}

/** Each sign of trouble, by a key that leaves out numbers, and which of its names a file was read by. */
function signsIn({ way, failed, errors, output }: Trial): Map<string, string> {
  // A greeting in a terminal does no harm. Anywhere else it breaks scp and rsync.
  const lines = way.interactive ? errors : [...errors, ...output];
  const signs = new Map<string, string>(failed ? [['\0failed', failed.how]] : []);
  for (const line of lines)
    signs.set(
      line.replace(/(^|: )[~./][^:]*(?=:)/, '$1').replace(/\d+/g, '0'),
      `prints "${line.slice(0, 300)}"`,
    );
  return signs;
}

// What can be asked of a supervisor: the letters for its control pipe, and how to tell that it is done.
import type { Signal } from '../data/service.js';
import type { StatusFile } from './status.js';

export interface Order {
  letters: string;
  /** Ends the sentence "It has not …". */
  goal: string;
  isDone: (now: StatusFile, before: StatusFile) => boolean;
  /** Whether the new run must also last, and pass its check. */
  mustLast?: boolean;
  runitOnly?: boolean;
}

/** How long sv waits for an order's effect, in milliseconds. */
export const SV_TIMEOUT = 7000;

const isNewRun = (now: StatusFile, before: StatusFile): boolean =>
  now.pid !== before.pid || now.since !== before.since;

export const ORDERS = {
  up: {
    letters: 'u',
    goal: 'come up',
    mustLast: true,
    isDone: ({ state, want }) => state === 'up' && want === 'up',
  },
  down: { letters: 'd', goal: 'gone down', isDone: ({ state, want }) => state === 'down' && want === 'down' },
  once: {
    letters: 'o',
    goal: 'started',
    // A short job may be over before anyone sees it run.
    isDone: (now, before) => now.want === 'down' && (now.state === 'up' || now.since !== before.since),
  },
  restart: {
    // CONT lets a paused service see its TERM.
    letters: 'tcu',
    goal: 'restarted',
    mustLast: true,
    isDone: (now, before) => now.state === 'up' && now.want === 'up' && isNewRun(now, before),
  },
} satisfies Record<string, Order>;

const UNSEEN = { goal: 'had the signal', isDone: () => true };
const FATAL: Omit<Order, 'letters'> = {
  goal: 'ended',
  isDone: (now, before) => now.state !== 'up' || isNewRun(now, before),
};

export const SIGNALS: Record<Signal, Order> = {
  HUP: { letters: 'h', ...UNSEEN },
  INT: { letters: 'i', ...UNSEEN },
  QUIT: { letters: 'q', ...UNSEEN, runitOnly: true },
  KILL: { letters: 'k', ...FATAL },
  USR1: { letters: '1', ...UNSEEN, runitOnly: true },
  USR2: { letters: '2', ...UNSEEN, runitOnly: true },
  ALRM: { letters: 'a', ...UNSEEN },
  TERM: { letters: 't', ...FATAL },
  CONT: { letters: 'c', goal: 'continued', isDone: ({ paused }) => !paused },
  STOP: { letters: 'p', goal: 'paused', isDone: ({ paused, state }) => paused || state !== 'up' },
};

export function isSignal(name: string): name is Signal {
  return Object.hasOwn(SIGNALS, name);
}

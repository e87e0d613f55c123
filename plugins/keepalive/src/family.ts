import { setTimeout as sleep } from 'node:timers/promises';
import { environmentOf, listProcesses, type Process } from './processes.js';

/** How long a process has to end by itself, in milliseconds. */
const GRACE = 5000;
const POLL = 20;
const NOBODY = -1;
const MARK = '_MYSHELL_KEEPALIVE';

/** The command and all that it has started. */
export class Family {
  readonly #tag = `<${process.pid}-${process.hrtime.bigint()}>`;
  /** For the command's environment. It tells our orphans from others. A keepalive above ours keeps its tag. */
  readonly mark = { [MARK]: (process.env[MARK] ?? '') + this.#tag };
  #child = NOBODY;
  #known = new Set<number>();
  #withDaemons = false;

  adopt(child: number): void {
    this.#child = child;
    this.#known.add(child);
  }

  /** Gives the command the time to end by itself. */
  async waitForChild(hurried: AbortSignal): Promise<void> {
    await this.#waitUntil((members) => !members.includes(this.#child), hurried);
  }

  /** Stops what a run has left, but for daemons: those that have moved to a session of their own. */
  async clear(hurried: AbortSignal): Promise<void> {
    const members = await this.#members();
    send(members, 'SIGTERM');
    send(members, 'SIGCONT');
    const isOver = members.length === 0 || (await this.#waitUntil((left) => left.length === 0, hurried));
    // Again and again, since one may fork between the look and the signal.
    if (!isOver) await this.#waitUntil((left) => send(left, 'SIGKILL') === 0);
    // Its number may now go to any process.
    this.#child = NOBODY;
  }

  /** Stops all, the daemons of every run too. */
  async stop(hurried: AbortSignal): Promise<void> {
    this.#withDaemons = true;
    await this.clear(hurried);
  }

  async #waitUntil(isDone: (members: number[]) => boolean, hurried?: AbortSignal): Promise<boolean> {
    for (const end = performance.now() + GRACE; performance.now() < end && !hurried?.aborted;) {
      if (isDone(await this.#members())) return true;
      await sleep(POLL);
    }
    return false;
  }

  async #members(): Promise<number[]> {
    const all = await listProcesses();
    const ourSession = all.find(({ pid }) => pid === process.pid)?.session;
    const belongs = ({ pid, group, session }: Process): boolean =>
      this.#known.has(pid) ||
      group === this.#child ||
      session === this.#child ||
      ((this.#withDaemons || session === ourSession) && environmentOf(pid).includes(this.#tag));
    // Members are remembered, because their parents may end before they do.
    this.#known = withDescendants(all.filter(belongs), all);
    return [...this.#known];
  }
}

function withDescendants(roots: Process[], all: Process[]): Set<number> {
  const children = new Map<number, number[]>(all.map(({ pid }) => [pid, []]));
  for (const { pid, parent } of all) children.get(parent)?.push(pid);
  const found = new Set(roots.map(({ pid }) => pid));
  for (const pid of found) for (const child of children.get(pid) ?? []) found.add(child);
  return found;
}

/** Gives the number that were reached: one may have just ended, or be another user's. */
function send(pids: number[], signal: NodeJS.Signals): number {
  return pids.filter((pid) => {
    try {
      return process.kill(pid, signal);
    } catch {
      return false;
    }
  }).length;
}

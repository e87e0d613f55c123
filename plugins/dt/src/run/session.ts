// One run over many hosts: what its work may use, and the run from start to end.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { interruptible } from '@myshell/lib/interrupt';
import type { SshFlags } from '@myshell/lib/ssh-config';
import type { Host } from '@myshell/lib/hosts/address';
import type { Report } from '../output/report.js';
import { Clush } from './clush.js';
import { fanOut } from './fan-out.js';
import type { Outcome } from './outcome.js';
import type { Input } from './input.js';
import { askPassword } from './password.js';
import { type Engine, type Request, Ssh } from './ssh.js';

export const WIDTH = 32;
const KEEP = 60_000;

/** How a run goes about its hosts, as the flags say. */
export interface Manner extends SshFlags {
  concurrency?: number | undefined;
  batch?: number | undefined;
  timeout?: number | undefined;
  keep?: number | undefined;
  engine?: string | undefined;
  /** The folder for each host's output. */
  out?: string | undefined;
}

export interface Session {
  engine: Engine;
  /** This machine's own ssh, whatever the engine. */
  ssh: Ssh;
  /** Asks at the first call. Every call gives that answer, or undefined if there was none. */
  password: (prompt: string) => Promise<string | undefined>;
  /** For the user's command on a host: the input of -I, and where --live and --out want its output. */
  stdio: (host: Host) => Pick<Request, 'input' | 'sink'>;
}

export interface Work {
  run: (host: Host, session: Session) => Promise<Outcome>;
  /** Runs for each host after all have ended. Its outcome is not reported. */
  tidy?: (host: Host, session: Session) => Promise<Outcome>;
}

/** A script of the plugin's data folder, without its comments. */
export function readScript(root: string, name: string): string {
  return readFileSync(join(root, 'data', name), 'utf8').replace(/^ *#.*\n/gm, '');
}

/** Runs work on the hosts, and sets the exit status. Gives the hosts on which it did not end well. */
export async function runSession(
  hosts: Host[],
  work: Work,
  {
    manner,
    root,
    report,
    input,
  }: { manner: Manner; root: string; report: Report; input?: Input | undefined },
): Promise<Host[]> {
  const { concurrency: width = WIDTH, batch, timeout, keep = KEEP } = manner;
  const left = await interruptible(async (signal) => {
    const launch = { signal, timeout };
    const ssh = new Ssh(manner, launch, keep);
    const clush =
      manner.engine === 'clush'
        ? new Clush({ flags: manner, launch, fanout: width, frame: readScript(root, 'clush-frame.sh') })
        : undefined;
    let answer: Promise<string | undefined> | undefined;
    const session: Session = {
      ssh,
      engine: clush ?? ssh,
      password: (prompt) => (answer ??= report.screen.paused(() => askPassword(prompt, signal))),
      stdio: (host) => ({ input, sink: report.sinkFor(host) }),
    };
    try {
      // clush keeps to the width itself.
      const pace = { width: clush ? Infinity : width, batch, signal };
      const unwell = await fanOut(hosts, (host) => work.run(host, session), pace, report);
      const { tidy } = work;
      if (tidy) await fanOut(hosts, (host) => tidy(host, session), { width, signal });
      if (unwell.length > 0) process.exitCode = 1;
      return unwell;
    } finally {
      await Promise.all([ssh.close(), clush?.close()]);
    }
  });
  return left ?? hosts;
}

// Hands commands to ClusterShell, which takes them down its tree of gateways.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '@myshell/lib/errors';
import { requireProgram } from '@myshell/lib/programs';
import { quoteAll } from '@myshell/lib/quote';
import { posixCommand } from '@myshell/lib/ssh';
import { type SshFlags, sshOptions } from '@myshell/lib/ssh-config';
import pLimit from 'p-limit';
import { destinationOf, type Host } from '@myshell/lib/hosts/address';
import { foldRanges } from '@myshell/lib/hosts/ranges';
import { Capture } from './capture.js';
import { ClushReader, type Waiter } from './clush-reader.js';
import type { Input } from './input.js';
import { failed, type Outcome, OUTPUT_LIMIT } from './outcome.js';
import { type Launch, supervise } from './process.js';
import { type Engine, type Request, routeOptions, UNATTENDED } from './ssh.js';

/** One call of clush: a command for hosts that are reached with the same options. */
interface Job {
  command: string;
  input: Input | undefined;
  /** Whether the output goes to a sink, and so may have any size. */
  isStreamed: boolean;
  options: string[];
  waiting: Map<string, Waiter>;
}

interface Setup {
  flags: SshFlags;
  launch: Launch;
  fanout: number;
  /** The text of clush-frame.sh. */
  frame: string;
}

export class Clush implements Engine {
  readonly #program = requireProgram('clush', 'clustershell');
  readonly #gathering = new Map<string, Job>();
  readonly #running = new Set<Promise<void>>();
  readonly #limit = pLimit(8);

  constructor(private readonly setup: Setup) {}

  /** Hosts that ask for the same thing before a clush is free to start go into one. */
  async run(
    host: Host,
    command: string,
    { input, options: more = [], ...destination }: Request = {},
  ): Promise<Outcome> {
    const options = [
      ...more,
      ...sshOptions({ 'ssh-option': this.setup.flags['ssh-option'] }),
      ...routeOptions(host),
    ];
    const name = destinationOf(host);
    let key = [command, ...options].join('\0');
    // Two hosts of an inventory may be one machine, which a clush visits only once.
    while (this.#gathering.get(key)?.waiting.has(name)) key += '\0';
    const isStreamed = destination.sink !== undefined;
    const job =
      this.#gathering.get(key) ??
      this.#gather(key, { command, input, isStreamed, options, waiting: new Map() });
    const capture = new Capture(destination);
    return new Promise((end) => job.waiting.set(name, { capture, end }));
  }

  /** Waits until every clush has ended. */
  async close(): Promise<void> {
    await Promise.all(this.#running);
  }

  #gather(key: string, job: Job): Job {
    this.#gathering.set(key, job);
    const start = async (): Promise<void> => {
      await nextTurn();
      this.#gathering.delete(key);
      await this.#start(job).catch((error: unknown) =>
        job.waiting.forEach(({ end }) => end(failed(messageOf(error)))),
      );
    };
    this.#running.add(this.#limit(start));
    return job;
  }

  async #start({ command, input, isStreamed, options, waiting }: Job): Promise<void> {
    const { flags, launch, fanout, frame } = this.setup;
    const dir = mkdtempSync(join(tmpdir(), 'dt-clush-'));
    try {
      writeFileSync(join(dir, 'hosts'), foldRanges([...waiting.keys()]).join('\n'));
      const mark = randomUUID().slice(0, 8);
      const settings = { ssh_path: sshWrapper(options, flags), verbosity: 1, color: 'never', maxrc: 'no' };
      const args = [
        ...Object.entries(settings).flatMap(([key, value]) => [
          '-O',
          `${key}=${value}`.replaceAll('%', '%%'),
        ]),
        ...['--hostfile', join(dir, 'hosts'), '--fanout', String(fanout)],
        ...['--command_timeout', String((launch.timeout ?? 0) / 1000), ...(input ? [] : ['--nostdin'])],
        posixCommand(frame, [mark, isStreamed ? '' : String(OUTPUT_LIMIT), command]),
      ];
      const env = {
        PYTHONUNBUFFERED: '1',
        SSH_ASKPASS_REQUIRE: 'never',
        DT_SSH_CONFIG: flags['ssh-config'] ?? '',
      };
      const reader = new ClushReader(mark, waiting);
      const { error } = await supervise(
        this.#program,
        args,
        { signal: launch.signal, input, env },
        (streams) => {
          createInterface(streams.stdout).on('line', (line) => reader.readOutput(line));
          createInterface(streams.stderr).on('line', (line) => reader.readError(line));
        },
      );
      reader.finish(error, launch.timeout);
    } finally {
      rmSync(dir, { recursive: true, force: true });
    }
  }
}

/**
 * What clush and its gateways run in place of ssh. They would use a host's user and port for the gateways
 * too, and look for the file of -F on each gateway; only this machine has the variable that names it.
 */
function sshWrapper(hostOptions: string[], flags: SshFlags): string {
  const common = sshOptions({ 'ssh-option': flags['ssh-option'] });
  const ssh = 'exec ssh ${DT_SSH_CONFIG:+-F "$DT_SSH_CONFIG"}';
  const script = [
    'for command do :; done',
    `case $command in *" -m ClusterShell.Gateway -Bu") ${ssh} ${quoteAll(common)} "$@";; esac`,
    `${ssh} ${quoteAll([...hostOptions, ...UNATTENDED])} "$@"`,
  ];
  return quoteAll(['sh', '-c', script.join('; '), 'ssh']);
}

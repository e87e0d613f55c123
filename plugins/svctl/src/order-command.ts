import { trueArguments } from '@myshell/lib/arguments';
import { durationFlag } from '@myshell/lib/duration';
import { Args, Command, Flags } from '@myshell/sdk';
import type { Signal, Status, WaitOptions } from '../data/service.js';
import { SV_TIMEOUT } from './orders.js';
import { forEachService, statusTable } from './report.js';
import { DEFAULT_TIMEOUT, type Service } from './service.js';

type Act = (service: Service, options: WaitOptions) => Promise<Status>;

/** What the commands that give an order share. */
export abstract class OrderCommand extends Command {
  static override enableJsonFlag = true;
  static override args = {
    service: Args.string({ description: 'A name or a path', required: true, multiple: true }),
  };
  static override flags = {
    wait: Flags.boolean({ char: 'w', summary: 'Wait for the new state, and show it' }),
    timeout: durationFlag({
      summary: `Wait at most this long; implies --wait (default: ${DEFAULT_TIMEOUT / 1000}s)`,
    }),
  };

  /** How long it waits when no flag says so. Undefined for a command that then does not wait. */
  protected readonly patience?: number;

  // oclif's parser sees only those statics that a class has itself.
  private input(): Pick<typeof OrderCommand, 'args' | 'flags' | 'enableJsonFlag'> {
    const { args, flags, enableJsonFlag } = this.ctor as unknown as typeof OrderCommand;
    return { args, flags, enableJsonFlag };
  }

  protected async order(act: Act): Promise<Status[]> {
    const { args, flags } = await this.parse(this.input(), trueArguments(this.argv));
    const timeout = flags.timeout ?? this.patience;
    const wait = flags.wait || timeout !== undefined;
    const statuses = await forEachService(args.service, (service) => act(service, { wait, timeout }));
    if (wait && statuses.length > 0) this.log(statusTable(statuses));
    return statuses;
  }
}

/** A command that waits and reports unasked, as those of sv for init scripts do. */
export abstract class WaitingCommand extends OrderCommand {
  static override flags = {
    wait: Flags.boolean({ char: 'w', hidden: true }),
    timeout: durationFlag({ summary: `Wait at most this long (default: $SVWAIT, or ${SV_TIMEOUT / 1000}s)` }),
  };

  protected override readonly patience = Number(process.env.SVWAIT) * 1000 || SV_TIMEOUT;
}

/** A command that is named for its signal, as in `sv`. */
export function signalCommand(
  name: string,
  signal: Signal,
  summary = `Send ${signal} to services`,
): typeof OrderCommand {
  return class extends OrderCommand {
    static override summary = summary;
    static override examples = [`svctl ${name} web`];

    run(): Promise<Status[]> {
      return this.order((service, options) => service.signal(signal, options));
    }
  };
}

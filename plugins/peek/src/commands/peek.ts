import { Args, Command, Flags, UsageError } from '@myshell/sdk';
import { messageOf, trueArguments } from '@myshell/sdk/files';
import { durationFlag } from '@myshell/sdk/flags';
import { interruptible } from '@myshell/sdk/programs';
import { counted, printable } from '@myshell/sdk/terminal';
import { type File, scan } from '../scan.js';
import { firstLook } from '../track.js';
import { jsonView, liveView, plainView } from '../views.js';
import { watch } from '../watch.js';

const SHORTEST_INTERVAL = 10;

export default class Peek extends Command {
  static override summary = 'Show which files are growing, and how long the rest have been idle';
  static override args = { dir: Args.string({ description: 'The folder to watch', default: '.' }) };
  static override flags = {
    recursive: Flags.boolean({ char: 'r', summary: 'Look into the folders below too' }),
    interval: durationFlag({ summary: 'The time from one look to the next', default: 1000 }),
    once: Flags.boolean({ summary: 'Look once, and list every file' }),
    'until-idle': durationFlag({ summary: 'Exit 0 once nothing has changed for this long' }),
    json: Flags.boolean({ summary: 'Print each look as one line of JSON' }),
  };
  static override examples = [
    'peek ~/Downloads',
    'peek -r /var/log --once',
    'peek incoming --until-idle 30s && make import',
  ];

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Peek, trueArguments(this.argv));
    const { interval, 'until-idle': untilIdle } = flags;
    if (flags.once && untilIdle !== undefined) throw new UsageError('Give --once or --until-idle, not both.');
    if (interval < SHORTEST_INTERVAL) {
      throw new UsageError(
        `Expected an --interval of at least ${SHORTEST_INTERVAL}ms, but got ${interval}ms.`,
      );
    }
    const isLive = process.stdout.isTTY && process.env.TERM !== 'dumb' && !flags.once;
    const view = flags.json ? jsonView() : isLive ? liveView() : plainView();
    let errors: unknown[] = [];
    const read = (): File[] => {
      const found = scan(args.dir, flags.recursive);
      errors = found.errors;
      return found.files;
    };

    if (flags.once) view.show(firstLook(read(), Date.now()));
    else {
      await interruptible(async (signal) => {
        try {
          for await (const look of watch(read, { interval, untilIdle, signal })) view.show(look);
        } finally {
          view.close?.();
        }
      });
    }
    if (errors.length === 0) return;
    const cause = printable(messageOf(errors[0]));
    process.stderr.write(`peek: ${counted(errors.length, 'name')} could not be read. ${cause}\n`);
    if (flags.once) process.exitCode = 1;
  }
}

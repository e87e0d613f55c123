import { trueArguments } from '@myshell/lib/arguments';
import { durationFlag } from '@myshell/lib/duration';
import { Command, Flags, UsageError } from '@myshell/sdk';
import { keepAlive } from '../loop.js';

export default class Keepalive extends Command {
  static override summary = 'Run a command again whenever it ends';
  static override description =
    'The wait doubles after each quick death, up to 30s, and starts over after a run of 10s. Stopping keepalive stops the command and its children.';
  static override usage = 'keepalive [FLAGS] COMMAND [ARG...]';
  static override passThrough = true;
  static override flags = {
    delay: durationFlag({ summary: 'Wait this long before the first restart', default: 1000 }),
    'max-restarts': Flags.integer({ summary: 'Give up after this many restarts', helpValue: 'N', min: 0 }),
    'on-failure': Flags.boolean({ summary: 'Restart only after a failure, and end once it succeeds' }),
    log: Flags.string({
      summary: "Append the command's output, and each start and end, to a file",
      helpValue: 'FILE',
    }),
  };
  static override examples = [
    'keepalive ssh -N -L 5432:localhost:5432 db',
    'keepalive --on-failure --max-restarts 5 rsync -a --partial big/ backup:big/',
    'keepalive --log worker.log ./worker --queue mail',
  ];

  protected override init(): Promise<void> {
    this.argv = trueArguments(this.argv);
    return super.init();
  }

  async run(): Promise<void> {
    const { flags } = await this.parse(Keepalive);
    const [program, ...args] = this.operands;
    if (!program) throw new UsageError('Expected a command to run.\nSee "keepalive --help".');
    const { delay, 'max-restarts': maxRestarts, 'on-failure': onFailure, log } = flags;
    process.exitCode = await keepAlive({ program, args, log }, { delay, maxRestarts, onFailure });
  }
}

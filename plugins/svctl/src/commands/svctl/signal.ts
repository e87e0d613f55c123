import { Args, UsageError } from '@myshell/sdk';
import type { Status } from '../../../data/service.js';
import { OrderCommand } from '../../order-command.js';
import { isSignal, SIGNALS } from '../../orders.js';

const NAMES = Object.keys(SIGNALS);

export default class SendSignal extends OrderCommand {
  static override summary = 'Send a signal to services';
  static override args = {
    signal: Args.string({ description: NAMES.join(', '), required: true }),
    ...OrderCommand.args,
  };
  static override suggestions = [NAMES];
  static override examples = ['svctl signal HUP web', 'svctl signal usr1 web worker'];

  async run(): Promise<Status[]> {
    const { args } = await this.parse(SendSignal);
    const signal = args.signal.toUpperCase().replace(/^SIG/, '');
    if (!isSignal(signal))
      throw new UsageError(`Expected one of ${NAMES.join(', ')}, but got "${args.signal}".`);
    return this.order((service, options) => service.signal(signal, options));
  }
}

import type { Status } from '../../../data/service.js';
import { WaitingCommand } from '../../order-command.js';

export default class Stop extends WaitingCommand {
  static override summary = 'Stop services, wait until they are down, and show them';
  static override examples = ['svctl stop web'];

  run(): Promise<Status[]> {
    return this.order((service, options) => service.down(options));
  }
}

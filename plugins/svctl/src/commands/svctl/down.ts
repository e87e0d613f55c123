import type { Status } from '../../../data/service.js';
import { OrderCommand } from '../../order-command.js';

export default class Down extends OrderCommand {
  static override summary = 'Stop services, and leave them down';
  static override examples = ['svctl down web', 'svctl down --timeout 2m database'];

  run(): Promise<Status[]> {
    return this.order((service, options) => service.down(options));
  }
}

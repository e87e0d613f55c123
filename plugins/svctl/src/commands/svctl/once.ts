import type { Status } from '../../../data/service.js';
import { OrderCommand } from '../../order-command.js';

export default class Once extends OrderCommand {
  static override summary = 'Start services, but do not restart them when they end';
  static override examples = ['svctl once backup'];

  run(): Promise<Status[]> {
    return this.order((service, options) => service.once(options));
  }
}

import type { Status } from '../../../data/service.js';
import { OrderCommand } from '../../order-command.js';

export default class Restart extends OrderCommand {
  static override summary = 'Stop services and start them again';
  static override examples = ['svctl restart --wait web web/log'];

  run(): Promise<Status[]> {
    return this.order((service, options) => service.restart(options));
  }
}

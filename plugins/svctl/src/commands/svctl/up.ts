import type { Status } from '../../../data/service.js';
import { OrderCommand } from '../../order-command.js';

export default class Up extends OrderCommand {
  static override summary = 'Start services, and keep them running';
  static override examples = ['svctl up web', 'svctl up --wait web ./worker'];

  run(): Promise<Status[]> {
    return this.order((service, options) => service.up(options));
  }
}

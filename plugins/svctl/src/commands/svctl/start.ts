import type { Status } from '../../../data/service.js';
import { WaitingCommand } from '../../order-command.js';

export default class Start extends WaitingCommand {
  static override summary = 'Start services, wait until they are up, and show them';
  static override examples = ['svctl start web'];

  run(): Promise<Status[]> {
    return this.order((service, options) => service.up(options));
  }
}

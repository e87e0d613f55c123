import type { Status } from '../../../data/service.js';
import { WaitingCommand } from '../../order-command.js';

export default class Reload extends WaitingCommand {
  static override summary = 'Send HUP to services, and show them';
  static override examples = ['svctl reload web'];

  run(): Promise<Status[]> {
    return this.order((service, options) => service.signal('HUP', options));
  }
}

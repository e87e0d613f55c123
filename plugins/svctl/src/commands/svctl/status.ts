import { trueArguments } from '@myshell/lib/arguments';
import { Args, Command } from '@myshell/sdk';
import type { Status } from '../../../data/service.js';
import { describe, serviceFolders, serviceNames } from '../../folders.js';
import { forEachService, statusTable, warn } from '../../report.js';

export default class ShowStatus extends Command {
  static override summary = 'Show the state of services';
  static override enableJsonFlag = true;
  static override args = {
    service: Args.string({ description: 'A name or a path. By default, every service', multiple: true }),
  };
  static override examples = ['svctl status', 'svctl status web ./worker --json'];

  async run(): Promise<Status[]> {
    const { args } = await this.parse(ShowStatus, trueArguments(this.argv));
    const names = args.service ?? serviceNames(serviceFolders());
    if (names.length === 0)
      warn(`There are no services in ${describe(serviceFolders())}. Give a path, or set SVDIR.`);
    const statuses = await forEachService(names, (service) => service.status());
    if (statuses.length > 0) this.log(statusTable(statuses));
    return statuses;
  }
}

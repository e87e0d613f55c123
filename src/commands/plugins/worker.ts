import { Args } from '@oclif/core';
import { type Job, JOBS, work } from '../../plugins/install/worker.js';
import { Command } from '../../sdk/command.js';

/** Private to `plugins install`. It is a command so that the plugin it loads finds the core's oclif. */
export default class PluginsWorker extends Command {
  static override hidden = true;
  static override args = { job: Args.string({ required: true, options: [...JOBS] }) };

  async run(): Promise<void> {
    const { args } = await this.parse(PluginsWorker);
    await work(args.job as Job, this.config);
  }
}

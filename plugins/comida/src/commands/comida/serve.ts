import { interruptible } from '@myshell/lib/interrupt';
import { serve } from '@myshell/lib/serve';
import { Command, Flags } from '@myshell/sdk';
import { statusApp } from '../../page/app.js';
import { Scheduler } from '../../scheduler.js';
import { loadSettings } from '../../settings.js';
import { tell, warn } from '../../tell.js';

export default class Serve extends Command {
  static override summary = 'Run the schedules, and a live status page';
  static override flags = {
    port: Flags.integer({
      summary: 'Listen on this port; 0 picks a free one',
      helpValue: 'N',
      default: 8873,
      min: 0,
      max: 65535,
    }),
    bind: Flags.string({ summary: 'Listen on this address', helpValue: 'ADDRESS', default: '127.0.0.1' }),
  };
  static override examples = ['comida serve', 'comida serve --bind 0.0.0.0 --port 8080'];

  async run(): Promise<void> {
    const { flags } = await this.parse(Serve);
    const scheduler = new Scheduler(this.host, await loadSettings(this.host), {
      outcome: (outcome) => tell(outcome, (line) => this.log(line)),
      problem: warn,
    });
    await interruptible(async (signal) => {
      const server = await serve(statusApp(scheduler), flags);
      this.log(`The status page is at ${server.url}`);
      await scheduler.run(signal).finally(server.close);
    });
  }
}

import { once } from 'node:events';
import { packagePath } from '@myshell/lib/package-path';
import { trueArguments } from '@myshell/lib/arguments';
import { interruptible } from '@myshell/lib/interrupt';
import { Args, Command, Flags, UsageError } from '@myshell/sdk';
import { Service } from '../../service.js';
import { createApp } from '../../web/app.js';
import { chooseToken } from '../../web/guard.js';
import { listen } from '../../web/listen.js';
import { loadPage } from '../../web/page.js';
import { PendingOrders } from '../../web/pending.js';

export default class Serve extends Command {
  static override summary = 'Serve a live page with buttons, and an HTTP API, on loopback';
  static override description =
    'Every request needs the token in the printed address. It is new at each start, unless SVCTL_TOKEN gives one.';
  static override enableJsonFlag = true;
  static override args = {
    service: Args.string({ description: 'A name or a path. By default, every service', multiple: true }),
  };
  static override flags = {
    port: Flags.integer({
      summary: 'Listen on this port, not on any free one',
      helpValue: 'PORT',
      min: 0,
      max: 65535,
    }),
  };
  static override examples = ['svctl serve', 'svctl serve --port 8080 web worker'];

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Serve, trueArguments(this.argv));
    const named = args.service && distinct(args.service.map((name) => new Service(name)));
    const token = chooseToken();
    const page = loadPage(packagePath(this.ctor, 'data'));
    const pending = new PendingOrders();
    const app = createApp({ token, page, pending, services: () => named ?? Service.list() });

    await interruptible(async (signal) => {
      const stopped = once(signal, 'abort');
      const server = await listen(app, flags.port ?? 0);
      const url = `${server.origin}/?token=${token}`;
      process.stdout.write(`${this.jsonEnabled() ? JSON.stringify({ url, token }) : url}\n`);
      await stopped;
      pending.close();
      server.close();
    });
  }
}

// The API knows a service by its name alone.
function distinct(services: Service[]): Service[] {
  const twin = services.find(({ name }, index) => services.findIndex((other) => other.name === name) < index);
  if (twin) throw new UsageError(`Two services are named "${twin.name}". Serve them apart.`);
  return services;
}

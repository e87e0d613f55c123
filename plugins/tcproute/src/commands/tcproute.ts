import { interruptible } from '@myshell/lib/interrupt';
import { type Endpoint, parseEndpoint } from '@myshell/lib/net/endpoint';
import { spanFlag } from '@myshell/lib/net/repeat';
import { Args, Command, Flags, UsageError } from '@myshell/sdk';
import type { Hop } from '../hops.js';
import { hopNamer } from '../names.js';
import { trace } from '../trace.js';
import { judge, type Verdict } from '../verdict.js';
import { hopLine, verdictLine } from '../view.js';

interface Report extends Verdict {
  host: string;
  address: string | null;
  port: number;
  program: string;
  hops: Hop[];
}

export default class Tcproute extends Command {
  static override summary = 'Trace the path to a TCP port, and say whether it is open';
  static override description = 'Exits 1 if the port is closed or filtered.';
  static override enableJsonFlag = true;
  static override args = {
    host: Args.string({ description: 'A name or an address', required: true }),
    port: Args.string({ description: 'The port (80)' }),
  };
  static override flags = {
    // oclif's types allow only letters here, but its parser takes digits too.
    ipv4: Flags.boolean({ char: '4' as never, summary: 'Use IPv4', exclusive: ['ipv6'] }),
    ipv6: Flags.boolean({ char: '6' as never, summary: 'Use IPv6' }),
    numeric: Flags.boolean({ char: 'n', summary: 'Do not look up the names of routers' }),
    'max-hops': Flags.integer({
      char: 'm',
      summary: 'How far to go',
      helpValue: 'N',
      default: 30,
      min: 1,
      max: 255,
    }),
    timeout: spanFlag('How long each probe has to be answered', 2000),
  };
  static override examples = ['tcproute example.org', 'tcproute db.example.org 5432 -n'];

  async run(): Promise<Report | undefined> {
    const { args, flags } = await this.parse(Tcproute);
    const { host, port } = destinationOf(args.host, args.port);
    const family = flags.ipv4 ? 4 : flags.ipv6 ? 6 : undefined;
    const addNames = flags.numeric ? undefined : hopNamer();

    return interruptible(async (signal) => {
      const request = { host, port, family, maxHops: flags['max-hops'], timeout: flags.timeout } as const;
      const traced = await trace(request, signal, async (hop) => {
        await addNames?.(hop);
        this.log(hopLine(hop));
      });
      const { address, program, hops } = traced;
      const verdict = judge(traced);
      this.log(verdictLine(address && address !== host ? `${host} (${address})` : host, port, verdict));
      if (verdict.state !== 'open') process.exitCode = 1;
      return { host, address, port, ...verdict, program, hops };
    });
  }
}

function destinationOf(word: string, digits: string | undefined): Required<Endpoint> {
  const endpoint = parseEndpoint(word);
  if (!endpoint) throw new UsageError(`Expected a host name or an address, but got "${word}".`);
  if (digits === undefined) return { port: 80, ...endpoint };
  if (endpoint.port) throw new UsageError(`Expected one port, but got ${endpoint.port} and ${digits}.`);
  const port = parseEndpoint(`host:${digits}`)?.port;
  if (!port) throw new UsageError(`Expected a port from 1 to 65535, but got "${digits}".`);
  return { host: endpoint.host, port };
}

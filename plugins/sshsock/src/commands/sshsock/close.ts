import { dryRunFlag } from '@myshell/lib/flags';
import { Args, Command, Failure } from '@myshell/sdk';
import { endingsOf } from '../../describe.js';
import { endAll } from '../../end.js';
import { type Connection, GLANCE, probe } from '../../probe.js';
import { findSockets, type Socket, socketFor } from '../../sockets.js';

export default class Close extends Command {
  static override summary = 'End shared connections, with the sessions on them';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = { host: Args.string({ description: 'Hosts or sockets; without any, all' }) };
  static override flags = { 'dry-run': dryRunFlag };
  static override examples = ['sshsock close web1 ann@db1', 'sshsock close'];

  async run(): Promise<Connection[]> {
    const { argv, flags } = await this.parse(Close);
    const all = await findSockets();
    const named = await Promise.all((argv as string[]).map((name) => socketsNamed(name, all)));
    const connections = await probe(argv.length > 0 ? [...new Set(named.flat())] : all, GLANCE);
    const ended = flags['dry-run'] ? connections : await endAll(connections);
    if (ended.length > 0) this.log(endingsOf(ended, flags['dry-run']));
    else if (connections.length === 0) this.logToStderr('There is no shared connection.');
    return ended;
  }
}

async function socketsNamed(name: string, all: Socket[]): Promise<Socket[]> {
  const path = await socketFor(name);
  const found = all.filter(({ host, socket }) => host === name || socket === name || socket === path);
  if (found.length === 0) throw new Failure(`There is no shared connection to ${name}. See "sshsock list".`);
  return found;
}

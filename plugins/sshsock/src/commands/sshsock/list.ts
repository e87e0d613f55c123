import { Command } from '@myshell/sdk';
import { tableOf } from '../../describe.js';
import { type Connection, GLANCE, probe } from '../../probe.js';
import { findSockets } from '../../sockets.js';

export default class List extends Command {
  static override summary = 'Show each shared connection as alive, frozen or stale';
  static override enableJsonFlag = true;
  static override examples = ['sshsock list', 'sshsock list --json'];

  async run(): Promise<Connection[]> {
    await this.parse(List);
    const connections = await probe(await findSockets(), GLANCE);
    if (connections.length > 0) this.log(tableOf(connections));
    else this.logToStderr('There is no shared connection.');
    return connections;
  }
}

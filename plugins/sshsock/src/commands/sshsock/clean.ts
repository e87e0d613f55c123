import { dryRunFlag } from '@myshell/lib/flags';
import { Command } from '@myshell/sdk';
import { endingsOf } from '../../describe.js';
import { endAll } from '../../end.js';
import { type Connection, probe } from '../../probe.js';
import { findSockets } from '../../sockets.js';

// Longer than for a list, so that a slow connection is not ended as a frozen one.
const PATIENCE = 4000;

export default class Clean extends Command {
  static override summary = 'End the frozen connections, and remove the stale sockets';
  static override enableJsonFlag = true;
  static override flags = { 'dry-run': dryRunFlag };
  static override examples = ['sshsock clean', 'sshsock clean --dry-run'];

  async run(): Promise<Connection[]> {
    const { flags } = await this.parse(Clean);
    const dead = (await probe(await findSockets(), PATIENCE)).filter(({ state }) => state !== 'alive');
    const ended = flags['dry-run'] ? dead : await endAll(dead);
    if (ended.length > 0) this.log(endingsOf(ended, flags['dry-run']));
    else if (dead.length === 0) this.logToStderr('Nothing is frozen or stale.');
    return ended;
  }
}

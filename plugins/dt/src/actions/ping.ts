import { requireProgram } from '@myshell/lib/programs';
import { posixCommand, SSH_FAILED } from '@myshell/lib/ssh';
import { sshSettings } from '@myshell/lib/ssh-config';
import { type Host, parseAddress } from '@myshell/lib/hosts/address';
import { failed, type Outcome, succeeded } from '../run/outcome.js';
import { readScript } from '../run/session.js';
import type { Action } from './action.js';

export const ping: Action = {
  usage: '[PING-OPTION...]',
  summary: 'Give the round trip; a host behind a proxy is pinged from there',
  plan(args, { root }) {
    requireProgram('ping', 'iputils-ping');
    const script = readScript(root, 'ping.sh');
    return {
      async run(host, { ssh }) {
        // The name may be an alias of the ssh config.
        const settings = await sshSettings(ssh.remote(host));
        const words = [settings.get('hostname') ?? host.name, ...args];
        const proxy = lastHop(settings.get('proxyjump'));
        const pinged = proxy
          ? ssh.run(proxy, posixCommand(script, words))
          : ssh.execute('sh', ['-c', script, 'sh', ...words]);
        return roundTrip(await pinged);
      },
    };
  },
};

function lastHop(jumps: string | undefined): Host | undefined {
  const hops = jumps?.replace(/\[([^:\]]*)\]/g, '$1').split(',') ?? [];
  const last = hops.pop();
  return last ? parseAddress(hops.length > 0 ? `${last}|${hops.join(',')}` : last)[0] : undefined;
}

function roundTrip(outcome: Outcome): Outcome {
  const average = /min\/avg\/\S+ = [\d.]+\/([\d.]+)/.exec(outcome.stdout.toString())?.[1];
  if (outcome.status === 0) return average ? succeeded(`${average} ms`) : outcome;
  if (outcome.status === null || outcome.status === SSH_FAILED) return outcome;
  return failed(outcome.stderr.toString().trim() || 'no reply');
}

// Adds keys to each host's authorized_keys, or removes them. data/authorize.sh does it there.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { posixCommand, SSH_FAILED } from '@myshell/lib/ssh';
import { counted } from '@myshell/lib/text';
import type { Host } from '@myshell/lib/hosts/address';
import { UNSHARED } from '../run/connections.js';
import { failed, NOTHING, type Outcome, succeeded } from '../run/outcome.js';
import { readScript, type Session, type Work } from '../run/session.js';
import type { PublicKey } from './public-keys.js';

export interface Authorization {
  action: 'add' | 'remove';
  keys: PublicKey[];
  hosts: Host[];
  /** The plugin's folder. */
  root: string;
}

export function authorize({ action, keys, hosts, root }: Authorization): Work {
  const script = readScript(root, 'authorize.sh');
  const lines = [
    ...new Map(keys.map((key) => [key.blob, `${key.type} ${key.blob} ${key.comment}`.trim()])).values(),
  ];
  const run = hosts.length > 1 ? randomUUID() : '';
  const noted = new Set<Host>();
  const call = (host: Host, session: Session, verb: string): Promise<Outcome> =>
    withPassword(host, posixCommand(script, [verb, run, host.address, ...lines]), session, root);

  return {
    async run(host, session) {
      const outcome = await call(host, session, action);
      const [, count, sharer] = /^changed (\d+) ?(.*)$/m.exec(outcome.stdout.toString()) ?? [];
      if (run && !sharer && outcome.status !== null && outcome.status !== SSH_FAILED) noted.add(host);
      if (outcome.status !== 0) return { ...outcome, stdout: NOTHING };
      if (count === undefined) return failed('the host gives this login no shell');
      const change = describe(action, Number(count));
      return succeeded(sharer ? `${change}; shares authorized_keys with ${sharer}` : change);
    },
    tidy: (host, session) => (noted.has(host) ? call(host, session, 'tidy') : Promise.resolve(succeeded(''))),
  };
}

function describe(action: Authorization['action'], count: number): string {
  if (count === 0) return action === 'add' ? 'already there' : 'not there';
  return `${action === 'add' ? 'added' : 'removed'} ${counted(count, 'key')}`;
}

/** A host that has none of the user's keys yet lets in only by password. */
async function withPassword(host: Host, command: string, session: Session, root: string): Promise<Outcome> {
  const outcome = await session.ssh.run(host, command);
  const wanted = /Permission denied \(.*(?:password|keyboard-interactive)/.test(outcome.stderr.toString());
  const password = outcome.status === SSH_FAILED && wanted && (await session.password('Password for ssh: '));
  if (!password) return outcome;
  return session.ssh.run(host, command, {
    options: ['-o', 'BatchMode=no', '-o', 'NumberOfPasswordPrompts=1', ...UNSHARED],
    env: { SSH_ASKPASS: join(root, 'data/askpass.sh'), SSH_ASKPASS_REQUIRE: 'force', DT_PASSWORD: password },
  });
}

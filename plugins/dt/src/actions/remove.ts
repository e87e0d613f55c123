import { tildify } from '@myshell/lib/home';
import { UsageError } from '@myshell/sdk';
import { type Action, type Context, expectNone } from './action.js';

/** Refuses hosts that the host file does not hold. */
export function expectListed({ hosts, inventory }: Context): void {
  const listed = new Set(inventory.guessed ? [] : inventory.hosts);
  const stranger = hosts.find((host) => !listed.has(host));
  if (stranger) throw new UsageError(`${stranger.address} is not in ${tildify(inventory.file)}.`);
}

export const remove: Action = {
  usage: '',
  summary: 'Take hosts out of the host file',
  plan(args, context) {
    expectNone(args);
    expectListed(context);
    return { edit: { hosts: context.hosts, retag: () => undefined }, answer: () => 'removed' };
  },
};

import { tildify } from '@myshell/lib/home';
import type { Host } from '@myshell/lib/hosts/address';
import { checkTag } from '@myshell/lib/hosts/host-file';
import type { Inventory } from '@myshell/lib/hosts/inventory';
import { quote } from '@myshell/lib/quote';
import { counted } from '@myshell/lib/text';
import { listOf } from '../hosts/choose.js';
import type { Action } from './action.js';

export const add: Action = {
  usage: '[TAG...]',
  summary: 'Put hosts into the host file; the pattern is their address',
  creates: true,
  plan(args, { hosts, inventory }) {
    const wanted = args.map(checkTag);
    const listed = new Set(inventory.guessed ? [] : inventory.hosts);
    return {
      ...(inventory.guessed && { note: leftBehind(inventory, hosts) }),
      edit: { hosts, append: true, retag: (tags) => [...new Set([...tags, ...wanted])] },
      answer(host) {
        if (!listed.has(host)) return 'added';
        return wanted.every((tag) => host.tags.includes(tag)) ? 'already there' : 'tagged';
      },
    };
  },
};

/** The first `add` makes the host file, which from then on takes the place of what ssh knows. */
function leftBehind({ file, hosts: known }: Inventory, added: Host[]): string | undefined {
  const addresses = new Set(added.map(({ address }) => address));
  const others = known.filter(({ address }) => !addresses.has(address));
  if (others.length === 0) return undefined;
  return (
    `dt now reads ${tildify(file)}, and no longer the ssh config and known_hosts. ` +
    `To keep their ${counted(others.length, 'other host')}:\n  dt ${quote(listOf(others, ','))} add`
  );
}

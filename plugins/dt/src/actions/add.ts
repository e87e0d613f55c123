import { checkTag } from '../hosts/host-file.js';
import type { Action } from './action.js';

export const add: Action = {
  usage: '[TAG...]',
  summary: 'Put hosts into the host file; the pattern is their address',
  creates: true,
  plan(args, { hosts, inventory }) {
    const wanted = args.map(checkTag);
    const listed = new Set(inventory.guessed ? [] : inventory.hosts);
    return {
      edit: { hosts, append: true, retag: (tags) => [...new Set([...tags, ...wanted])] },
      answer(host) {
        if (!listed.has(host)) return 'added';
        return wanted.every((tag) => host.tags.includes(tag)) ? 'already there' : 'tagged';
      },
    };
  },
};

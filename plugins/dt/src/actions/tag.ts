import { checkTag } from '@myshell/lib/hosts/host-file';
import type { Action } from './action.js';
import { expectListed } from './remove.js';

export const tag: Action = {
  usage: '[[+]TAG...] [-TAG...]',
  summary: 'Give and take tags, and show those that result',
  plan(args, context) {
    if (args.length === 0) return { answer: ({ tags }) => tags.join(' ') };
    const terms = args.flatMap((word) => word.split(','));
    const taken = terms.filter((term) => term.startsWith('-')).map((term) => checkTag(term.slice(1)));
    const given = terms
      .filter((term) => !term.startsWith('-'))
      .map((term) => checkTag(term.replace(/^\+/, '')));
    expectListed(context);
    const retag = (tags: string[]): string[] =>
      [...new Set([...tags, ...given])].filter((name) => !taken.includes(name));
    return { edit: { hosts: context.hosts, retag }, answer: ({ tags }) => retag(tags).join(' ') };
  },
};

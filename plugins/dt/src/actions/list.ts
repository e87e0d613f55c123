import { type Action, expectNone } from './action.js';

export const list: Action = {
  usage: '',
  summary: 'Show the hosts with their tags',
  plan(args) {
    expectNone(args);
    return { answer: ({ tags }) => tags.join(' ') };
  },
};

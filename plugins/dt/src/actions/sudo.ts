import { UsageError } from '@myshell/sdk';
import { sudoCall } from '../run/sudo.js';
import { type Action, splitOptions } from './action.js';

export const sudo: Action = {
  usage: '[-u USER] COMMAND...',
  summary: 'Run a command as root, or as another user',
  passThrough: true,
  clush: true,
  plan(args) {
    const { options, operands } = splitOptions(
      args[0] === '--user' ? args.with(0, '-u') : args,
      'CDgpRrTtUu',
    );
    const command = operands.join(' ').trim();
    if (command === '') throw new UsageError('Expected a command to run, as in "dt all sudo reboot".');
    // Plain words go to sudo as they are, since sudoers may allow just that command.
    const isPlain = /^[\w./-]+(?: +[\w@%+=:,./-]+)*$/.test(command);
    const call = sudoCall(isPlain ? { words: command.split(/ +/) } : { script: command }, options);
    return { run: (host, session) => call(host, session, session.stdio(host)) };
  },
};

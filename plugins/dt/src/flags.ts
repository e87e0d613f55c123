// The flags that dt and ssh-keysend have in common.
import { durationFlag } from '@myshell/lib/duration';
import { yesFlag } from '@myshell/lib/flags';
import { sshFlags } from '@myshell/lib/ssh-config';
import { Flags } from '@myshell/sdk';

export const commonFlags = {
  db: Flags.string({
    char: 'D',
    summary: 'The host file (default: $DTOOLS_DB, else ~/.dtdb)',
    helpValue: 'FILE',
  }),
  concurrency: Flags.integer({
    char: 'C',
    aliases: ['jobs'],
    charAliases: ['j'],
    summary: 'Hosts at once (default: 32)',
    helpValue: 'N',
    min: 1,
  }),
  timeout: durationFlag({ summary: 'Give a host up after this long' }),
  group: Flags.boolean({ summary: 'Fold the hosts that gave the same answer' }),
  yes: yesFlag,
  ...sshFlags,
};

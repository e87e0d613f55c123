import { durationFlag } from '@myshell/lib/duration';
import { yesFlag } from '@myshell/lib/flags';
import { sshFlags } from '@myshell/lib/ssh-config';
import { Flags } from '@myshell/sdk';

/** Those that dt and ssh-keysend have in common. */
export const commonFlags = {
  db: Flags.string({
    char: 'D',
    summary: 'The host file, or an Ansible inventory (default: $DTOOLS_DB, else ~/.dtdb)',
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

export const dtFlags = {
  ...commonFlags,
  pretend: Flags.boolean({
    char: 'p',
    aliases: ['dry-run'],
    summary: 'Show what would run, and run nothing',
  }),
  failed: Flags.boolean({ summary: 'Only the hosts that failed in the last run; alone, repeat it there' }),
  batch: Flags.integer({
    summary: 'Roll through N hosts at a time, and stop at a failure',
    helpValue: 'N',
    min: 1,
  }),
  keep: durationFlag({ summary: 'Keep connections this long for the next run (default: 60s)' }),
  engine: Flags.string({ summary: 'What reaches the hosts (default: ssh)', options: ['ssh', 'clush'] }),
  stdin: Flags.boolean({ char: 'I', summary: 'Send stdin to every host' }),
  sudo: Flags.boolean({ summary: 'Have scp or script work as root' }),
  live: Flags.boolean({
    summary: "Print each line as it comes, behind its host's name",
    exclusive: ['json', 'group', 'diff'],
  }),
  out: Flags.string({
    summary: "Write each host's output to a file in DIR",
    helpValue: 'DIR',
    exclusive: ['group', 'diff'],
  }),
  diff: Flags.boolean({ summary: 'Show how the odd hosts differ from the most common answer' }),
  undo: Flags.boolean({
    summary: 'Take back the last add, remove or tag',
    exclusive: ['failed', 'pretend'],
  }),
};

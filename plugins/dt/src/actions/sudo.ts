import { randomUUID } from 'node:crypto';
import { posixCommand } from '@myshell/lib/ssh';
import { UsageError } from '@myshell/sdk';
import type { Outcome } from '../run/outcome.js';
import { type Action, splitOptions } from './action.js';

const WANTS_PASSWORD = /^sudo(?:-rs)?: (?:a password|interactive authentication) is required\s*$/m;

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
    // Plain words go to sudo as they are, since sudoers may allow just that command. The mark tells a
    // refusal of this sudo from that of one inside the command, which must not run twice.
    const begun = `${randomUUID()}\n`;
    const isPlain = /^[\w./-]+(?: +[\w@%+=:,./-]+)*$/.test(command);
    const words = isPlain ? command.split(/ +/) : ['sh', '-c', `echo ${begun.trim()} >&2; ${command}`];
    // LANGUAGE keeps sudo's refusal in English.
    const call = (how: string[]): string =>
      posixCommand('LANGUAGE=C exec sudo "$@"', [...how, ...options, '--', ...words]);
    const [withoutPassword, withPassword] = [call(['-n']), call(['-S', '-k', '-p', ''])];

    const isRefusal = ({ status, stderr }: Outcome): boolean =>
      status === 1 && !stderr.includes(begun) && WANTS_PASSWORD.test(stderr.toString());

    return {
      async run(host, { engine, password }) {
        let outcome = await engine.run(host, withoutPassword);
        // Only a host that asks is sent the password, so no command can find it on its stdin.
        const secret = isRefusal(outcome) ? await password('Password for sudo: ') : undefined;
        if (secret) outcome = await engine.run(host, withPassword, { input: Buffer.from(`${secret}\n`) });
        return {
          ...outcome,
          stderr: Buffer.from(outcome.stderr.toString('latin1').replace(begun, ''), 'latin1'),
        };
      },
    };
  },
};

import { UsageError } from '@myshell/sdk';
import { type Action, splitOptions } from './action.js';

/** Parts ssh's own options from what follows them. */
export function splitSshOptions(args: string[]): ReturnType<typeof splitOptions> {
  const split = splitOptions(args, 'BbcDEeFIiJLlmOoPpQRSWw');
  const misplaced = split.options.find((option) => option.startsWith('--'));
  if (misplaced)
    throw new UsageError(`ssh has no option ${misplaced}. Options for dt go before the pattern.`);
  return split;
}

export const ssh: Action = {
  usage: '[SSH-OPTION...] COMMAND...',
  summary: 'Run a command in the login shell',
  passThrough: true,
  clush: true,
  plan(args) {
    const { options, operands } = splitSshOptions(args);
    const command = operands.join(' ');
    if (command.trim() === '') throw new UsageError('Expected a command to run, as in "dt all ssh uptime".');
    return { run: (host, { engine, stdio }) => engine.run(host, command, { options, ...stdio(host) }) };
  },
};

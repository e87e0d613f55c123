// One plugin that must run in each shell, such as oh-my-zsh's ssh-agent, need not cost the whole framework
// its recording. The framework is recorded without that file, which is sourced after each replay.
import { shellFile } from '../../config/shell-file.js';
import { inputsOf } from '../inputs.js';
import type { Traced } from '../observe.js';
import { isSourcing, whatRan } from '../ran.js';
import { type Command, codeOf } from '../trace.js';
import { isUsersOwn } from '../users-own.js';
import { whyNotHereByTrace } from './judge.js';
import type { Request } from './request.js';

export interface Deferred {
  file: string;
  why: string;
  /** The command that sources it. */
  code: string;
}

interface Sourcing {
  command: Command;
  /** What its declarations are local to. */
  isInFunction: boolean;
  /** What ran while it was the innermost file. */
  commands: Command[];
}

/** The files that are to blame where a trace is refused, in their order. Only zsh can skip a file. */
export function filesToDefer({ ran, trial }: Traced, request: Request): Deferred[] {
  if (ran.shell !== 'zsh') return [];
  return sourcingsIn(ran.commands).flatMap(({ command, isInFunction, commands }, index): Deferred[] => {
    const file = command.words[1] ?? '';
    // In the user's own files, adopt takes the slow lines one by one.
    if (index === 0 || commands.length === 0 || !file.startsWith('/') || isUsersOwn(file)) return [];
    const own = whatRan(ran.shell, trial, '', commands);
    const why = whyNotHereByTrace({ ran: own, trial, inputs: inputsOf(own, trial) }, request);
    const SOURCE = codeOf(command);
    const code = isInFunction ? shellFile('replay/in-function.zsh', { SOURCE }) : `${SOURCE} 2>&1`;
    return why ? [{ file, why, code }] : [];
  });
}

function sourcingsIn(commands: Command[]): Sourcing[] {
  const all: Sourcing[] = [];
  let open: Sourcing[] = [];
  for (const command of commands.filter(({ text }) => text)) {
    open = open.filter((one) => one.command.level < command.level);
    const around = open.at(-1);
    around?.commands.push(command);
    if (!isSourcing(command) || command.depth > 0) continue;
    const isInFunction = around !== undefined && command.level > around.command.level + 1;
    const sourcing = { command, isInFunction, commands: [] };
    all.push(sourcing);
    open.push(sourcing);
  }
  return all;
}

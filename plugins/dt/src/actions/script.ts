import { basename } from 'node:path';
import { MIB, readBytes } from '@myshell/lib/read';
import { posixCommand } from '@myshell/lib/ssh';
import { UsageError } from '@myshell/sdk';
import { readScript } from '../run/session.js';
import type { Action } from './action.js';
import { splitSshOptions } from './ssh.js';

const LIMIT = 128 * MIB;

export const script: Action = {
  usage: '[SSH-OPTION...] FILE [ARG...]',
  summary: 'Run a local file there',
  passThrough: true,
  clush: true,
  plan(args, { root }) {
    const { options, operands } = splitSshOptions(args);
    const [file, ...rest] = operands;
    if (file === undefined) throw new UsageError('Expected a file to run, as in "dt all script check.sh".');
    const input = readBytes(file, LIMIT);
    if (!input) throw new UsageError(`${file} does not exist.`);
    const command = posixCommand(readScript(root, 'run-script.sh'), [
      ...interpreterOf(input),
      basename(file),
      ...rest,
    ]);
    return { run: (host, { engine }) => engine.run(host, command, { options, input }) };
  },
};

/** The program of the #! line and its one argument. A binary has none, and any other text is for sh. */
function interpreterOf(content: Buffer): [string, string] {
  const head = content.toString('utf8', 0, 512);
  const [, program, argument = ''] = /^#![ \t]*(\S+)(.*)/.exec(head) ?? [];
  return [program ?? (head.includes('\0') ? '' : 'sh'), argument.trim()];
}

import { basename } from 'node:path';
import { MIB, readBytes } from '@myshell/lib/read';
import { UsageError } from '@myshell/sdk';
import { readScript } from '../run/session.js';
import { scriptCall } from '../run/sudo.js';
import type { Action } from './action.js';
import { splitSshOptions } from './ssh.js';

const LIMIT = 128 * MIB;

export const script: Action = {
  usage: '[--sudo] [SSH-OPTION...] FILE [ARG...]',
  summary: 'Run a local file there',
  passThrough: true,
  clush: true,
  sudo: true,
  plan(args, { root, sudo }) {
    const { options, operands } = splitSshOptions(args);
    const [file, ...rest] = operands;
    if (file === undefined) throw new UsageError('Expected a file to run, as in "dt all script check.sh".');
    const content = readBytes(file, LIMIT);
    if (!content) throw new UsageError(`${file} does not exist.`);
    const words = [...interpreterOf(content), basename(file), String(content.length), ...rest];
    const call = scriptCall(readScript(root, 'run-script.sh'), words, sudo);
    return {
      run(host, session) {
        const { input = [], sink } = session.stdio(host);
        return call(host, session, { options, sink, input: [content, ...input] });
      },
    };
  },
};

/** The program of the #! line and its one argument. A binary has none, and any other text is for sh. */
function interpreterOf(content: Buffer): [string, string] {
  const head = content.toString('utf8', 0, 512);
  const [, program, argument = ''] = /^#![ \t]*(\S+)(.*)/.exec(head) ?? [];
  return [program ?? (head.includes('\0') ? '' : 'sh'), argument.trim()];
}

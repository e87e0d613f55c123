// The environment of a trial start: what a new session has, and nothing that a start-up file has exported into ours.
import { join } from 'node:path';
import { findProgram } from '../../lib/programs.js';
import { SESSION } from '../subject.js';
import type { Way } from './ways.js';

// What sshd sets, and rc files look for.
const OVER_SSH = { SSH_CLIENT: '127.0.0.1 50000 22', SSH_CONNECTION: '127.0.0.1 50000 127.0.0.1 22' };

export function trialEnvironment({ program, interactive, login }: Way, probe: string): NodeJS.ProcessEnv {
  const session = Object.entries(process.env).filter(([name]) => SESSION.test(name));
  return {
    SHELL: findProgram(program),
    ...Object.fromEntries(session),
    // Many rc files do nothing on a dumb terminal, and ssh gives a command none.
    TERM: interactive ? usableTerminal() : 'dumb',
    ...(interactive || login ? {} : OVER_SSH),
    PATH: process.env.PATH,
    // Whoever has started a shell without myshell to mend it wants to know about the others.
    MYSHELL_OFF: undefined,
    // A shell may trim its history file as it starts.
    HISTFILE: join(probe, 'history'),
    // A tmux that is called by its path gets a server of its own.
    TMUX_TMPDIR: probe,
    // A stale init is not rebuilt.
    _myshell_tried: 'new',
  };
}

function usableTerminal(): string {
  const { TERM = 'dumb' } = process.env;
  return ['', 'dumb'].includes(TERM) ? 'xterm-256color' : TERM;
}

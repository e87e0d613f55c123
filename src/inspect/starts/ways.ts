// The ways in which a user's shells get started.
import type { Shell } from '../../config/paths.js';
import { findProgram } from '../../lib/programs.js';

export interface Way {
  program: Shell | 'sh';
  /** An interactive start gets a terminal. */
  interactive: boolean;
  login: boolean;
  /** As the subject of a sentence. */
  name: string;
}

const WAYS: Way[] = [
  { program: 'bash', interactive: true, login: false, name: 'bash in a terminal' },
  { program: 'bash', interactive: true, login: true, name: 'bash at a login' },
  { program: 'zsh', interactive: true, login: false, name: 'zsh in a terminal' },
  { program: 'zsh', interactive: true, login: true, name: 'zsh at a login' },
  { program: 'sh', interactive: true, login: true, name: 'sh at a login' },
  { program: 'bash', interactive: false, login: false, name: 'bash for a command over ssh' },
  { program: 'zsh', interactive: false, login: false, name: 'zsh for a command over ssh' },
  { program: 'bash', interactive: false, login: true, name: 'bash -lc' },
  { program: 'sh', interactive: false, login: true, name: 'sh for a desktop session' },
];

/** The ways of those of these shells that are installed, and of sh, which reads `.profile`. */
export function waysOf(shells: Shell[]): Way[] {
  const programs = [...shells, 'sh'].filter((program) => findProgram(program));
  return WAYS.filter(({ program }) => programs.includes(program));
}

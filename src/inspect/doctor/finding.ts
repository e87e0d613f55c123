import type { Shell } from '../../config/paths.js';
import type { Change } from '../../lib/journal/changes.js';
import { asWord } from '../words.js';

/** What `doctor --fix` does about a finding. It always ends with a build, so that alone is `{}`. */
export interface Mend {
  changes?: Change[];
  /** The shell whose blocks are put right, once that is proved. */
  blocks?: Shell;
}

export interface Finding {
  check: string;
  /** An error is something that does not work. A warning may be meant. */
  level: 'error' | 'warning';
  problem: string;
  /** The command that mends it. */
  fix: string;
  /** Absent where it takes a person to decide. */
  mend?: Mend;
}

export type Found = Omit<Finding, 'check'>;

export function error(problem: string, fix: string, mend?: Mend): Found {
  return { level: 'error', problem, fix, mend };
}

export function warning(problem: string, fix: string, mend?: Mend): Found {
  return { level: 'warning', problem, fix, mend };
}

export function editing(file: string, line?: number): string {
  return `\${EDITOR:-vi} ${line ? `+${line} ` : ''}${asWord(file)}`;
}

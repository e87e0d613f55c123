import { asWord } from '../words.js';

export interface Finding {
  check: string;
  /** An error is something that does not work. A warning may be meant. */
  level: 'error' | 'warning';
  problem: string;
  /** The command that mends it. */
  fix: string;
}

export type Found = Omit<Finding, 'check'>;

export const error = (problem: string, fix: string): Found => ({ level: 'error', problem, fix });
export const warning = (problem: string, fix: string): Found => ({ level: 'warning', problem, fix });

export function editing(file: string, line?: number): string {
  return `\${EDITOR:-vi} ${line ? `+${line} ` : ''}${asWord(file)}`;
}

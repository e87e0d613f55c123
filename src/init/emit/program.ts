import { split } from 'shlex';

/** The program that a command line runs. */
export function programOf(command: string): string {
  try {
    return split(command).find((word) => !/^\w+=/.test(word)) ?? command;
  } catch {
    return command;
  }
}

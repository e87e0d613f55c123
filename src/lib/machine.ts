import { readFileSync } from 'node:fs';

let id: string | undefined;

/**
 * Tells apart machines that share a home. Their names will not do: a Mac or a container changes its own.
 * A system without such an id is `local`. `_myshell_identify_machine` in the shell must agree with this.
 */
export function machineId(): string {
  id ??= /^[\da-f]{12}/.exec(readMachineFile())?.[0] ?? 'local';
  return id;
}

function readMachineFile(): string {
  try {
    return readFileSync('/etc/machine-id', 'latin1');
  } catch {
    return '';
  }
}

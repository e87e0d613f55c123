import type { Shell } from '../config/paths.js';
import type { Plugin } from '../plugins/catalogue.js';
import type { ShellFile } from './function-files.js';

export interface ShellFunction {
  name: string;
  /** `tool` calls Node, `lazy` loads a unit, `absent` installs its plugin first, and `eager` needs no stub. */
  kind: 'core' | 'tool' | 'lazy' | 'absent' | 'eager';
  from: string;
  summary: string;
  shells: Shell[];
  plugin?: Plugin;
  module?: string;
  /** Its stub is in a loader, not in the init. */
  rc?: boolean;
  /** Only Tab calls it, and loads it by name. So it needs no stub. */
  isCompleter?: boolean;
  unit?: Unit;
  /** What has the name instead. */
  clash?: string;
}

/** Shell code that loads as one, at the first call of any of its functions. */
export interface Unit {
  file: ShellFile;
  /** Files of private functions that load before it. */
  libraries: ShellFile[];
  /** Its functions that only its others call. */
  unstubbed?: string[];
}

export function isPrivate(name: string): boolean {
  return name.startsWith('_myshell_');
}

/** The functions that this shell's runtime can load or call. */
export function loadable(functions: ShellFunction[], shell: Shell): ShellFunction[] {
  return functions.filter(
    ({ kind, clash, shells, rc }) =>
      kind !== 'core' && kind !== 'eager' && !clash && !rc && shells.includes(shell),
  );
}

export function stubbed(functions: ShellFunction[], shell: Shell): ShellFunction[] {
  return loadable(functions, shell).filter(({ isCompleter }) => !isCompleter);
}

// The module that stands for a line of a start-up file.
import { basename, dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Shell } from '../../config/paths.js';
import type { ModuleEntry } from '../../config/schema.js';
import { rcFile } from '../../init/rc.js';
import { portablePath } from '../../modules/add.js';
import { freeName, type Module } from '../../modules/entries.js';
import type { SlowLoad } from './slow.js';

export interface Named {
  name: string;
  entry: ModuleEntry;
  /** The same module, as it was adopted from the other shell's rc file. */
  twin?: Module;
}

/** The loader reads its code from the line itself. The entry has each host build that loader, and says what it is. */
export function entryFor({ file, load, sourced }: SlowLoad, shell: Shell): ModuleEntry {
  const command = load.command?.replace(
    new RegExp(`(?<=^|[\\s='".-])${shell}(?=$|[\\s'"])`, 'g'),
    (word, at) => (at ? '{shell}' : word),
  );
  const source = sourced
    ? { file: portablePath(sourced) }
    : command
      ? { eval: command }
      : { line: load.text.replace(/\s+/g, ' ') };
  return { ...source, ...(file !== rcFile(shell) && { watch: [portablePath(file)] }), rc: true };
}

export function named(entry: ModuleEntry, shell: Shell, modules: Module[], taken: Set<string>): Named {
  const twin = modules.find(
    (one) =>
      !one.shells.includes(shell) &&
      isDeepStrictEqual(one.written, { ...entry, name: one.name, shells: one.shells }),
  );
  if (twin) return { name: twin.name, entry: { ...twin.written, shells: [...twin.shells, shell] }, twin };
  const wanted = nameOf(entry);
  const name = freeName(
    wanted ? { name: wanted } : entry,
    new Set([...taken, ...modules.map((one) => one.name)]),
  );
  return { name, entry: { name, ...entry, shells: [shell] } };
}

function nameOf(entry: ModuleEntry): string | undefined {
  const [file, line] = [entry.file ?? '', entry.line];
  // A loop goes by the folder that it lists.
  if (line)
    return line.startsWith('for ')
      ? (/(\w[\w.-]*)["}]*\/\*/.exec(line)?.[1]?.toLowerCase() ?? 'loop')
      : /^\w+/.exec(line)?.[0];
  const stem = /^(?:bash_)?(completion|init|env)(?:\.\w+)?$/.exec(basename(file))?.[1];
  const folder = /\w[\w-]*/.exec(basename(dirname(file)))?.[0];
  return stem && folder ? `${folder}-${stem}` : undefined;
}

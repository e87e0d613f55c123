// Each module and how it loads, for people to read.
import { isByName } from '../config/schema/modules.js';
import { paint } from '../lib/color.js';
import { table } from '../lib/table.js';
import { printable } from '../lib/text.js';
import type { Recordings } from './all.js';
import { type Module, sourceOf, usesOf } from './entries.js';
import { pinOf } from './pins.js';
import type { Recording } from './recording.js';

export interface ModuleReport {
  name: string;
  shell: string;
  source: string;
  commit?: string;
  load: Exclude<Recording['load'], 'none'> | 'off';
  why: string;
}

/** A row for each module and shell. */
export function reportOn(modules: Module[], recordings: Recordings): ModuleReport[] {
  return modules.flatMap((module) =>
    module.shells.toSorted().flatMap((shell) => {
      const { name, entry, off } = module;
      const state = off
        ? { load: 'off' as const, why: off }
        : recordings[shell].find((one) => one.name === name);
      if (!state || state.load === 'none') return [];
      const commit = entry.git ? pinOf(module) : undefined;
      return [{ name, shell, source: shownSource(module), commit, load: state.load, why: state.why }];
    }),
  );
}

// What a theme needs of its framework would fill the line.
function shownSource({ entry, written, part }: Module): string {
  return sourceOf(part && isByName(written) ? { ...entry, use: usesOf(entry).slice(-1) } : entry);
}

const STYLES = { lazy: 'green', eager: 'yellow', failed: 'red', off: 'dim' } as const;

export function reportTable(reports: ModuleReport[]): string {
  const rows = reports.map(({ name, shell, source, commit, load, why }) => [
    name,
    printable(commit ? `${source} (${commit.slice(0, 7)})` : source),
    shell,
    paint(STYLES[load], load),
    printable(why),
  ]);
  return table(rows, { header: ['name', 'source', 'shell', 'loads', 'why'] }).join('\n');
}

export function howToSwitchOn({ name, written, off = '' }: Module): string {
  const command = written.enabled === false ? `modules enable ${name}` : 'config set prompt false';
  return `The module ${name} is not loaded: ${off}. To load it: myshell ${command}`;
}

// Each module and how it loads, for people to read.
import { SHELLS } from '../config/paths.js';
import { paint } from '../lib/color.js';
import { table } from '../lib/table.js';
import { printable } from '../lib/text.js';
import type { Recordings } from './all.js';
import { type Module, sourceOf } from './entries.js';
import { pinOf } from './pins.js';
import type { Recording } from './recording.js';

export interface ModuleReport {
  name: string;
  shell: string;
  source: string;
  commit?: string;
  load: Exclude<Recording['load'], 'none'>;
  why: string;
}

/** A row for each module and shell. */
export function reportOn(modules: Module[], recordings: Recordings): ModuleReport[] {
  return modules.flatMap((module) =>
    SHELLS.flatMap((shell) => {
      const { name, entry } = module;
      const recording = recordings[shell].find((one) => one.name === name);
      if (!recording || recording.load === 'none') return [];
      const commit = entry.git ? pinOf(module) : undefined;
      return [{ name, shell, source: sourceOf(entry), commit, load: recording.load, why: recording.why }];
    }),
  );
}

const STYLES = { lazy: 'green', eager: 'yellow', failed: 'red' } as const;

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

// Modules load in the config's order, but for one that another must come after: that moves up.
import type { Module } from '../entries.js';

export function inLoadOrder(modules: Module[]): Module[] {
  const ordered: Module[] = [];
  const reached = new Set<Module>();
  const place = (module: Module): void => {
    if (reached.has(module)) return;
    reached.add(module);
    for (const other of modules) if (mustPrecede(other, module)) place(other);
    ordered.push(module);
  };
  modules.forEach(place);
  return ordered;
}

function mustPrecede(first: Module, second: Module): boolean {
  // The rc file has its own order.
  if (first === second || first.entry.rc || second.entry.rc) return false;
  const [forward, backward] = [claim(first, second), claim(second, first)];
  return forward > backward;
}

/** How firmly `first` is to load before `second`. A name counts for more than a pattern or a framework's ranks. */
function claim(first: Module, second: Module): number {
  const strengths = [
    ...(first.known?.before ?? []).map((pattern) => strength(pattern, second)),
    ...(second.known?.after ?? []).map((pattern) => strength(pattern, first)),
    Number(ranksBefore(first, second)),
  ];
  return Math.max(...strengths);
}

function strength(pattern: string, { known, part }: Module): number {
  const names = [known?.name, part && `${part.framework.prefix}:${part.kind.name}/${part.name}`];
  if (names.includes(pattern)) return 3;
  return pattern.endsWith('*') && names.some((name) => name?.startsWith(pattern.slice(0, -1))) ? 2 : 0;
}

function ranksBefore({ part: first }: Module, { part: second }: Module): boolean {
  return first !== undefined && first.framework === second?.framework && first.rank < second.rank;
}

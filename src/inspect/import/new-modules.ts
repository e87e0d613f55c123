// The edits to `modules`: what was adopted and now moves goes, and what the config lacks is added.
import type { Edit } from '../../config/edit.js';
import type { LayerName } from '../../config/layer.js';
import type { Config } from '../../config/load.js';
import { SHELLS } from '../../config/paths.js';
import { isByName, type ModuleEntry } from '../../config/schema/modules.js';
import { layerOf, shortForm } from '../../modules/edit.js';
import { allModules, type Module } from '../../modules/entries.js';
import { knownByName } from '../../modules/known.js';
import { sourceOf } from '../../modules/source.js';
import { onlyLoadIn } from './commands.js';
import type { Plan } from './plan.js';

export function moduleEdits(wanted: ModuleEntry[], plan: Plan, config: Config): Record<LayerName, Edit[]> {
  const { shell, statements, moved } = plan;
  const gone = statements.filter((one) => one.isLoader ?? one.opens ?? moved.includes(one));
  const adopted = gone.map(({ code, replaces }) => onlyLoadIn(replaces ?? code)?.adoptedAs);
  const modules = allModules(config);
  // The shells that each module is to have. One with none goes.
  const shells = new Map(
    modules.map((one) => [
      one,
      one.shells.filter((its) => its !== shell || !one.entry.rc || !adopted.includes(one.name)),
    ]),
  );

  const added: ModuleEntry[] = [];
  for (const entry of wanted.filter(
    (one, at) => wanted.findIndex((other) => sourceOf(other) === sourceOf(one)) === at,
  )) {
    const same = modules.filter((one) => isSame(one, entry) && shells.get(one)?.length);
    const own = same.find(({ written }) => isByName(written));
    const taken = same.flatMap((one) => shells.get(one) ?? []);
    if (taken.includes(shell) && same.some((one) => !one.entry.rc)) continue;
    if (own) shells.set(own, [...own.shells, shell]);
    else added.push(taken.length > 0 ? { ...entry, shells: [shell] } : entry);
  }

  const edits: Record<LayerName, Edit[]> = { config: [], config_local: [] };
  const count = config.shared.settings.modules?.length ?? 0;
  edits.config.push(...added.map((entry, at): Edit => [['modules', count + at], shortForm(entry)]));
  // From the end, so that the places of the others hold.
  for (const module of modules.toSorted((a, b) => b.index - a.index)) {
    const its = shells.get(module) ?? [];
    const path = ['modules', module.index];
    if (its.length === module.shells.length) continue;
    const isEvery = its.length === SHELLS.length;
    edits[layerOf(module)].push(
      its.length > 0 ? [[...path, 'shells'], isEvery ? undefined : its] : [path, undefined],
    );
  }
  return edits;
}

function isSame({ written, known, part }: Module, entry: ModuleEntry): boolean {
  const wanted = knownByName(entry.name ?? '');
  return sourceOf(written) === sourceOf(entry) || (wanted !== undefined && known === wanted && !part);
}

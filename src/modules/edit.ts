// Changes to the config's list of modules.
import { changeConfig } from '../config/change.js';
import type { Draft } from '../config/draft.js';
import type { Edit } from '../config/edit.js';
import type { Layer, LayerName } from '../config/layer.js';
import { type Config, configOf } from '../config/load.js';
import { isByName, type ModuleEntry } from '../config/schema/modules.js';
import { allModules, type Module, pickModules } from './entries.js';
import { pinName } from './pins.js';

export function layerOf({ local }: Pick<Module, 'local'>): LayerName {
  return local ? 'config_local' : 'config';
}

/** `nvm` for `{ name: nvm }`. */
export function shortForm(entry: ModuleEntry): ModuleEntry | string {
  return isByName(entry) && Object.keys(entry).length === 1 ? (entry.name ?? '') : entry;
}

/** The config as it would be with more modules. */
export function withModules(config: Config, entries: ModuleEntry[], local: boolean): Config {
  if (entries.length === 0) return config;
  const longer = (layer: Layer): Layer => ({
    ...layer,
    settings: { ...layer.settings, modules: [...(layer.settings.modules ?? []), ...entries] },
  });
  return local
    ? configOf(config.shared, longer(config.local))
    : configOf(longer(config.shared), config.local);
}

export function removeModules(names: string[]): Promise<Module[]> {
  return changeConfig((draft) => {
    const all = allModules(draft.config);
    const chosen = pickModules(all, names);
    // From the end, so that the places of the others hold.
    for (const module of chosen.toSorted((a, b) => b.index - a.index))
      draft.edit(layerOf(module), [[['modules', module.index], undefined]]);
    dropUnusedPins(
      draft,
      chosen,
      all.filter((module) => !chosen.includes(module)),
    );
    return chosen;
  });
}

/** Gives the modules as they were before. */
export function switchModules(names: string[], enabled: boolean): Promise<Module[]> {
  return changeConfig((draft) => {
    const chosen = pickModules(allModules(draft.config), names);
    for (const module of chosen.filter(({ written }) => (written.enabled ?? true) !== enabled))
      draft.edit(layerOf(module), [switched(module, enabled)]);
    return chosen;
  });
}

// A bare name has no place for a key, and becomes a bare name again.
function switched({ written, index }: Module, enabled: boolean): Edit {
  const { name, ...others } = written;
  const isBare = isByName(written) && Object.keys(others).every((key) => key === 'enabled');
  if (isBare) return [['modules', index], enabled ? name : { name, enabled }];
  return [['modules', index, 'enabled'], enabled ? undefined : false];
}

export function dropUnusedPins(draft: Draft, gone: Module[], remaining: Module[]): void {
  for (const module of gone.filter(({ entry }) => entry.git)) {
    const isShared = remaining.some((one) => one.local === module.local && pinName(one) === pinName(module));
    if (!isShared) draft.pin('modules', { [pinName(module)]: undefined }, module);
  }
}

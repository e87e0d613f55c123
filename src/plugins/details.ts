// What `plugins` and `plugins inspect` tell of a plugin.
import { type Config, pluginSettings } from '../config/load.js';
import type { Plugin } from './catalogue.js';
import type { Declared } from './declared.js';
import { functionsOf } from './functions.js';

export interface Summary extends Pick<Plugin, 'name' | 'version' | 'origin' | 'state' | 'problem'> {
  functions: string[];
}

export interface Details extends Summary, Pick<Plugin, 'description' | 'requires' | 'hooks'> {
  package: string;
  from: string | undefined;
  wanted: string | undefined;
  local: boolean;
  commit: string | undefined;
  digest: string | undefined;
  allowScripts: boolean;
  root: string;
  commands: string[];
  shell: string[];
  aliases: string[];
  /** The keys that are set. `config get` gives their values. */
  settings: string[];
  dependencies: string[];
}

export function summaryOf(plugin: Plugin): Summary {
  const { name, version, origin, state, problem } = plugin;
  return { name, version, origin, state, problem, functions: functionsOf(plugin) };
}

export function detailsOf(plugin: Plugin, declared: Declared | undefined, config: Config): Details {
  const locked = ['bundled', 'linked'].includes(plugin.origin) ? undefined : declared?.locked;
  return {
    ...summaryOf(plugin),
    description: plugin.description,
    package: plugin.packageName,
    from: declared?.wanted.from,
    wanted: declared?.wanted.version,
    local: declared?.local ?? false,
    commit: locked?.commit,
    digest: locked?.digest,
    allowScripts: locked?.allowScripts ?? false,
    root: plugin.root,
    commands: Object.values(plugin.commands)
      .filter(({ hidden }) => !hidden)
      .map(({ id }) => id.replaceAll(':', ' '))
      .sort(),
    shell: plugin.shell,
    aliases: Object.keys(plugin.aliases),
    hooks: plugin.hooks,
    requires: plugin.requires,
    settings: Object.keys(pluginSettings(config, plugin.name)),
    dependencies: Object.entries(locked?.dependencies ?? {}).map(
      ([path, { version = '' }]) => `${path.replace(/.*node_modules\//, '')}@${version}`,
    ),
  };
}

export function stateInWords({ state }: Summary): string {
  return state === 'absent' ? 'not yet installed' : state;
}

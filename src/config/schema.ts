// The list of the config's keys. Each group is defined in a file of its own, under schema/.
import * as v from 'valibot';
import { aliasKeys } from './schema/aliases.js';
import { completeKeys } from './schema/complete.js';
import { dirKeys } from './schema/dirs.js';
import { envKeys } from './schema/env.js';
import { hookKeys } from './schema/hooks.js';
import { keyKeys } from './schema/keys.js';
import { moduleKeys } from './schema/modules.js';
import { key, word, words } from './schema/parts.js';
import { pluginKeys } from './schema/plugins.js';
import { promptKeys } from './schema/prompt.js';
import { segmentKeys } from './schema/segments.js';
import { shellKeys } from './schema/shell.js';

export { type Alias, alias, aliasAsMap, aliasName } from './schema/aliases.js';
export type { DirEntry } from './schema/dirs.js';
export type { EnvValue } from './schema/env.js';
export type { ModuleEntry } from './schema/modules.js';
export type { PluginEntry } from './schema/plugins.js';
export { type Segment, SEGMENTS } from './schema/prompt.js';

/** The keys that may also stand in a `hosts` entry. */
const hostEntry = v.strictObject({
  ...shellKeys,
  ...envKeys,
  ...aliasKeys,
  ...keyKeys,
  ...promptKeys,
  ...segmentKeys,
  ...hookKeys,
  ...completeKeys,
});

export const configSchema = v.strictObject({
  $schema: key(v.string(), 'For editors'),
  $import: key(v.union([word, words]), 'More YAML or JSON files, relative to this one, which wins over them'),
  ...hostEntry.entries,
  ...dirKeys,
  ...moduleKeys,
  ...pluginKeys,
  hosts: key(
    v.record(word, v.nullable(hostEntry)),
    'Settings for the hosts that match a pattern, or os:NAME',
  ),
});

export type Settings = v.InferOutput<typeof configSchema>;
export type HostSettings = v.InferOutput<typeof hostEntry>;

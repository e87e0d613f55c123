import * as v from 'valibot';
import { key, word } from './parts.js';

const plugin = v.looseObject({
  enabled: key(v.boolean(), 'Whether the plugin is on'),
  from: key(word, 'Where it is installed from'),
  version: key(v.union([word, v.number()]), 'The versions that may be installed'),
});

export type PluginEntry = v.InferOutput<typeof plugin>;

export const pluginKeys = {
  plugins: key(
    v.record(v.string(), v.nullable(v.union([v.boolean(), plugin]))),
    'Plugins and their settings',
  ),
};

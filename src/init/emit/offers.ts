// What Tab offers beyond fixed words: hosts, services, programs. A plugin of ours says so in shell/tab.sh.
import { join } from 'node:path';
import { type Config, pluginSettings } from '../../config/load.js';
import { isMap } from '../../config/shape.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { MIB, readText } from '../../lib/read.js';
import type { Plugin } from '../../plugins/catalogue.js';

export interface Offer {
  /** A function that prints names. It takes a command's id, and a flag or the operand's place from 0. */
  name: string;
  code: string;
}

/** Its code may call `_myshell_keys_PLUGIN SETTING`, which prints the keys of a map in the plugin's settings. */
export function offerOf(plugin: Plugin, config: Config): Offer | undefined {
  const name = `_myshell_offer_${plugin.name}`;
  const code = readText(join(plugin.root, 'shell/tab.sh'), MIB);
  if (!code?.includes(`function ${name} `)) return undefined;
  const cases = Object.entries(pluginSettings(config, plugin.name)).flatMap(([key, value]) =>
    isMap(value) ? `${quote(key)}) printf '%s\\n' ${quoteAll(Object.keys(value))} ;;` : [],
  );
  return {
    name,
    code: `${code}\nfunction _myshell_keys_${plugin.name} { case $1 in ${cases.join(' ')} esac; }`,
  };
}

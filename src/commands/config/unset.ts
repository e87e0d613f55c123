import { Args, Flags } from '@oclif/core';
import { changeConfig } from '../../config/change.js';
import { origins } from '../../config/effective.js';
import { parseKey, USUAL_KEYS } from '../../config/keys.js';
import { layerFile } from '../../config/layer.js';
import { configUnlessBroken } from '../../config/load.js';
import { formatKey } from '../../config/problems.js';
import type { KeyPath } from '../../config/shape.js';
import { tildify } from '../../lib/home.js';
import { printable } from '../../lib/text.js';
import { Command } from '../../sdk/command.js';
import { Failure } from '../../sdk/errors.js';

export default class ConfigUnset extends Command {
  static override summary = 'Remove one setting, keeping comments and layout';
  static override args = {
    key: Args.string({ required: true, description: 'A key, with dots between its parts' }),
  };
  static override flags = {
    local: Flags.boolean({ summary: 'Remove it from config_local.yaml' }),
  };
  static override examples = ['myshell config unset aliases.ll', 'myshell config unset --local env.EDITOR'];
  static override suggestions = [USUAL_KEYS];

  async run(): Promise<void> {
    const { args, flags } = await this.parse(ConfigUnset);
    const layer = flags.local ? 'config_local' : 'config';
    // A misspelt key is one that people want to remove.
    const path = parseKey(args.key, { mayBeUnknown: true });
    const file = await changeConfig((draft) => {
      const edited = draft.edit(layer, [[path, undefined]]);
      if (draft.changes().length > 0) return edited;
      parseKey(args.key);
      throw new Failure(`${args.key} is not set in ${tildify(layerFile(layer))}.${whereElse(path)}`);
    });
    this.log(printable(`Removed ${args.key} from ${tildify(file)}.${whereElse(path)}`));
  }
}

function whereElse(path: KeyPath): string {
  const key = formatKey(path);
  const config = configUnlessBroken();
  const layers = (config ? origins(config) : [])
    .filter((origin) => `${origin.key}.`.startsWith(`${key}.`) && origin.layer !== 'default')
    .map(({ layer }) => layer);
  return layers.length > 0 ? ` This host has it from ${[...new Set(layers)].join(' and ')}.` : '';
}

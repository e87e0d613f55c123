import { Args, Flags } from '@oclif/core';
import { stringify } from 'yaml';
import { effectiveSettings } from '../../config/effective.js';
import { parseKey, USUAL_KEYS } from '../../config/keys.js';
import { loadConfig } from '../../config/load.js';
import { valueAt } from '../../config/shape.js';
import { warn } from '../../lib/warn.js';
import { Command } from '../../sdk/command.js';
import { Failure } from '../../sdk/errors.js';

export default class ConfigGet extends Command {
  static override summary = 'Print one setting, as it holds on this host';
  static override args = {
    key: Args.string({ required: true, description: 'A key, with dots between its parts' }),
  };
  // oclif's own --json prints nothing for false, 0 and empty text.
  static override flags = { json: Flags.boolean({ summary: 'Print the value as JSON' }) };
  static override examples = ['myshell config get prompt.hostColor', 'myshell config get aliases --json'];
  static override suggestions = [USUAL_KEYS];

  async run(): Promise<void> {
    const { args, flags } = await this.parse(ConfigGet);
    const config = loadConfig();
    const path = parseKey(args.key);
    config.warnings.forEach(warn);
    // Imports are followed as the files are read, and are no setting after that.
    const settings = path[0] === '$import' ? config.shared.files.at(-1)?.settings : effectiveSettings(config);
    const value = valueAt(settings, path);
    if (value === undefined) throw new Failure(`${args.key} is not set.`);
    if (flags.json) this.log(JSON.stringify(value, undefined, 2));
    else this.log(typeof value === 'string' ? value : stringify(value).trimEnd());
  }
}

import { Args, Flags } from '@oclif/core';
import { changeConfig } from '../../config/change.js';
import { USUAL_KEYS } from '../../config/keys.js';
import { parseSetting } from '../../inspect/typed-setting.js';
import { tildify } from '../../lib/home.js';
import { Command } from '../../sdk/command.js';

export default class ConfigSet extends Command {
  static override summary = 'Change one setting, keeping comments and layout';
  static override args = {
    key: Args.string({ required: true, description: 'A key, with dots between its parts' }),
    value: Args.string({
      required: true,
      description: 'Text, or YAML for a list or a map; null removes the key',
    }),
  };
  static override flags = {
    local: Flags.boolean({ summary: 'Write config_local.yaml, for this host only' }),
  };
  static override examples = [
    "myshell config set aliases.ll 'ls -l'",
    "myshell config set prompt.segments '[git, status]'",
    'myshell config set --local env.EDITOR nano',
  ];
  static override suggestions = [USUAL_KEYS];

  async run(): Promise<void> {
    const { args, flags } = await this.parse(ConfigSet);
    const [path, value] = await parseSetting(args.key, args.value);
    // Only a later layer needs a null, to hide what an earlier one says.
    const removes = value === null && !flags.local && !(path[0] === 'hosts' && path.length > 2);
    const file = await changeConfig((draft) =>
      draft.edit(flags.local ? 'config_local' : 'config', [[path, removes ? undefined : value]]),
    );
    this.log(`${removes ? 'Removed' : 'Set'} ${args.key} in ${tildify(file)}.`);
  }
}

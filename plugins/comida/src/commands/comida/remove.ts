import { Args, Command } from '@myshell/sdk';
import { Records } from '../../records.js';
import { assertKnown, isName, loadNames } from '../../settings.js';

export default class Remove extends Command {
  static override summary = 'Take mirrors out of the config. Their files stay';
  static override strict = false;
  static override args = { name: Args.string({ required: true }) };
  static override examples = ['comida remove alpine'];

  async run(): Promise<void> {
    const names = (await this.parse(Remove)).argv as string[];
    assertKnown(names, await loadNames(this.host));
    for (const name of new Set(names)) {
      for (const local of [false, true]) {
        if ((await loadNames(this.host)).includes(name))
          await this.host.saveSetting(['mirrors', name], undefined, { local });
      }
      if (isName(name)) new Records(this.host.dirs.state, name).remove();
      this.log(`Removed ${name}. Its files stay where they are.`);
    }
  }
}

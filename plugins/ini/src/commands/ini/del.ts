import { trueArguments } from '@myshell/lib/arguments';
import { Args, Command } from '@myshell/sdk';
import { dialectFlag, fileToChange, previewFlag, SECTION, shieldValue } from '../../arguments.js';
import { changeFile } from '../../change.js';
import { deleteKey, deleteSection, type Edit } from '../../edit.js';
import { print } from '../../output.js';

export default class Del extends Command {
  static override summary = 'Delete a key or a section';
  static override description = 'One that is not there is no error.';
  static override enableJsonFlag = true;
  static override args = {
    file: fileToChange,
    section: Args.string({ description: SECTION, required: true }),
    key: Args.string({ description: 'The key. Without it, the whole section goes' }),
    value: Args.string({ description: 'Delete the key only where it has this value' }),
  };
  static override flags = { dialect: dialectFlag, 'dry-run': previewFlag };
  static override examples = ['ini del app.ini database password', 'ini del php.ini PHP extension gd'];

  async run(): Promise<{ changed: boolean }> {
    const argv = shieldValue(trueArguments(this.argv), Object.keys(Del.flags));
    const { args, flags } = await this.parse(Del, argv);
    const { file, section, key, value } = args;
    const edit: Edit = (document) =>
      key === undefined ? deleteSection(document, section) : deleteKey(document, section, key, value);
    const { dialect, 'dry-run': dryRun } = flags;
    const { changed, text } = await changeFile(file, edit, {
      dirs: this.host.dirs,
      dryRun,
      dialect,
      section,
      key,
    });
    if (dryRun && !this.jsonEnabled()) print(text);
    return { changed };
  }
}

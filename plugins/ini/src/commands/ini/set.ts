import { trueArguments } from '@myshell/lib/arguments';
import { Args, Command, Flags } from '@myshell/sdk';
import { fileToChange, previewFlag, SECTION, shieldValue } from '../../arguments.js';
import { changeFile } from '../../change.js';
import { addSection, type Edit, setValue } from '../../edit.js';
import { print } from '../../output.js';

export default class SetValue extends Command {
  static override summary = 'Set one value, and leave the rest of the file as it is';
  static override description = 'The key, the section and the file are made if they are missing.';
  static override enableJsonFlag = true;
  static override args = {
    file: fileToChange,
    section: Args.string({ description: SECTION, required: true }),
    key: Args.string({ description: 'The key. Without it, only the section is made' }),
    value: Args.string({ description: 'The value. By default, empty' }),
  };
  static override flags = {
    raw: Flags.boolean({ summary: 'Write the value as it is, adding and keeping no quotes' }),
    'dry-run': previewFlag,
  };
  static override examples = [
    'ini set app.ini database port 5433',
    'ini set app.ini java options -Xmx1g --dry-run',
  ];

  async run(): Promise<{ changed: boolean }> {
    const argv = shieldValue(trueArguments(this.argv), Object.keys(SetValue.flags));
    const { args, flags } = await this.parse(SetValue, argv);
    const { file, section, key, value = '' } = args;
    const edit: Edit = (document) =>
      key === undefined ? addSection(document, section) : setValue(document, section, key, value, flags.raw);
    const dryRun = flags['dry-run'];
    const { changed, text } = await changeFile(file, edit, { dirs: this.host.dirs, dryRun, create: true });
    if (dryRun && !this.jsonEnabled()) print(text);
    return { changed };
  }
}

import { trueArguments } from '@myshell/lib/arguments';
import { Args, Command } from '@myshell/sdk';
import {
  dialectFlag,
  fileToChange,
  previewFlag,
  SECTION,
  shieldValue,
  verbatimFlag,
} from '../../arguments.js';
import { changeFile } from '../../change.js';
import { warnIfOverridden } from '../../doubts.js';
import { addSection, type Edit } from '../../edit.js';
import { print } from '../../output.js';
import { setValue } from '../../write-value.js';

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
    raw: verbatimFlag,
    dialect: dialectFlag,
    'dry-run': previewFlag,
  };
  static override examples = [
    'ini set app.ini database port 5433',
    'ini set app.ini java options -Xmx1g --dry-run',
  ];

  async run(): Promise<{ changed: boolean }> {
    const argv = shieldValue(trueArguments(this.argv), Object.keys(SetValue.flags));
    const { args, flags } = await this.parse(SetValue, argv);
    const { file, section, key, value } = args;
    const edit: Edit = (document) => {
      if (key === undefined) return addSection(document, section);
      const result = setValue(document, section, key, value, flags.raw);
      warnIfOverridden(result, section, key);
      return result;
    };
    const { dialect, 'dry-run': dryRun } = flags;
    const { changed, text } = await changeFile(file, edit, {
      dirs: this.host.dirs,
      dryRun,
      dialect,
      section,
      key,
      create: true,
    });
    if (dryRun && !this.jsonEnabled()) print(text);
    return { changed };
  }
}

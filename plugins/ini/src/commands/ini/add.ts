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
import type { Edit } from '../../edit.js';
import { print } from '../../output.js';
import { addValue } from '../../write-value.js';

export default class Add extends Command {
  static override summary = 'Give a key one more value, on a line of its own';
  static override description = 'A value that the key has already is not added again.';
  static override enableJsonFlag = true;
  static override args = {
    file: fileToChange,
    section: Args.string({ description: SECTION, required: true }),
    key: Args.string({ description: 'The key', required: true }),
    value: Args.string({ description: 'The value. By default, empty' }),
  };
  static override flags = { raw: verbatimFlag, dialect: dialectFlag, 'dry-run': previewFlag };
  static override examples = [
    'ini add php.ini PHP extension intl',
    'ini add web.service Service Environment PORT=8080',
  ];

  async run(): Promise<{ changed: boolean }> {
    const argv = shieldValue(trueArguments(this.argv), Object.keys(Add.flags));
    const { args, flags } = await this.parse(Add, argv);
    const { file, section, key, value = '' } = args;
    const edit: Edit = (document) => addValue(document, section, key, value, flags.raw);
    const { dialect, 'dry-run': dryRun } = flags;
    const { changed, text } = await changeFile(file, edit, {
      dirs: this.host.dirs,
      dryRun,
      dialect,
      section,
      create: true,
    });
    if (dryRun && !this.jsonEnabled()) print(text);
    return { changed };
  }
}

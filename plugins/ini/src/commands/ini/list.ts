import { trueArguments } from '@myshell/lib/arguments';
import { Args, Command } from '@myshell/sdk';
import { dialectFlag, fileToRead, rawFlag, SECTION } from '../../arguments.js';
import { requireSection, requireValues, sectionsOf } from '../../lookup.js';
import { printJson, printLines } from '../../output.js';
import { readDocument } from '../../read.js';

export default class List extends Command {
  static override summary = 'List the sections of a file, the keys of a section, or every value of a key';
  static override enableJsonFlag = true;
  static override args = {
    file: fileToRead,
    section: Args.string({ description: SECTION }),
    key: Args.string({ description: 'A key that may stand more than once' }),
  };
  static override flags = { raw: rawFlag, dialect: dialectFlag };
  static override examples = [
    'ini list app.ini',
    'ini list app.ini database',
    'ini list php.ini PHP extension',
  ];

  async run(): Promise<void> {
    const { args, flags } = await this.parse(List, trueArguments(this.argv));
    const { section, key } = args;
    const document = await readDocument(args.file, flags.dialect);

    let items: string[];
    if (section === undefined) items = [...sectionsOf(document).keys()];
    else if (key === undefined) items = [...requireSection(document, section).keys()];
    else items = requireValues(document, section, key, flags.raw);
    (this.jsonEnabled() ? printJson : printLines)(items);
  }
}

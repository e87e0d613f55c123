import { trueArguments } from '@myshell/lib/arguments';
import { encodeName } from '@myshell/lib/bytes';
import { printable } from '@myshell/lib/text';
import { Command } from '@myshell/sdk';
import { fileToRead } from '../../arguments.js';
import { cfgFields } from '../../cfg.js';
import { sectionsOf } from '../../lookup.js';
import { readDocument } from '../../read.js';

export default class Cfg extends Command {
  static override summary = 'Hand a file to cfg_parser, as NUL-separated data';
  static override hidden = true;
  static override args = { file: fileToRead };

  async run(): Promise<void> {
    const { args } = await this.parse(Cfg, trueArguments(this.argv));
    const document = await readDocument(args.file);
    const fields = cfgFields(sectionsOf(document), (message) => {
      process.stderr.write(`cfg_parser: ${printable(`${document.file}: ${message}`)}\n`);
    });
    process.stdout.write(encodeName(`${fields.join('\0')}\0`));
  }
}

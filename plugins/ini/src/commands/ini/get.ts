import { trueArguments } from '@myshell/lib/arguments';
import { Args, Command } from '@myshell/sdk';
import { dialectFlag, fileToRead, rawFlag, SECTION } from '../../arguments.js';
import { requireSection, requireValues, type Sections, sectionsOf } from '../../lookup.js';
import { assignment, printJson, printLines } from '../../output.js';
import { readDocument } from '../../read.js';

export default class Get extends Command {
  static override summary = 'Print a value, a section, or all of a file';
  static override enableJsonFlag = true;
  static override args = {
    file: fileToRead,
    section: Args.string({ description: SECTION }),
    key: Args.string({ description: 'The key' }),
  };
  static override flags = { raw: rawFlag, dialect: dialectFlag };
  static override examples = [
    'ini get app.ini database port',
    'ini get app.ini "" name',
    'ini get app.ini --json',
  ];

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Get, trueArguments(this.argv));
    const { section, key } = args;
    const document = await readDocument(args.file, flags.dialect);

    if (section === undefined) {
      const sections = sectionsOf(document, flags.raw);
      this.show(sections, () => fileLines(sections, flags.raw));
    } else if (key === undefined) {
      const values = requireSection(document, section, flags.raw);
      this.show(values, () => sectionLines(values, flags.raw));
    } else {
      const value = requireValues(document, section, key, flags.raw).at(-1) ?? '';
      this.show(value, () => [value]);
    }
  }

  private show(data: unknown, lines: () => string[]): void {
    if (this.jsonEnabled()) printJson(data);
    else printLines(lines());
  }
}

function fileLines(sections: Sections, raw: boolean): string[] {
  return [...sections].flatMap(([name, values]) => [
    ...(name ? [`[${name}]`] : []),
    ...sectionLines(values, raw),
  ]);
}

function sectionLines(values: Map<string, string>, raw: boolean): string[] {
  return [...values].map(([key, value]) => assignment(key, value, raw ? [] : ['', '"', "'"]));
}

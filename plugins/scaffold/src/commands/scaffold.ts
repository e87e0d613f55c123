import { join, relative } from 'node:path';
import { dryRunFlag, undoFlag } from '@myshell/lib/flags';
import { Journal } from '@myshell/lib/journal/journal';
import { packagePath } from '@myshell/lib/package-path';
import { type NamedFile, type OriginFolders, takeByName } from '@myshell/lib/named-files';
import { table } from '@myshell/lib/table';
import { printable } from '@myshell/lib/text';
import { Args, Command, UsageError } from '@myshell/sdk';
import { undo, write } from '../actions.js';
import type { Verdict } from '../plan.js';
import { descriptionOf, listTemplates } from '../templates.js';

type Listed = NamedFile & { description: string };

export default class Scaffold extends Command {
  static override summary = 'Write starter files, never over an existing one';
  static override description = 'Each folder under templates/ in the config dir is a template of your own.';
  static override enableJsonFlag = true;
  static override args = {
    template: Args.string({ description: 'Left out, the templates are listed' }),
    dir: Args.string({ description: 'Where to write; made if it is missing', default: '.' }),
  };
  static override flags = { 'dry-run': dryRunFlag, undo: undoFlag };
  static override examples = [
    'scaffold',
    'scaffold make-each',
    'scaffold make-latex thesis',
    'scaffold --undo',
  ];
  static override suggestions = [['make-each', 'make-latex', 'make-many', 'pagedsections']];

  async run(): Promise<Listed[] | Verdict[]> {
    const { args, flags } = await this.parse(Scaffold);
    const dryRun = flags['dry-run'];
    const journal = new Journal(join(this.host.dirs.state, 'journal'));
    const folders = {
      bundled: packagePath(Scaffold, 'data'),
      user: join(this.host.dirs.config, 'templates'),
    };
    if (flags.undo) {
      if (args.template !== undefined)
        throw new UsageError('--undo takes back the last run. Name no template.');
      return this.show(await undo(journal, dryRun), dryRun, 'was changed since');
    }
    if (args.template === undefined) return this.list(folders);
    const template = takeByName(listTemplates(folders), args.template, 'template');
    return this.show(await write(journal, template, args.dir, dryRun), dryRun, 'is taken');
  }

  private list(folders: OriginFolders): Listed[] {
    const listed = listTemplates(folders).map((each) => ({ ...each, description: descriptionOf(each) }));
    const rows = listed.map(({ name, origin, description }) => [name, origin, description].map(printable));
    for (const line of table(rows, { header: ['template', 'origin', 'description'] })) this.log(line);
    return listed;
  }

  private show(verdicts: Verdict[], dryRun: boolean, whyKept: string): Verdict[] {
    for (const { path, action } of verdicts) {
      const name = printable(relative('.', path));
      if (action === 'same') this.log(`unchanged ${name}`);
      else if (action !== 'kept') this.log(dryRun ? `would ${action} ${name}` : `${action}d ${name}`);
      else {
        process.stderr.write(`scaffold: ${name} ${whyKept}, so it is left alone.\n`);
        process.exitCode = 1;
      }
    }
    return verdicts;
  }
}

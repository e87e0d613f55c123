import { dryRunFlag, yesFlag } from '@myshell/lib/flags';
import { Args } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { importFrom } from '../../import/import.js';
import { type Kind, KINDS } from '../../import/recognise.js';
import { isRcFile } from '../../rc.js';
import type { Line } from '../../report.js';

export default class Import extends DotfilesCommand {
  static override summary =
    'Move in from GNU stow, chezmoi, yadm, a bare repository, topic folders or a tree like HOME';
  static override args = {
    dir: Args.string({ description: 'The repository, which is only read', required: true }),
  };
  static override flags = { yes: yesFlag, 'dry-run': dryRunFlag };
  static override examples = [
    'myshell dotfiles import ~/dotfiles --dry-run',
    'myshell dotfiles import ~/.local/share/chezmoi',
  ];

  async run(): Promise<{ kind: Kind; imported: boolean; files: Line[] }> {
    const { args, flags } = await this.parse(Import);
    const { kind, imported } = await this.atSite(flags, (site) =>
      importFrom(site, args.dir, {
        show: this.show,
        ask: (question) => this.ask(question, flags),
        saveVar: (name, value, local) => this.host.saveSetting(['vars', name], value, { local }),
      }),
    );
    if (imported)
      this.log(`Imported ${KINDS[kind]}. pushcfg sends it, and "myshell dotfiles undo" takes it back.`);
    else this.log(`It is ${KINDS[kind]}. Nothing was changed.`);
    // A new .bash_profile, for one, hides the .profile that loads myshell at a login.
    if (imported && this.lines.some(({ state, path }) => state === 'added' && isRcFile(path)))
      this.advise('Run "myshell setup", so that the imported rc files load myshell too.');
    if (this.has('skipped'))
      this.advise(
        'What is skipped does not travel. If it made a file in HOME, "myshell dotfiles add" takes that.',
      );
    if (this.has('waiting'))
      this.advise(
        'Set the names that templates lack under plugins.dotfiles.vars. The next pull renders them.',
      );
    if ((!imported && !flags['dry-run']) || this.has('conflict')) process.exitCode = 1;
    return { kind, imported, files: this.lines };
  }
}

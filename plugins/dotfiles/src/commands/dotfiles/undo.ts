import { dryRunFlag } from '@myshell/lib/flags';
import { DotfilesCommand } from '../../command.js';
import type { Line } from '../../report.js';
import { atSite } from '../../sync.js';
import { undo } from '../../undo.js';

export default class Undo extends DotfilesCommand {
  static override summary = 'Take back the last command that changed files here, such as a pull';
  static override flags = { 'dry-run': dryRunFlag };
  static override examples = ['myshell dotfiles undo', 'myshell dotfiles undo --dry-run'];

  async run(): Promise<{ command: string; files: Line[] }> {
    const { flags } = await this.parse(Undo);
    // Nothing is recovered first: after an undo that was killed, this one's job is to finish it.
    const { command, lines } = await atSite(await this.surroundings(flags), undo);
    this.show(lines);
    this.log(`${flags['dry-run'] ? 'Would take' : 'Took'} back the last ${command}.`);
    if (this.has('edited')) process.exitCode = 1;
    return { command, files: lines };
  }
}

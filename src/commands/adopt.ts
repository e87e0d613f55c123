import { Flags } from '@oclif/core';
import { SHELLS } from '../config/paths.js';
import { adoptJournal, undoAdoption } from '../inspect/adopt/apply.js';
import { renew } from '../inspect/adopt/renew.js';
import { adopt, type Adopted, describeAdopted } from '../inspect/adopt/run.js';
import { usualShell } from '../inspect/start.js';
import { dryRunFlag, undoFlag } from '../lib/flags.js';
import { tildify } from '../lib/home.js';
import { withProgress } from '../lib/progress.js';
import { printable } from '../lib/text.js';
import { warn } from '../lib/warn.js';
import { Command } from '../sdk/command.js';
import { Failure } from '../sdk/errors.js';

interface Undone {
  restored: string[];
  /** Edited since, and left as they are. */
  skipped: string[];
}

export default class Adopt extends Command {
  static override summary = 'Turn the slow lines of your rc file into modules';
  static override description = 'Without --apply it only shows a diff.';
  static override enableJsonFlag = true;
  static override flags = {
    shell: Flags.option({ summary: 'The shell, if not your login shell', options: SHELLS })(),
    apply: Flags.boolean({
      summary: 'Make the change, and keep it if the shell is the same',
      default: false,
      exclusive: ['undo'],
    }),
    local: Flags.boolean({ summary: 'Add the modules for this host only', default: false }),
    'dry-run': dryRunFlag,
    undo: undoFlag,
    renew: Flags.boolean({ summary: 'Make the recordings that shells have asked for', hidden: true }),
  };
  static override examples = ['myshell adopt', 'myshell adopt --shell zsh --apply', 'myshell adopt --undo'];

  async run(): Promise<Adopted | Undone | undefined> {
    const { flags } = await this.parse(Adopt);
    if (flags.renew) return renew().then(() => undefined);
    if (flags.undo) return this.undo(flags['dry-run']);
    const shell = flags.shell ?? usualShell();
    const apply = !flags['dry-run'] && flags.apply;
    const adopted = await withProgress(`Trying ${shell}`, (report) =>
      adopt(shell, apply, flags.local, report),
    );
    for (const line of describeAdopted(adopted)) this.log(line);
    if (adopted.rolledBack.length > 0) process.exitCode = 1;
    return adopted;
  }

  private async undo(dryRun: boolean): Promise<Undone> {
    const undone = dryRun ? undefined : await undoAdoption();
    const run = dryRun ? adoptJournal().last() : undone;
    if (!run) throw new Failure('There is no adoption to undo.');
    const files = run.steps
      .filter((step) => 'after' in step && step.after.kind === 'file')
      .map(({ path }) => path);
    const skipped = files.filter((path) => undone?.skipped.includes(path));
    const restored = files.filter((path) => !skipped.includes(path));
    for (const path of restored)
      this.log(`${dryRun ? 'Would restore' : 'Restored'} ${printable(tildify(path))}`);
    for (const path of skipped) warn(`${tildify(path)} was edited since, and stays. See "myshell doctor".`);
    if (skipped.length > 0) process.exitCode = 1;
    return { restored, skipped };
  }
}

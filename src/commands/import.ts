import { Flags } from '@oclif/core';
import { SHELLS } from '../config/paths.js';
import { describeImported } from '../inspect/import/describe.js';
import { importShell } from '../inspect/import/run.js';
import type { Imported } from '../inspect/import/summary.js';
import { undoImport } from '../inspect/import/undo.js';
import { usualShell } from '../inspect/start.js';
import { dryRunFlag, undoFlag } from '../lib/flags.js';
import { tildify } from '../lib/home.js';
import { withProgress } from '../lib/progress.js';
import { printable } from '../lib/text.js';
import { Command } from '../sdk/command.js';

export default class Import extends Command {
  static override summary = 'Turn oh-my-zsh, bash-it or a plain rc file into config';
  static override description =
    'Plugins become modules. Plain aliases, exports, PATH edits and functions move into the config, and the rest stays. Without --apply it only shows the diff, and what would differ in the shell.';
  static override enableJsonFlag = true;
  static override flags = {
    shell: Flags.option({ summary: 'The shell, if not your login shell', options: SHELLS })(),
    apply: Flags.boolean({ summary: 'Make the change', default: false, exclusive: ['undo'] }),
    'dry-run': dryRunFlag,
    undo: undoFlag,
  };
  static override examples = [
    'myshell import',
    'myshell import --shell zsh --apply',
    'myshell import --undo',
  ];

  async run(): Promise<Imported | { restored: string[] } | undefined> {
    const { flags } = await this.parse(Import);
    if (flags.undo) {
      const restored = await undoImport(flags['dry-run']);
      for (const path of restored)
        this.log(`${flags['dry-run'] ? 'Would restore' : 'Restored'} ${printable(tildify(path))}`);
      return { restored };
    }
    const shell = flags.shell ?? usualShell();
    const apply = flags.apply && !flags['dry-run'];
    const imported = await withProgress(`Trying ${shell}`, (report) => importShell(shell, apply, report));
    for (const line of imported ? describeImported(imported) : []) this.log(line);
    return imported;
  }
}

import { Flags } from '@oclif/core';
import { loadConfig } from '../config/load.js';
import { SHELLS } from '../config/paths.js';
import { propose } from '../inspect/adopt/propose.js';
import { Rehearsal } from '../inspect/adopt/rehearsal.js';
import { measure } from '../inspect/profile/measure.js';
import { chart, type Profile, profileOf } from '../inspect/profile/report.js';
import { usualShell } from '../inspect/start.js';
import { withScratchFolder } from '../lib/process-group.js';
import { withProgress } from '../lib/progress.js';
import { Command } from '../sdk/command.js';

export default class ProfileCommand extends Command {
  static override summary = "Show where your shell's start-up time goes";
  static override description = 'It starts your shell several times, with your real rc file.';
  static override enableJsonFlag = true;
  static override flags = {
    shell: Flags.option({ summary: 'The shell to start, if not your login shell', options: SHELLS })(),
  };
  static override examples = ['myshell profile', 'myshell profile --shell zsh --json'];

  async run(): Promise<Profile> {
    const { flags } = await this.parse(ProfileCommand);
    const shell = flags.shell ?? usualShell();
    const config = loadConfig();
    const profile = await withProgress(`Timing ${shell}`, async (report) => {
      const measured = await measure(shell);
      const proposal = await withScratchFolder('myshell-proof-', (folder) =>
        propose(new Rehearsal(measured, folder, report), config),
      );
      return profileOf(measured, proposal, config);
    });
    for (const line of chart(profile)) this.log(line);
    return profile;
  }
}

import { Flags } from '@oclif/core';
import { SHELLS } from '../config/paths.js';
import { build, fetchAndBuild, initFile } from '../init/build.js';
import { tildify } from '../lib/home.js';
import { warn } from '../lib/warn.js';
import { Command } from '../sdk/command.js';

export default class Build extends Command {
  static override summary = 'Write the init files for bash and zsh';
  static override description = 'You need not run this: the first shell after a change does.';
  static override enableJsonFlag = true;
  static override flags = {
    auto: Flags.boolean({ hidden: true, summary: 'Run by a shell: quiet, and no network' }),
  };
  static override examples = ['myshell build'];

  async run(): Promise<{ files: string[] }> {
    const { flags } = await this.parse(Build);
    const { plan } = await (flags.auto ? build() : fetchAndBuild());
    plan.warnings.forEach(warn);
    const files = SHELLS.map(initFile);
    if (!flags.auto) this.log(`Built ${files.map(tildify).join(' and ')}.`);
    return { files };
  }
}

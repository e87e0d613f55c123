import { Args } from '@oclif/core';
import { loadConfig } from '../config/load.js';
import { dataDir, type Shell, SHELLS } from '../config/paths.js';
import { build } from '../init/build.js';
import { emitInit, emitLoneInit } from '../init/emit/init.js';
import { planInit } from '../init/plan.js';
import { codeOf } from '../lib/errors.js';
import { isForeign } from '../lib/home.js';
import { quote } from '../lib/quote.js';
import { Command } from '../sdk/command.js';

export default class Init extends Command {
  static override summary = 'Print the init, for eval or a file';
  static override description =
    'An eval starts Node with every shell. The block that "myshell setup" writes does not.';
  static override args = { shell: Args.string({ required: true, options: [...SHELLS] }) };
  static override examples = ['eval "$(myshell init bash)"', 'myshell init zsh > ~/.myshell.zsh'];

  async run(): Promise<void> {
    const shell = (await this.parse(Init)).args.shell as Shell;
    const init = (await builtInit(shell)) ?? emitLoneInit(planInit(loadConfig()), shell);
    // zsh parses all of an eval before it runs the line that turns aliases off.
    const [comment = '', aliasesOff = '', ...rest] = init.split('\n');
    process.stdout.write(
      shell === 'bash' ? init : `${comment}\n${aliasesOff}\n\\eval ${quote(rest.join('\n'))}\n`,
    );
  }
}

async function builtInit(shell: Shell): Promise<string | undefined> {
  try {
    if (isForeign(dataDir())) return undefined;
    const { plan, support } = await build();
    return emitInit(plan, shell, support);
  } catch (error) {
    if (['EACCES', 'EROFS', 'EPERM', 'ENOSPC'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

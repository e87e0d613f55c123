import { Args } from '@oclif/core';
import { loadConfig } from '../config/load.js';
import { dataDir, type Shell, SHELLS } from '../config/paths.js';
import { build } from '../init/build.js';
import { emitInlineInit, forEval, HEADER } from '../init/emit/init.js';
import { planInit } from '../init/plan.js';
import { codeOf } from '../lib/errors.js';
import { isForeign } from '../lib/home.js';
import { Command } from '../sdk/command.js';

export default class Init extends Command {
  static override summary = 'Print the init, for eval or a file';
  static override description =
    'An eval starts Node with every shell. The block that "myshell setup" writes does not.';
  static override args = { shell: Args.string({ required: true, options: [...SHELLS] }) };
  static override examples = ['eval "$(myshell init bash)"', 'myshell init zsh > ~/.myshell.zsh'];

  async run(): Promise<void> {
    const shell = (await this.parse(Init)).args.shell as Shell;
    const init = (await builtInit(shell)) ?? emitInlineInit(planInit(loadConfig()), shell);
    process.stdout.write(`${HEADER}\n${forEval(init, shell)}`);
  }
}

async function builtInit(shell: Shell): Promise<string | undefined> {
  try {
    if (isForeign(dataDir())) return undefined;
    return (await build()).compiled[shell].init;
  } catch (error) {
    if (['EACCES', 'EROFS', 'EPERM', 'ENOSPC'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

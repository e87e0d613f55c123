import { statSync, writeFileSync } from 'node:fs';
import { Flags } from '@oclif/core';
import { loadConfig } from '../config/load.js';
import { partsForShell } from '../init/export/cache.js';
import { emitExport, HEADER } from '../init/export/emit.js';
import { planExport } from '../init/export/plan.js';
import { writeAtomic } from '../lib/atomic.js';
import { confirm } from '../lib/confirm.js';
import { yesFlag } from '../lib/flags.js';
import { MIB, readText } from '../lib/read.js';
import { warn } from '../lib/warn.js';
import { Command } from '../sdk/command.js';
import { Failure } from '../sdk/errors.js';

export default class Export extends Command {
  static override summary = 'Write your shell as one file for bash and zsh that needs no Node';
  static override description =
    'It holds the prompt, host rules, aliases, common, functions and shell plugins. Locals, modules and secret settings stay behind, and so does each variable of env that is not named to travel.';
  static override flags = {
    output: Flags.string({ char: 'o', summary: 'Write to this file', helpValue: 'FILE' }),
    yes: yesFlag,
    cache: Flags.boolean({ hidden: true, summary: 'Run by a shell: keep the parts, and print them' }),
  };
  static override examples = ['myshell export -o shell.sh', "myshell export | ssh host 'cat > shell.sh'"];

  async run(): Promise<void> {
    const { output = '-', yes, cache } = (await this.parse(Export)).flags;
    const content = await (cache ? partsForShell() : wholeExport());
    if (output === '-') process.stdout.write(content);
    else await save(output, content, yes);
  }
}

async function wholeExport(): Promise<Buffer> {
  const plan = await planExport(loadConfig());
  plan.warnings.forEach(warn);
  return emitExport(plan);
}

async function save(file: string, content: Buffer, yes: boolean): Promise<void> {
  const stats = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe is written to, never replaced.
  if (stats && !stats.isFile()) {
    writeFileSync(file, content);
    return;
  }
  const isOther = stats?.size && !readText(file, 128 * MIB)?.startsWith(HEADER);
  if (isOther && !(await confirm(`${file} is not an export. Replace it?`, { yes })))
    throw new Failure(`${file} was left as it is.`);
  writeAtomic(file, content);
}

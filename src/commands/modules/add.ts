import { Args, Flags } from '@oclif/core';
import { loadConfig } from '../../config/load.js';
import { SHELLS } from '../../config/paths.js';
import type { ModuleEntry } from '../../config/schema.js';
import { build } from '../../init/build.js';
import { addModule, guessSource, portablePath } from '../../modules/add.js';
import { readRecordings } from '../../modules/all.js';
import { type ModuleReport, reportOn, reportTable } from '../../modules/report.js';
import { Command } from '../../sdk/command.js';
import { UsageError } from '../../sdk/errors.js';

export default class ModulesAdd extends Command {
  static override summary = 'Add shell code from a file, a command or a repository';
  static override enableJsonFlag = true;
  static override args = {
    source: Args.string({ description: 'A path, a command in quotes, owner/repo or a git URL' }),
  };
  static override flags = {
    file: Flags.string({ summary: 'The source, as a file or a folder', helpValue: 'PATH' }),
    eval: Flags.string({ summary: 'The source, as a command that prints shell code', helpValue: 'COMMAND' }),
    git: Flags.string({ summary: 'The source, as a repository', helpValue: 'REPO' }),
    ref: Flags.string({ summary: 'The branch, tag or commit', helpValue: 'REF' }),
    use: Flags.string({
      summary: 'A file or folder in the repository',
      helpValue: 'PATH',
      multiple: true,
      multipleNonGreedy: true,
    }),
    name: Flags.string({ summary: 'What to call the module', helpValue: 'NAME' }),
    shell: Flags.option({ summary: 'Only this shell', options: SHELLS })(),
    load: Flags.option({ summary: 'Override the way it loads', options: ['lazy', 'eager'] as const })(),
    watch: Flags.string({
      summary: 'Record it again when this changes',
      helpValue: 'PATH',
      multiple: true,
      multipleNonGreedy: true,
    }),
    local: Flags.boolean({ summary: 'For this host only', default: false }),
  };
  static override examples = [
    'myshell modules add ~/.nvm/nvm.sh',
    "myshell modules add 'zoxide init {shell}'",
    'myshell modules add ohmyzsh/ohmyzsh --use plugins/extract',
  ];

  async run(): Promise<ModuleReport[]> {
    const { args, flags } = await this.parse(ModulesAdd);
    if ([args.source, flags.file, flags.eval, flags.git].filter(Boolean).length !== 1) {
      throw new UsageError('Expected one source: a path, a command in quotes, owner/repo or a git URL.');
    }
    const source = args.source ? guessSource(args.source) : flags;
    const keys: ModuleEntry = {
      file: source.file && portablePath(source.file),
      eval: source.eval,
      git: source.git,
      ref: flags.ref,
      use: flags.use?.length === 1 ? flags.use[0] : flags.use,
      name: flags.name,
      shells: flags.shell && [flags.shell],
      load: flags.load,
      watch: flags.watch?.map(portablePath),
    };
    const module = await addModule(JSON.parse(JSON.stringify(keys)) as ModuleEntry, flags.local);
    await build();
    const reports = reportOn([module], readRecordings(loadConfig()));
    this.log(reportTable(reports));
    return reports;
  }
}

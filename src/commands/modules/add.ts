import { Args, Flags } from '@oclif/core';
import { loadConfig } from '../../config/load.js';
import { SHELLS } from '../../config/paths.js';
import type { ModuleEntry } from '../../config/schema.js';
import { build } from '../../init/build.js';
import { warn } from '../../lib/warn.js';
import { addModules } from '../../modules/add.js';
import { readRecordings } from '../../modules/all.js';
import { type ModuleReport, howToSwitchOn, reportOn, reportTable } from '../../modules/report.js';
import { guessSource, isInCatalogue, portablePath } from '../../modules/spec.js';
import { Command } from '../../sdk/command.js';
import { Failure, UsageError } from '../../sdk/errors.js';

export default class ModulesAdd extends Command {
  static override summary = 'Add shell code by name, or from a file, a command or a repository';
  static override strict = false;
  static override enableJsonFlag = true;
  static override args = {
    source: Args.string({
      description: 'Names from the catalogue, paths, commands in quotes, owner/repo or git URLs',
    }),
  };
  static override flags = {
    file: Flags.string({ summary: 'The source, as a file or a folder', helpValue: 'PATH' }),
    eval: Flags.string({ summary: 'The source, as a command that prints shell code', helpValue: 'COMMAND' }),
    git: Flags.string({ summary: 'The source, as a repository', helpValue: 'REPO' }),
    ref: Flags.string({ summary: 'The branch, tag or commit', helpValue: 'REF' }),
    use: Flags.string({
      summary: 'A file or folder in the repository or folder',
      helpValue: 'PATH',
      multiple: true,
      multipleNonGreedy: true,
    }),
    name: Flags.string({
      summary: 'What to call the module. With no source: its name in the catalogue',
      helpValue: 'NAME',
    }),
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
    'myshell modules add nvm fzf autosuggestions omz:git',
    'myshell modules add ~/src/tool/tool.sh',
    "myshell modules add 'zoxide init {shell}'",
    'myshell modules add ohmyzsh/ohmyzsh --use plugins/extract',
  ];

  async run(): Promise<ModuleReport[]> {
    const { argv, flags } = await this.parse(ModulesAdd);
    const entries = sourcesIn(argv as string[], flags).map((source): unknown => ({
      file: source.file && portablePath(source.file),
      eval: source.eval,
      git: source.git,
      ref: flags.ref,
      use: flags.use?.length === 1 ? flags.use[0] : flags.use,
      name: source.name ?? flags.name,
      shells: flags.shell && [flags.shell],
      load: flags.load,
      watch: flags.watch?.map(portablePath),
    }));
    const { added, present, problems } = await addModules(
      JSON.parse(JSON.stringify(entries)) as ModuleEntry[],
      flags.local,
    );
    const modules = [...new Set([...present, ...added])];
    const failure = modules.length === 0 ? problems.pop() : undefined;
    problems.forEach(warn);
    if (failure) throw new Failure(failure);
    if (problems.length > 0) process.exitCode = 1;

    await build();
    const reports = reportOn(modules, readRecordings(loadConfig()));
    this.log(reportTable(reports));
    for (const module of modules.filter(({ off }) => off)) warn(howToSwitchOn(module));
    return reports;
  }
}

type Given = Partial<Record<'file' | 'eval' | 'git' | 'name' | 'ref', string>> & { use?: string[] };

function sourcesIn(specs: string[], { file, eval: command, git, name, ref, use }: Given): ModuleEntry[] {
  const flagged = [{ file }, { eval: command }, { git }].filter((one) => Object.values(one).some(Boolean));
  const sources: ModuleEntry[] = [...specs.map(guessSource), ...flagged];
  if (sources.length === 0 && name) return [{ name }];
  if (sources.length === 0 || (sources.length > 1 && (flagged.length > 0 || (name ?? ref ?? use))))
    throw new UsageError(
      'Expected one source: a name, a path, a command in quotes, owner/repo or a git URL.',
    );
  if (name && sources[0]?.name) throw new UsageError('A module from the catalogue keeps its name.');
  for (const spec of specs.filter((one) => isInCatalogue(one) && !guessSource(one).name))
    warn(`./${spec} exists, and is taken. For the catalogue's: myshell modules add --name ${spec}`);
  return sources;
}

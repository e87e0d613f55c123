import { type Command, CommandHelp } from '@oclif/core';
import { flagOf, purposeOf, usageOf } from './spelling.js';

type Row = [string, string | undefined];

/** One command's page, laid out as the shell functions lay out theirs. */
export class CommandPage extends CommandHelp {
  protected override usage(): string {
    return usageOf(this.command)
      .map((form) => `$ myshell ${this.command.id} ${form.replace('<%= command.id %> ', '')}`.trim())
      .join('\n');
  }

  protected override args(args: Command.Arg.Any[]): Row[] | undefined {
    if (!args.some(({ description }) => description)) return undefined;
    return args.map(({ name, description = '', options, default: fallback }) => {
      const choices = options ? ` (${options.join('|')})` : '';
      const preset = typeof fallback === 'string' ? ` (default: ${fallback})` : '';
      return [name.toUpperCase(), (description + choices + preset).trim()];
    });
  }

  // oclif gives --json a section of its own.
  protected override groupFlags(flags: Command.Flag.Any[]): ReturnType<CommandHelp['groupFlags']> {
    const isGlobal = ({ helpGroup }: Command.Flag.Any): boolean => helpGroup === 'GLOBAL';
    const { mainFlags, flagGroups } = super.groupFlags(flags.filter((flag) => !isGlobal(flag)));
    return { mainFlags: [...mainFlags, ...flags.filter(isGlobal)], flagGroups };
  }

  protected override flags(flags: Command.Flag.Any[]): Row[] | undefined {
    if (flags.length === 0) return undefined;
    const gap = flags.some(({ char }) => char) ? '    ' : '';
    return flags.map((flag) => [(flag.char ? `-${flag.char}, ` : gap) + flagOf(flag), purposeOf(flag)]);
  }

  /** Without the summary, which heads the page. An indented line keeps its indent. */
  protected override description(): string {
    const { summary, description = '' } = this.command;
    const lines = description.split('\n').slice(summary ? 0 : 1);
    const wrapped = lines.map((line) => {
      const depth = line.length - line.trimStart().length;
      return this.indent(this.wrap(line, this.indentSpacing + depth), depth);
    });
    return wrapped.join('\n').trim();
  }

  protected override examples(examples: Command.Example[] | string | undefined): string | undefined {
    const all = [examples ?? []].flat();
    return all.every(isOneLine) ? all.join('\n') : super.examples(examples);
  }
}

export function isOneLine(example: Command.Example): example is string {
  return typeof example === 'string' && !example.includes('\n');
}

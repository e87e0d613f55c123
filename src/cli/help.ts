import { type Command, type Config, Help, type Interfaces } from '@oclif/core';
import { hasColor } from '../lib/color.js';
import { printable } from '../lib/text.js';
import { currentRoutes, type Route } from '../plugins/routes.js';
import { CommandPage, isOneLine } from './command-help.js';
import { spelling } from './spelling.js';

/** oclif's help, with each command called by the name of its shell function. */
class FunctionHelp extends Help {
  functions: Record<string, string> = {};
  protected override CommandHelpClass = CommandPage;

  protected override log(text = ''): void {
    const longestFirst = Object.entries(this.functions).sort(([, a], [, b]) => b.length - a.length);
    for (const [name, command] of longestFirst) {
      const spelled = command.replace(/\W/g, '\\$&');
      text = text.replace(new RegExp(`\\bmyshell ${spelled}(?![\\w-])`, 'g'), () => name);
    }
    process.stdout.write(`${text}\n`);
  }

  protected override formatCommands(commands: Command.Loadable[]): string {
    const rows = commands.map((command) => [spelling(command.id, this.functions), this.summary(command)]);
    return this.list('COMMANDS', rows);
  }

  protected override async showTopicHelp(topic: Interfaces.Topic): Promise<void> {
    const examples = this.sortedCommands
      .filter(({ id }) => id.startsWith(`${topic.name}:`))
      .flatMap(({ examples = [] }) => examples.filter(isOneLine).slice(0, 1));
    await super.showTopicHelp(topic);
    if (examples.length > 0) this.log(this.section('EXAMPLES', examples.join('\n')));
  }

  // oclif lists topics apart from commands, and so twice what is both.
  protected override async showRootHelp(): Promise<void> {
    const words = new Map([
      ...this.sortedCommands.map((command) => [command.id, this.summary(command)] as const),
      ...this.sortedTopics.map(({ name, description }) => [name, description] as const),
    ]);
    const commands = [...words].filter(([word]) => !word.includes(':')).sort();
    const plugins = (await currentRoutes().catch(() => []))
      .filter(({ state }) => state === 'on' || state === 'absent')
      .map(({ name, description }) => [name, printable(description)]);
    const sections = [
      this.formatRoot(),
      this.list('COMMANDS', commands),
      this.list('PLUGINS', plugins),
      'Run "myshell list" for their functions, and any command or function with --help.',
    ];
    this.log(sections.join('\n\n'));
  }

  private list(title: string, rows: (string | undefined)[][]): string {
    const layout = { indentation: 2, spacer: '\n', stripAnsi: this.opts.stripAnsi };
    return this.section(title, this.renderList(rows, layout));
  }
}

export async function showHelp(config: Config, id: string, plugin?: Route): Promise<void> {
  const help = new FunctionHelp(config, { stripAnsi: !hasColor() });
  help.functions = plugin?.functions ?? {};
  await help.showHelp(id ? id.split(':') : []);
}

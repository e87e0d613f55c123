import { type Config, Help } from '@oclif/core';
import { hasColor } from '../lib/color.js';
import { printable } from '../lib/text.js';
import { currentRoutes, type Route } from '../plugins/routes.js';

/** oclif's help, with each command called by the name of its shell function. */
class FunctionHelp extends Help {
  functions: Record<string, string> = {};

  protected override log(text = ''): void {
    const longestFirst = Object.entries(this.functions).sort(([, a], [, b]) => b.length - a.length);
    for (const [name, command] of longestFirst) {
      const spelled = command.replace(/\W/g, '\\$&');
      text = text.replace(new RegExp(`\\bmyshell ${spelled}(?![\\w-])`, 'g'), () => name);
    }
    process.stdout.write(`${text}\n`);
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
    const layout = { indentation: 2, spacer: '\n', stripAnsi: this.opts.stripAnsi };
    const sections = [
      this.formatRoot(),
      this.section('COMMANDS', this.renderList(commands, layout)),
      this.section('PLUGINS', this.renderList(plugins, layout)),
      'Run "myshell list" for their functions, and any command or function with --help.',
    ];
    this.log(sections.join('\n\n'));
  }
}

export async function showHelp(config: Config, id: string, plugin?: Route): Promise<void> {
  const help = new FunctionHelp(config, { stripAnsi: !hasColor() });
  help.functions = plugin?.functions ?? {};
  await help.showHelp(id ? id.split(':') : []);
}

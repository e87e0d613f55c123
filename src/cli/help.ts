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

  showTools(routes: Route[]): void {
    const rows = routes
      .filter(({ state }) => state === 'on' || state === 'absent')
      .map(({ name, description }) => [name, printable(description)]);
    this.log(this.section('PLUGINS', this.renderList(rows, { indentation: 2, spacer: '\n' })));
    this.log('\nRun "myshell list" for their functions, and any of those with --help.');
  }
}

export async function showHelp(config: Config, id: string, plugin?: Route): Promise<void> {
  const help = new FunctionHelp(config, { stripAnsi: !hasColor() });
  help.functions = plugin?.functions ?? {};
  await help.showHelp(id ? id.split(':') : []);
  if (!id) help.showTools(await currentRoutes().catch(() => []));
}

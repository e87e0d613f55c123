import { join } from 'node:path';
import { Args } from '@oclif/core';
import { changeConfig } from '../config/change.js';
import { autoColor, COLOR_CHOICES, COLOR_SYNTAX, parseColor } from '../config/colors.js';
import { effectiveSettings } from '../config/effective.js';
import { HOST_COLOR_FILE, hostColorFiles } from '../config/host-color.js';
import { matchesHost } from '../config/hosts.js';
import { loadConfig } from '../config/load.js';
import { configDir, hostName, shortName } from '../config/paths.js';
import { valueAt } from '../config/shape.js';
import { hasColor } from '../lib/color.js';
import { tildify } from '../lib/home.js';
import { didYouMean } from '../lib/nearest.js';
import { table } from '../lib/table.js';
import { printable } from '../lib/text.js';
import { Command } from '../sdk/command.js';
import { UsageError } from '../sdk/errors.js';

export default class Color extends Command {
  static override summary = "Show the colours for the host name, or set this host's";
  static override enableJsonFlag = true;
  static override args = { name: Args.string({ description: COLOR_SYNTAX }) };
  static override examples = ['myshell color', 'myshell color cbmagenta', "myshell color '#ff8800'"];
  static override suggestions = COLOR_CHOICES;

  async run(): Promise<object> {
    const { args } = await this.parse(Color);
    return args.name === undefined ? this.show() : this.choose(args.name.trim().toLowerCase());
  }

  private show(): object {
    const chosen = valueAt(effectiveSettings(loadConfig()), ['prompt', 'hostColor']) as
      string | number | undefined;
    const color = String(chosen ?? 'none');
    const choices = COLOR_CHOICES.includes(color) ? COLOR_CHOICES : [...COLOR_CHOICES, color];
    this.log(table(choices.map((name) => [name === color ? '*' : ' ', name, sample(name)])).join('\n'));
    this.log('\nA number from 0 to 255 and #rrggbb work too. Set one with "myshell color NAME".');
    return { color, choices: COLOR_CHOICES };
  }

  private async choose(color: string): Promise<object> {
    if (!parseColor(color)) {
      throw new UsageError(
        `Expected ${COLOR_SYNTAX}, but got "${color}".${didYouMean(color, COLOR_CHOICES)}`,
      );
    }
    const file = colorFile();
    await changeConfig((draft) => draft.write(file, `${color}\n`));
    this.log(`${sample(color)} is now ${color}, in ${tildify(file)}.`);
    return { color, file };
  }
}

// Once one host has a file of its own the home is a shared one, and the plain file is every host's.
function colorFile(): string {
  const perHost = hostColorFiles().filter(({ host }) => host);
  const suffix = perHost.length > 0 ? `.${shortName(hostName())}` : '';
  return perHost.find(({ host }) => matchesHost(host))?.file ?? join(configDir(), HOST_COLOR_FILE + suffix);
}

function sample(color: string): string {
  const host = shortName(hostName());
  const code = color === 'auto' ? autoColor(host) : parseColor(color);
  return hasColor() ? `\x1b[${code ?? 0}m${printable(host)}\x1b[0m` : printable(host);
}

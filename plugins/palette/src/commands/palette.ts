import { join } from 'node:path';
import { hasColor } from '@myshell/lib/color';
import { messageOf } from '@myshell/lib/errors';
import { packagePath } from '@myshell/lib/package-path';
import { listNamedFiles, type NamedFile, type OriginFolders, yamlName } from '@myshell/lib/named-files';
import { table } from '@myshell/lib/table';
import { printable } from '@myshell/lib/text';
import { Command, Flags, UsageError } from '@myshell/sdk';
import { recoloring, RESET } from '../osc.js';
import type { Palette as Colors } from '../palette.js';
import { runProgram } from '../program.js';
import { withPalette } from '../recolor.js';
import { locate, readPalette } from '../sources.js';
import { swatch } from '../swatch.js';

export default class Palette extends Command {
  static override summary = 'Recolour the terminal while a program runs';
  static override description =
    'With no argument, shows the palettes. With no command, the colours stay until --reset. ' +
    'NAME may be a file; your own palettes and base16 schemes go in palettes/ in the config dir.';
  static override usage = ['palette NAME [COMMAND...]', 'palette [--json | --reset]'];
  static override passThrough = true;
  static override enableJsonFlag = true;
  static override flags = { reset: Flags.boolean({ summary: "Go back to the terminal's own colours" }) };
  static override examples = ['palette', 'palette blueweb htop', 'palette ./ocean.yaml ssh example.org'];
  static override suggestions = [['amber', 'blueweb', 'forest', 'paper']];

  async run(): Promise<(NamedFile & Colors)[] | undefined> {
    const { flags } = await this.parse(Palette);
    const [name, ...command] = this.operands;
    if (flags.json && (flags.reset || name !== undefined))
      throw new UsageError('--json is for the list only.');
    if (flags.reset && name !== undefined) throw new UsageError('--reset takes no palette.');
    const folders = {
      bundled: packagePath(Palette, 'data'),
      user: join(this.host.dirs.config, 'palettes'),
    };

    if (flags.reset) this.send(RESET);
    else if (name === undefined) return this.list(folders);
    else await this.apply(readPalette(locate(folders, name)), command);
    return undefined;
  }

  private async apply(palette: Colors, command: string[]): Promise<void> {
    if (/^-(?!-$)/.test(command[0] ?? ''))
      throw new UsageError('Expected a command after the palette. Flags go first.');
    const [file, ...args] = command[0] === '--' ? command.slice(1) : command;
    if (file === undefined) this.send(recoloring(palette));
    else
      process.exitCode = await runProgram(file, args, (run) =>
        hasColor() ? withPalette(palette, run) : run(),
      );
  }

  private send(sequences: string): void {
    if (hasColor()) process.stdout.write(sequences);
  }

  private list(folders: OriginFolders): (NamedFile & Colors)[] {
    const listed = listNamedFiles(folders, yamlName).flatMap((source) => {
      try {
        return { ...source, ...readPalette(source.path) };
      } catch (error) {
        process.stderr.write(`palette: ${printable(messageOf(error))}\n`);
        process.exitCode = 1;
        return [];
      }
    });
    const rows = listed.map((each) => [printable(each.name), each.origin, swatch(each)]);
    for (const line of table(rows, { header: ['palette', 'origin', 'colours'] })) this.log(line);
    return listed;
  }
}

import { paint } from '@myshell/lib/color';
import { table } from '@myshell/lib/table';
import { printable } from '@myshell/lib/text';
import { Args, Command, Flags } from '@myshell/sdk';
import { Records, type Run } from '../../records.js';
import { loadSettings, select } from '../../settings.js';
import { warn } from '../../tell.js';
import { COLORS, describeChanges, localTime, roughly } from '../../words.js';

export default class Log extends Command {
  static override summary = 'Show past syncs, oldest first';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = { name: Args.string({ description: 'The mirrors to show; all by default' }) };
  static override flags = {
    last: Flags.integer({
      char: 'n',
      summary: 'How many syncs to show',
      helpValue: 'N',
      default: 20,
      min: 1,
    }),
  };
  static override examples = ['comida log', 'comida log alpine -n 1'];

  async run(): Promise<{ runs: Run[] }> {
    const { argv, flags } = await this.parse(Log);
    const runs = select((await loadSettings(this.host)).mirrors, argv as string[])
      .flatMap(({ name }) => new Records(this.host.dirs.state, name).read().runs)
      .sort((one, other) => Date.parse(one.started) - Date.parse(other.started))
      .slice(-flags.last);
    if (runs.length === 0) warn('Nothing has been synced yet.');
    table(runs.map(row), { right: [3] }).forEach((line, index) => {
      this.log(line);
      for (const error of runs[index]?.errors ?? []) this.log(`  ${printable(error)}`);
    });
    return { runs };
  }
}

function row(run: Run): string[] {
  const { started, ended, name, result } = run;
  const took = roughly(Date.parse(ended) - Date.parse(started));
  return [localTime(started), name, paint(COLORS[result], result), took, describeChanges(run)];
}

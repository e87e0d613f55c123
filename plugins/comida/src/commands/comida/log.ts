import { paint } from '@myshell/lib/color';
import { tildify } from '@myshell/lib/home';
import { table } from '@myshell/lib/table';
import { counted, printable } from '@myshell/lib/text';
import { Args, Command, Flags } from '@myshell/sdk';
import { Records, type Run } from '../../records.js';
import { loadSettings, select } from '../../settings.js';
import { warn } from '../../tell.js';
import { COLORS, describeChanges, localTime, roughly } from '../../words.js';

type Entry = Run & { deletedPaths?: string[] };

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
    deleted: Flags.boolean({ summary: 'Name the files that each sync deleted' }),
  };
  static override examples = ['comida log', 'comida log alpine -n 1 --deleted'];

  async run(): Promise<{ runs: Entry[] }> {
    const { argv, flags } = await this.parse(Log);
    const records = (name: string): Records => new Records(this.host.dirs.state, name);
    const runs = select((await loadSettings(this.host)).mirrors, argv as string[])
      .flatMap(({ name }) => records(name).read().runs)
      .sort((one, other) => Date.parse(one.started) - Date.parse(other.started))
      .slice(-flags.last)
      .map((run): Entry =>
        flags.deleted ? { ...run, deletedPaths: records(run.name).deletedBy(run) } : run,
      );
    if (runs.length === 0) warn('Nothing has been synced yet.');
    table(runs.map(row), { right: [3] }).forEach((line, index) => {
      this.log(line);
      for (const detail of detailsOf(runs[index])) this.log(`  ${printable(detail)}`);
    });
    return { runs };
  }
}

function detailsOf({ errors = [], kept, deletedPaths = [] }: Partial<Entry> = {}): string[] {
  return [
    ...errors,
    ...(kept ? [`kept ${counted(kept.files, 'file')} in ${tildify(kept.folder)}`] : []),
    ...deletedPaths.map((path) => `deleted ${path}`),
  ];
}

function row(run: Run): string[] {
  const { started, ended, name, result } = run;
  const took = roughly(Date.parse(ended) - Date.parse(started));
  return [localTime(started), name, paint(COLORS[result], result), took, describeChanges(run)];
}

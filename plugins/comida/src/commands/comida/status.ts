import { writeAtomic } from '@myshell/lib/atomic';
import { paint } from '@myshell/lib/color';
import { expandHome } from '@myshell/lib/home';
import { table } from '@myshell/lib/table';
import { printable } from '@myshell/lib/text';
import { Args, Command, Flags } from '@myshell/sdk';
import prettyBytes from 'pretty-bytes';
import { loadSettings, select } from '../../settings.js';
import { type MirrorStatus, type Status, statusOf } from '../../status.js';
import { warn } from '../../tell.js';
import { ago, ahead, COLORS, describeProgress, NO_MIRRORS } from '../../words.js';

export default class StatusCommand extends Command {
  static override summary = 'Show the state of each mirror';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = { name: Args.string({ description: 'The mirrors to show; all by default' }) };
  static override flags = {
    html: Flags.string({ summary: 'Write the status page to this file', helpValue: 'FILE' }),
  };
  static override examples = ['comida status', 'comida status --html /var/www/html/mirrors.html'];

  async run(): Promise<Status> {
    const { argv, flags } = await this.parse(StatusCommand);
    const chosen = select((await loadSettings(this.host)).mirrors, argv as string[]);
    const status = { mirrors: chosen.map((mirror) => statusOf(mirror, this.host.dirs.state)) };
    if (flags.html !== undefined) {
      const { renderPage } = await import('../../page/page.js');
      writeAtomic(expandHome(flags.html), await renderPage(status, { live: false }));
    } else if (chosen.length === 0) warn(NO_MIRRORS);
    else {
      const header = ['name', 'state', 'size', 'last success', 'next run', ''];
      for (const line of table(status.mirrors.map(row), { header, right: [2] })) this.log(line);
    }
    return status;
  }
}

function row({ name, state, size, lastSuccess, lastError, nextRun, progress }: MirrorStatus): string[] {
  const problem = state === 'ok' ? '' : (lastError?.message ?? '');
  return [
    name,
    paint(COLORS[state], state),
    size === null ? '-' : prettyBytes(size),
    lastSuccess ? ago(lastSuccess) : '-',
    nextRun ? ahead(nextRun) : '-',
    progress ? describeProgress(progress) : printable(problem),
  ];
}

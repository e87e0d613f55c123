import { paint } from '@myshell/lib/color';
import { tildify } from '@myshell/lib/home';
import { table } from '@myshell/lib/table';
import { printable } from '@myshell/lib/text';
import { Args, Flags } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { describeForm } from '../../forms/stored.js';
import { withPast } from '../../history/reach.js';
import { formatTime } from '../../history/when.js';
import { isTemplate, liveName } from '../../names.js';
import { nameFor } from '../../track/names.js';

interface Logged {
  id: string;
  time: string;
  /** Empty where the remote did not say. */
  host: string;
  action: string;
  path: string;
  form?: string | undefined;
  message?: string | undefined;
}

export default class Log extends DotfilesCommand {
  static override summary = 'List the versions that can be restored, newest first';
  static override strict = false;
  static override args = { path: Args.string({ description: 'Only these files and folders' }) };
  static override flags = { limit: Flags.integer({ char: 'n', min: 1, summary: 'At most this many' }) };
  static override examples = ['myshell dotfiles log -n 20', 'myshell dotfiles log ~/.bashrc'];

  async run(): Promise<{ versions: Logged[] }> {
    const { argv, flags } = await this.parse(Log);
    const all = await this.atSite({ 'dry-run': true }, (site, { remote }) => {
      const starts = (argv as string[]).map((path) => nameFor(site.places, path));
      const options = {
        own: remote ?? site.state.remote,
        starts,
        advise: (text: string) => this.advise(text),
      };
      return withPast(site, options, (past) =>
        past.map(({ event: { id, time, host, action, message }, file }): Logged => {
          const form = describeForm({ ...file, template: isTemplate(file.name) });
          return { id, time, host, action, path: site.places.pathOf(liveName(file.name)), form, message };
        }),
      );
    });
    const versions = all.reverse().slice(0, flags.limit);
    const rows = versions.map(({ id, time, host, action, path, form, message = '' }) => [
      paint('yellow', id),
      formatTime(time),
      printable(host || '?'),
      action,
      printable(tildify(path) + (form ? ` (${form})` : '')),
      printable(message),
    ]);
    const header = ['id', 'time', 'host', 'action', 'path', 'message'];
    this.log(rows.length > 0 ? table(rows, { header }).join('\n') : 'No version is kept yet.');
    return { versions };
  }
}

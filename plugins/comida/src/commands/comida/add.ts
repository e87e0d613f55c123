import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expandHome, tildify } from '@myshell/lib/home';
import { Args, Command, Flags, UsageError } from '@myshell/sdk';
import { parseSchedule } from '../../schedule.js';
import { loadSettings, parseName, parsePattern, parsePercent } from '../../settings.js';
import { parseSource } from '../../source.js';
import { KEPT } from '../../sync/patterns.js';
import { assertOwnTarget } from '../../target.js';
import { warn } from '../../tell.js';

export default class Add extends Command {
  static override summary = 'Add a mirror to the config';
  static override args = {
    name: Args.string({ required: true, description: 'What to call the mirror' }),
    source: Args.string({
      description: 'An rsync, http, https or ftp URL, HOST:PATH or /PATH',
      required: true,
    }),
    target: Args.string({
      description: 'The folder that holds the mirror, and nothing else',
      required: true,
    }),
  };
  static override flags = {
    schedule: Flags.string({ summary: 'A pause such as 6h, or a cron line', helpValue: 'WHEN' }),
    exclude: Flags.string({
      summary: 'Leave out what matches, as rsync would',
      helpValue: 'PATTERN',
      multiple: true,
      multipleNonGreedy: true,
    }),
    'max-delete': Flags.string({
      summary: 'The share of its files that one sync may delete',
      helpValue: 'PERCENT',
    }),
    local: Flags.boolean({ summary: 'Write to config_local, which stays on this host' }),
  };
  static override examples = [
    "comida add alpine rsync://rsync.example.org/alpine/ /srv/mirror/alpine --schedule 6h --exclude '*.iso'",
  ];

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Add);
    const { schedule, exclude, local, 'max-delete': share } = flags;
    const [name, source] = [parseName(args.name), parseSource(args.source)];
    if (!args.target) throw new UsageError('Expected a folder as the target.');
    const target = resolve(expandHome(args.target));
    if (schedule !== undefined) parseSchedule(schedule);
    exclude?.forEach(parsePattern);
    const maxDelete = share === undefined ? undefined : `${parsePercent(share)}%`;

    const { mirrors } = await loadSettings(this.host);
    if (mirrors.some((mirror) => mirror.name === name))
      throw new UsageError(`There is a mirror "${name}" already. Remove it first, or edit the config.`);
    assertOwnTarget({ name, source, target }, mirrors, this.host.dirs);

    const entry = Object.entries({
      source: args.source,
      target: tildify(target),
      schedule,
      exclude,
      maxDelete,
    });
    await this.host.saveSetting(['mirrors', name], Object.fromEntries(entry.filter(([, value]) => value)), {
      local,
    });
    if (source.via !== 'rsync' && source.url.password && !local)
      warn('The password is now in the config, which travels between hosts. ~/.netrc is a better place.');
    if (hasEntries(target))
      warn(
        `${tildify(target)} is not empty. The first sync moves what the source lacks or replaces to ${KEPT} ` +
          `there. "comida sync ${name} --dry-run" names it.`,
      );
    this.log(`Added ${name}. "comida sync ${name}" fills it.`);
  }
}

function hasEntries(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => name !== 'lost+found');
  } catch {
    return false;
  }
}

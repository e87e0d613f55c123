import { Flags } from '@oclif/core';
import { loadConfig } from '../config/load.js';
import { formatKey } from '../config/problems.js';
import { type Undone, undoLastChange } from '../config/undo/undo.js';
import { fetchAndBuild } from '../init/build.js';
import { codeOf, messageOf } from '../lib/errors.js';
import { dryRunFlag } from '../lib/flags.js';
import { tildify } from '../lib/home.js';
import { printable } from '../lib/text.js';
import { warn } from '../lib/warn.js';
import { planFollowing } from '../plugins/manage/follow.js';
import { tell } from '../plugins/manage/result.js';
import { makeChanges } from '../plugins/manage/session.js';
import { storedNames } from '../plugins/store.js';
import { Command } from '../sdk/command.js';

export default class Undo extends Command {
  static override summary = 'Take back the last change that a command made to the config';
  static override description =
    'A plugin or module that it added goes, and one that it removed or updated comes back. ' +
    'What you edited since stays. Run it again for the change before.';
  static override enableJsonFlag = true;
  static override flags = {
    'dry-run': dryRunFlag,
    skip: Flags.boolean({ summary: 'Leave the last change, so that the next undo takes the one before it' }),
  };
  static override examples = ['myshell undo --dry-run', 'myshell undo'];

  async run(): Promise<Undone> {
    const { flags } = await this.parse(Undo);
    const { 'dry-run': dryRun, skip } = flags;
    const undone = await undoLastChange({ dryRun, skip });
    const [done, planned] = skip ? ['Skipped', 'Would skip'] : ['Undid', 'Would undo'];
    const when = new Date(undone.time).toLocaleString('sv').slice(0, 16);
    this.log(printable(`${dryRun ? planned : done} "${undone.command}" of ${when}.`));
    for (const { file, keys } of undone.restored)
      this.log(printable(`  ${tildify(file)}${keys.length > 0 ? `: ${keys.join(', ')}` : ''}`));
    if (skip) return undone;
    for (const file of undone.skipped) warn(`${tildify(file)} was edited since, and stays.`);
    if (undone.skipped.length > 0) process.exitCode = 1;
    if (!dryRun) await this.follow(undone);
    return undone;
  }

  /** Brings plugins and modules in line with the config as it is again. */
  private async follow({ restored }: Undone): Promise<void> {
    let config;
    try {
      config = loadConfig();
    } catch (error) {
      if (codeOf(error) !== 'MYSHELL_USAGE') throw error;
      warn(messageOf(error));
      return;
    }
    const keys = restored.flatMap((one) => one.keys);
    const isTouched = (key: string): boolean => keys.some((one) => `${one}.`.startsWith(`${key}.`));
    const plugins = [...new Set([...Object.keys(config.merged.plugins ?? {}), ...storedNames()])].filter(
      (name) => isTouched(formatKey(['plugins', name])),
    );
    if (plugins.length > 0)
      tell(await makeChanges((situation) => planFollowing(situation, plugins)), (line) => this.log(line));
    // The build that a shell runs by itself fetches nothing.
    if (isTouched('modules') || isTouched('$import')) await fetchAndBuild();
  }
}

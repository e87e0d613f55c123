import { Flags } from '@oclif/core';
import prettyBytes from 'pretty-bytes';
import { parseOlder } from '../clean/age.js';
import type { Item } from '../clean/leftover.js';
import { itemsIn, removeSurveyed, survey } from '../clean/survey.js';
import { confirm } from '../lib/confirm.js';
import { dryRunFlag } from '../lib/flags.js';
import { table } from '../lib/table.js';
import { counted, printable } from '../lib/text.js';
import { Command } from '../sdk/command.js';

export default class Clean extends Command {
  static override summary = 'Show what old backups, unused runtimes and vanished hosts take, and remove them';
  static override description =
    'It asks first, and asks again for what is the only copy of a file. What a running shell may need stays.';
  static override enableJsonFlag = true;
  static override flags = {
    older: Flags.string({ summary: 'Only what is older than this', helpValue: 'AGE', default: '90d' }),
    'dry-run': dryRunFlag,
    yes: Flags.boolean({ char: 'y', summary: 'Do not ask. Only copies stay, unless --only-copies is given' }),
    'only-copies': Flags.boolean({ summary: 'Also remove what is the only copy of a file' }),
  };
  static override examples = ['myshell clean', 'myshell clean --older 30d --dry-run'];

  async run(): Promise<(Item & { removed: boolean })[]> {
    const { flags } = await this.parse(Clean);
    const found = await survey(parseOlder(flags.older));
    const items = itemsIn(found);
    const rows = items.map(({ what, bytes, onlyCopy }) => [
      prettyBytes(bytes),
      onlyCopy ? 'yes' : '',
      printable(what),
    ]);
    const lines = table(rows, { header: ['size', 'only copy', 'what'], right: [0] });
    this.log(
      items.length > 0 ? lines.join('\n') : `There is nothing to remove that is older than ${flags.older}.`,
    );
    if (found.held > 0)
      this.log(`Kept, since a shell that is running may need them: ${counted(found.held, 'file')}.`);
    if (items.length === 0 || flags['dry-run']) return items.map((item) => ({ ...item, removed: false }));

    const scope = await ask(items, flags.yes, flags['only-copies']);
    const removed = scope === 'nothing' ? [] : await removeSurveyed(found, scope === 'all');
    this.log(removed.length > 0 ? `Removed ${sizeOf(removed)}.` : 'Nothing was removed.');
    if (flags.yes && scope !== 'all' && items.some(({ onlyCopy }) => onlyCopy))
      this.log('The only copies stay. To remove them too, add --only-copies.');
    const isGone = (item: Item): boolean =>
      removed.some((one) => one.what === item.what && one.onlyCopy === item.onlyCopy);
    return items.map((item) => ({ ...item, removed: isGone(item) }));
  }
}

async function ask(items: Item[], yes: boolean, onlyCopies: boolean): Promise<'nothing' | 'spare' | 'all'> {
  const [spare, sole] = [items.filter((one) => !one.onlyCopy), items.filter((one) => one.onlyCopy)];
  if (onlyCopies) return (await confirm(`Remove all of it, ${sizeOf(items)}?`, { yes })) ? 'all' : 'nothing';
  const besides = sole.length > 0 ? ' that is no only copy' : '';
  if (spare.length > 0 && !(await confirm(`Remove the ${sizeOf(spare)}${besides}?`, { yes })))
    return 'nothing';
  if (sole.length === 0 || yes) return 'spare';
  const question = `Remove the only copies, ${sizeOf(sole)}? They cannot be brought back.`;
  return (await confirm(question)) ? 'all' : 'spare';
}

function sizeOf(items: Item[]): string {
  return prettyBytes(items.reduce((sum, { bytes }) => sum + bytes, 0));
}

import { confirm } from '@myshell/lib/confirm';
import { dryRunFlag } from '@myshell/lib/flags';
import { tildify } from '@myshell/lib/home';
import { packagePath } from '@myshell/lib/package-path';
import { counted, printable } from '@myshell/lib/text';
import { Args, Command, Failure, Flags, UsageError } from '@myshell/sdk';
import { commonFlags } from '../flags.js';
import type { Host } from '@myshell/lib/hosts/address';
import { chooseHosts, listOf } from '../hosts/choose.js';
import { type Inventory, loadInventory, noteGuess } from '@myshell/lib/hosts/inventory';
import { hasPrefix } from '@myshell/lib/hosts/pattern';
import { authorize } from '../keys/authorize.js';
import { asRegex, findKeys, fingerprint } from '../keys/public-keys.js';
import type { Entry } from '../output/json.js';
import { Report } from '../output/report.js';
import { runSession } from '../run/session.js';

export default class SshKeysend extends Command {
  static override summary = 'Add your public keys to authorized_keys on many hosts';
  static override enableJsonFlag = true;
  static override args = {
    key: Args.string({
      description: 'Matches the comment or file name of keys in ~/.ssh/*.pub',
      required: true,
    }),
    hosts: Args.string({ description: 'A regex for whole host names, or a pattern of dt', required: true }),
  };
  static override flags = {
    ...commonFlags,
    remove: Flags.boolean({ summary: "Revoke the keys, but never a host's last one" }),
    'dry-run': dryRunFlag,
  };
  static override examples = ['ssh-keysend laptop "web.*"', 'ssh-keysend --remove id_rsa tag:prod'];

  async run(): Promise<Entry[]> {
    const { args, flags } = await this.parse(SshKeysend);
    const keys = findKeys(args.key);
    const inventory = await loadInventory({ db: flags.db, sshConfig: flags['ssh-config'] });
    noteGuess(inventory);
    const hosts = await matchHosts(args.hosts, inventory);
    const action = flags.remove ? 'remove' : 'add';
    const form = { command: 'ssh-keysend', json: flags.json, group: flags.group };

    const shown = keys.map(
      (key) => `  ${printable(tildify(key.file))}  ${fingerprint(key)}  ${key.comment}\n`,
    );
    process.stderr.write(`Keys:\n${shown.join('')}Hosts:\n  ${listOf(hosts)}\n`);
    const [some, many] = [counted(keys.length, 'key'), counted(hosts.length, 'host')];
    if (flags['dry-run']) return new Report(hosts, form).answerAll(() => `would ${action} ${some}`);
    const question = flags.remove ? `Remove ${some} from ${many}?` : `Add ${some} to ${many}?`;
    if (!(await confirm(question, flags))) throw new Failure('Nothing was changed.');

    const root = packagePath(this.ctor);
    const report = new Report(hosts, form);
    await runSession(hosts, authorize({ action, keys, hosts, root }), { manner: flags, root, report });
    return report.finish();
  }
}

async function matchHosts(wanted: string, inventory: Inventory): Promise<Host[]> {
  const regex = hasPrefix(wanted) || !asRegex(wanted) ? undefined : asRegex(`^(?:${wanted})$`);
  const matched = inventory.hosts.filter(({ name }) => regex?.test(name));
  if (matched.length > 0) return matched;
  // What only a regex would hold is no name or address to try next.
  const isRegex = regex && /[\^$(\\{]|\.\*/.test(wanted) && !/\+(?:exp|not):/.test(wanted);
  if (isRegex) throw new UsageError(`No host's whole name matches "${wanted}".`);
  return chooseHosts(wanted, inventory, {});
}

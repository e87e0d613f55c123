import { tildify } from '@myshell/lib/home';
import type { Inventory } from '@myshell/lib/hosts/inventory';
import { packagePath } from '@myshell/lib/package-path';
import { quoteAll } from '@myshell/lib/quote';
import { printable } from '@myshell/lib/text';
import { Command, UsageError } from '@myshell/sdk';
import type { Lookup } from '../actions/action.js';
import { Actions, BUILT_IN } from '../actions/index.js';
import { confirmGuessedHosts, prepareFolder, settleDoubt } from '../consent.js';
import { dtFlags } from '../flags.js';
import { isSweeping } from '../hosts/choose.js';
import { OutputFolder } from '../output/files.js';
import type { Entry } from '../output/json.js';
import { Report } from '../output/report.js';
import { checkStdin, findHosts, noteUnsentStdin, readLine } from '../request.js';
import { mannerOf, runToResume } from '../resume.js';
import { spoolStdin } from '../run/input.js';
import { saveLastRun } from '../run/last-run.js';
import { runSession, WIDTH } from '../run/session.js';

const SWITCH = /^--(?:json|group|diff|live|pretend|dry-run|yes)$/;

export default class Dt extends Command {
  static override summary = 'Run a command on tagged hosts in parallel';
  static override usage = 'dt [FLAGS] PATTERN COMMAND [ARG...]';
  static override description = [
    'Patterns: all, NAME, a,b (a list), web* (a glob), exp:REGEX, tag:a,b (either), tag:a,+b (both), tag:a,-b (without), not:P, P+Q, and out: for names on stdin.',
    '',
    'Commands, besides the executables in dt/ of the config dir:',
    ...[...BUILT_IN].map(([name, { usage, summary }]) => `  ${name} ${usage}\n      ${summary}`),
  ].join('\n');
  static override passThrough = true;
  static override enableJsonFlag = true;
  static override suggestions = [['all', 'tag:', 'exp:', 'not:', 'out:'], [...BUILT_IN.keys()]];
  static override flags = dtFlags;
  static override examples = [
    'dt "web[01-20]" add web prod',
    'dt tag:web,+prod ssh uptime',
    'dt --group all ssh uname -r',
    'dt --diff tag:web ssh cat /etc/nginx/nginx.conf',
    'dt --live tag:web ssh tail -f /var/log/syslog',
    'dt tag:web scp --sudo nginx.conf /etc/nginx/',
    'dt --batch 2 tag:web sudo systemctl restart nginx',
    'dt --failed',
  ];

  async run(): Promise<Entry[]> {
    const actions = new Actions(this.host.dirs.config);
    this.liftSwitches(actions);
    const { flags } = await this.parse(Dt);
    const { db, group, diff, live, json, yes, pretend, failed, undo, stdin, sudo, ...given } = flags;
    const { state } = this.host.dirs;
    if (undo) return this.undo();

    const last = failed ? runToResume(state, this.operands.length === 0) : undefined;
    const line = readLine(this.operands, actions, last, sudo);
    const { pattern, name, action, args } = line;
    if (args[0] === '--help' && BUILT_IN.get(name) === action) {
      this.log(`dt [FLAGS] PATTERN ${`${name} ${action.usage}`.trim()}\n  ${action.summary}`);
      return [];
    }
    const manner = mannerOf(given, line, last, group || diff);
    if (last && this.operands.length === 0) process.chdir(last.cwd);
    if (last?.failed.length !== 0) checkStdin(line, stdin, last);
    const { hosts, inventory } = await findHosts(line, { db: db ?? last?.db, manner, last });
    if (hosts.length === 0) {
      process.stderr.write(
        `${pattern === undefined ? 'No host' : 'None of these hosts'} failed in the last run.\n`,
      );
      return [];
    }

    const root = packagePath(this.ctor);
    const clush = manner.engine === 'clush';
    const plan = action.plan(args, { hosts, inventory, root, clush, sudo: line.sudo });
    const folder =
      manner.out === undefined || pretend
        ? undefined
        : new OutputFolder(manner.out, [...inventory.hosts, ...hosts]);
    const form = { command: name, json, group, diff, live, folder };
    if ('answer' in plan) {
      if (folder) await prepareFolder(folder, hosts, { yes });
      await this.edit(plan, inventory, pretend);
      return new Report(hosts, form).answerAll(plan.answer);
    }

    if (clush && !action.clush)
      throw new UsageError(`--engine clush carries ssh, sudo, script and scp, but not ${name}.`);
    const words = [name, ...(line.sudo ? ['--sudo'] : []), ...args];
    const shown = printable(quoteAll(words));
    if (pretend)
      return new Report(hosts, form).answerAll(({ address, obstacle }) =>
        obstacle === undefined ? `would run on ${address}: ${shown}` : `would fail: ${obstacle}`,
      );
    if (inventory.guessed && isSweeping(pattern ?? '')) await confirmGuessedHosts(shown, hosts, { yes });
    const work = await settleDoubt(plan, { yes });
    if (folder) await prepareFolder(folder, hosts, { yes });
    if (!stdin) noteUnsentStdin(line);
    const input = stdin ? await spoolStdin() : undefined;
    if (live && hosts.length > WIDTH && (manner.concurrency ?? manner.batch) === undefined)
      process.stderr.write(`${WIDTH} hosts run at a time. To follow all at once, pass -C ${hosts.length}.\n`);

    const report = new Report(hosts, form);
    const unwell = await runSession(hosts, work, { manner, root, report, input });
    const file = inventory.guessed ? undefined : inventory.file;
    saveLastRun(state, {
      words,
      cwd: process.cwd(),
      db: file,
      manner,
      stdin,
      failed: unwell.map(({ address }) => address),
    });
    return report.finish();
  }

  private async edit(
    { edit, note }: Lookup,
    { file, isAnsible }: Inventory,
    pretend: boolean,
  ): Promise<void> {
    if (!edit) return;
    if (isAnsible)
      throw new UsageError(`${tildify(file)} is an Ansible inventory, which dt reads but does not edit.`);
    if (pretend) process.stderr.write(`Pretending: ${tildify(file)} stays as it is.\n`);
    else {
      const { editHostFile } = await import('../hosts/edit.js');
      await editHostFile(file, this.host.dirs.state, quoteAll(this.operands), edit);
      if (note) process.stderr.write(`${note}\n`);
    }
  }

  /** In `dt all list --json` the flag is dt's. In `dt all ssh ip --json` it is not. */
  private liftSwitches(actions: Actions): void {
    const action = this.operands.slice(0, 2).flatMap((word) => actions.find(word) ?? [])[0];
    if (!action || action.passThrough) return;
    this.argv.push(...this.operands.filter((word) => SWITCH.test(word)));
    this.operands = this.operands.filter((word) => !SWITCH.test(word));
  }

  private async undo(): Promise<Entry[]> {
    if (this.operands.length > 0) throw new UsageError('--undo takes no pattern and no command.');
    const { undoEdit } = await import('../hosts/edit.js');
    process.stderr.write(`Took back: dt ${printable(await undoEdit(this.host.dirs.state))}\n`);
    return [];
  }
}

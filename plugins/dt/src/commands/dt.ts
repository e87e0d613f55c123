import { confirm } from '@myshell/lib/confirm';
import { durationFlag } from '@myshell/lib/duration';
import { tildify } from '@myshell/lib/home';
import { quoteAll } from '@myshell/lib/quote';
import { packagePath } from '@myshell/lib/package-path';
import { counted, printable } from '@myshell/lib/text';
import { Command, Failure, Flags, UsageError } from '@myshell/sdk';
import { Actions, BUILT_IN } from '../actions/index.js';
import { commonFlags } from '../flags.js';
import { isSweeping, listOf } from '../hosts/choose.js';
import type { Entry } from '../output/json.js';
import { Report } from '../output/report.js';
import { findHosts, readLine } from '../request.js';
import { readLastRun, saveLastRun } from '../run/last-run.js';
import { runSession } from '../run/session.js';

const SWITCH = /^--(?:json|group|pretend|dry-run|yes)$/;

export default class Dt extends Command {
  static override summary = 'Run a command on tagged hosts in parallel';
  static override usage = 'dt [FLAGS] PATTERN COMMAND [ARG...]';
  static override description = [
    'Patterns: all, NAME, exp:REGEX, tag:a,b (either), tag:a,+b (both), tag:a,-b (without), not:P, P+Q, and out: for names on stdin.',
    '',
    'Commands, besides the executables in dt/ of the config dir:',
    ...[...BUILT_IN].map(([name, { usage, summary }]) => `  ${name} ${usage}\n      ${summary}`),
  ].join('\n');
  static override passThrough = true;
  static override enableJsonFlag = true;
  static suggestions = [['all', 'tag:', 'exp:', 'not:', 'out:'], [...BUILT_IN.keys()]];
  static override flags = {
    ...commonFlags,
    pretend: Flags.boolean({
      char: 'p',
      aliases: ['dry-run'],
      summary: 'Show what would run, and run nothing',
    }),
    failed: Flags.boolean({ summary: 'Only the hosts that failed in the last run; alone, repeat it there' }),
    batch: Flags.integer({
      summary: 'Roll through N hosts at a time, and stop at a failure',
      helpValue: 'N',
      min: 1,
    }),
    keep: durationFlag({ summary: 'Keep connections this long for the next run (default: 60s)' }),
    engine: Flags.string({ summary: 'What reaches the hosts (default: ssh)', options: ['ssh', 'clush'] }),
    undo: Flags.boolean({
      summary: 'Take back the last add, remove or tag',
      exclusive: ['failed', 'pretend'],
    }),
  };
  static override examples = [
    'dt "web[01-20]" add web prod',
    'dt tag:web,+prod ssh uptime',
    'dt --group all ssh uname -r',
    'dt --batch 2 tag:web sudo systemctl restart nginx',
    'dt --failed',
  ];

  async run(): Promise<Entry[]> {
    const actions = new Actions(this.host.dirs.config);
    this.liftSwitches(actions);
    const { db, group, json, yes, pretend, failed, undo, ...given } = (await this.parse(Dt)).flags;
    const { state } = this.host.dirs;
    if (undo) return this.undo();

    const last = failed ? readLastRun(state) : undefined;
    const line = readLine(this.operands, actions, last);
    const { pattern, name, action, args } = line;
    if (args[0] === '--help' && BUILT_IN.get(name) === action) {
      this.log(`dt [FLAGS] PATTERN ${`${name} ${action.usage}`.trim()}\n  ${action.summary}`);
      return [];
    }
    const manner = { ...(pattern === undefined && last?.manner), ...given };
    if (last && this.operands.length === 0) process.chdir(last.cwd);
    const { hosts, inventory } = await findHosts(line, { db: db ?? last?.db, manner, last });
    if (hosts.length === 0) {
      process.stderr.write(
        `${pattern === undefined ? 'No host' : 'None of these hosts'} failed in the last run.\n`,
      );
      return [];
    }

    const root = packagePath(this.ctor);
    const clush = manner.engine === 'clush';
    const plan = action.plan(args, { hosts, inventory, root, clush });
    const form = { command: name, json, group };
    if ('answer' in plan) {
      if (plan.edit && pretend)
        process.stderr.write(`Pretending: ${tildify(inventory.file)} stays as it is.\n`);
      else if (plan.edit) {
        const { editHostFile } = await import('../hosts/edit.js');
        await editHostFile(inventory.file, state, quoteAll(this.operands), plan.edit);
      }
      return new Report(hosts, form).answerAll(plan.answer);
    }

    if (clush && !action.clush)
      throw new UsageError(`--engine clush carries ssh, sudo, script and scp, but not ${name}.`);
    const words = [name, ...args];
    const shown = printable(quoteAll(words));
    if (pretend)
      return new Report(hosts, form).answerAll(({ address }) => `would run on ${address}: ${shown}`);
    if (inventory.guessed && isSweeping(pattern ?? '')) {
      const question = `Run ${shown} on ${counted(hosts.length, 'host')} (${listOf(hosts)})?`;
      if (!(await confirm(question, { yes }))) throw new Failure('Nothing was run.');
    }

    const report = new Report(hosts, form);
    const unwell = await runSession(hosts, plan, { manner, root, report });
    const file = inventory.guessed ? undefined : inventory.file;
    saveLastRun(state, {
      words,
      cwd: process.cwd(),
      db: file,
      manner,
      failed: unwell.map(({ address }) => address),
    });
    return report.finish();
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

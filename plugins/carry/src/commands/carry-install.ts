import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { confirm } from '@myshell/lib/confirm';
import { dryRunFlag, yesFlag } from '@myshell/lib/flags';
import { packagePath } from '@myshell/lib/package-path';
import { run } from '@myshell/lib/programs';
import { withProgress } from '@myshell/lib/progress';
import { quote } from '@myshell/lib/quote';
import { SSH_FAILED } from '@myshell/lib/ssh';
import { Command, Failure, UsageError } from '@myshell/sdk';
import { type ConfigCopy, copyConfig } from '../install/config.js';
import { Connection } from '../install/connection.js';
import { archiveOf, packageFiles } from '../install/contents.js';
import { describePlan, describeRemoval } from '../install/describe.js';
import { FOLDER, localPathOf, noNode, type Plan, planInstall, readFacts } from '../install/plan.js';

const BIN = 'bin/myshell.js';
/** The status of put-node.sh where Node has arrived, and does not start. */
const CANNOT_RUN = 3;

export default class CarryInstall extends Command {
  static override summary = 'Run by "myssh --install": takes a host, and then options for ssh';
  static override hidden = true;
  static override passThrough = true;
  static override flags = { yes: yesFlag, 'dry-run': dryRunFlag };

  async run(): Promise<void> {
    const { flags } = await this.parse(CarryInstall);
    const [host, ...options] = this.operands;
    if (host === undefined) throw new UsageError('Expected a host.');
    const connection = new Connection(host, options, packagePath(this.ctor));
    try {
      const plan = await this.plan(connection);
      const config =
        plan.configDir === undefined ? undefined : copyConfig(this.host.dirs.config, connection.outbox);
      this.log(describePlan(host, plan, this.config.version, config).trimEnd());
      if (flags['dry-run']) {
        this.log(`${describeRemoval(host, plan)}Nothing was changed.`);
        return;
      }
      if (!(await confirm(`Install myshell on ${host}?`, flags))) throw new Failure('Nothing was changed.');
      await this.send(connection, plan, config);
      try {
        await this.setUp(connection, plan, flags.yes);
        this.log(`myshell is installed on ${host}.`);
      } finally {
        this.log(describeRemoval(host, plan).trimEnd());
      }
    } finally {
      await connection.close();
    }
  }

  /** The versions of Node that myshell runs on. */
  private get nodes(): string {
    return (this.config.pjson.engines as { node: string }).node;
  }

  private async plan(connection: Connection): Promise<Plan> {
    const setting = await run(process.execPath, [
      join(this.config.root, BIN),
      'config',
      'get',
      'plugins.dotfiles.remote',
    ]);
    // Status 1 is for a key that is not set.
    if (setting.exitCode === 2) throw new UsageError(setting.stderr.replace(/^myshell: /, ''));
    const remote = setting.failed ? undefined : setting.stdout;
    const { status, stdout } = await connection.script('probe.sh', [FOLDER, localPathOf(remote) ?? '']);
    if (status === SSH_FAILED) throw new Failure(`There is no way to ${connection.host}.`);
    return planInstall(connection.host, readFacts(stdout), this.nodes, remote);
  }

  private async send(connection: Connection, plan: Plan, config: ConfigCopy | undefined): Promise<void> {
    const { root, pjson } = this.config;
    const put = async (what: string, ...call: Parameters<Connection['script']>): Promise<void> => {
      const { status } = await withProgress(`Sending ${what}`, () => connection.script(...call));
      if (what === 'Node' && status === CANNOT_RUN)
        throw noNode(connection.host, this.nodes, 'it does not start there');
      if (status !== 0) throw new Failure(`${what} could not be put on ${connection.host}.`);
    };
    if (plan.sendsNode) await put('Node', 'put-node.sh', [plan.folder], createReadStream(process.execPath));
    const files = archiveOf(root, packageFiles(root, pjson.files as string[]));
    await put('myshell', 'put-folder.sh', [`${plan.folder}/package`, plan.node, BIN, '--version'], files);
    if (plan.configDir !== undefined && config?.names.length)
      await put(
        'your config',
        'put-folder.sh',
        [plan.configDir, 'true'],
        archiveOf(connection.outbox, config.names),
      );
  }

  private async setUp(connection: Connection, { node, folder, remote }: Plan, yes: boolean): Promise<void> {
    const myshell = (...words: string[]): Promise<boolean> =>
      connection.attached([node, `${folder}/package/${BIN}`, ...words]);
    if (!(await myshell('setup')))
      throw new Failure(`myshell is on ${connection.host}, but its setup failed.`);
    if (remote === undefined) return;
    const isPulled = await myshell('dotfiles', 'pull', ...(yes ? ['--yes'] : []), '--', remote);
    // So that the first login need not wait for it.
    if (!(await myshell('build'))) process.exitCode = 1;
    if (!isPulled)
      throw new Failure(
        `Not all dotfiles were pulled. ${connection.host} is set up, so go on there with: pullcfg ${quote(remote)}`,
      );
  }
}

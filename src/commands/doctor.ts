import { Flags } from '@oclif/core';
import { describeFindings } from '../inspect/doctor/describe.js';
import { type Examination, examine } from '../inspect/doctor/examine.js';
import type { Finding } from '../inspect/doctor/finding.js';
import { mend } from '../inspect/doctor/mend.js';
import { tips } from '../inspect/doctor/tips.js';
import { timeoutFlag } from '../inspect/starts/flag.js';
import { paint } from '../lib/color.js';
import { dryRunFlag } from '../lib/flags.js';
import { withProgress } from '../lib/progress.js';
import { printable } from '../lib/text.js';
import { Command } from '../sdk/command.js';

export default class Doctor extends Command {
  static override summary = 'Start your shells, check the set-up, and say how to mend what is wrong';
  static override description =
    'Without --fix it changes nothing. The status is 1 if an error remains; warnings leave it 0.';
  static override enableJsonFlag = true;
  static override flags = {
    fix: Flags.boolean({ summary: 'Mend what can be mended without you. "myshell undo" takes that back' }),
    'dry-run': dryRunFlag,
    timeout: timeoutFlag,
  };
  static override examples = ['myshell doctor', 'myshell doctor --fix', 'myshell doctor --json'];

  async run(): Promise<(Omit<Finding, 'mend'> & { fixable: boolean })[]> {
    const { flags } = await this.parse(Doctor);
    const look = (): Promise<Examination> =>
      withProgress('Starting your shells', () => examine(flags.timeout));
    const first = await look();
    let { findings, trials } = first;
    const fixable = findings.filter((finding) => finding.mend);

    if (flags.fix && flags['dry-run']) this.list('would mend:', fixable);
    else if (flags.fix && fixable.length > 0) {
      const changedFiles = await mend(first, flags.timeout);
      ({ findings, trials } = await look());
      const remains = ({ problem }: Finding): boolean => findings.some((other) => other.problem === problem);
      this.list(
        'mended:',
        first.findings.filter((finding) => !remains(finding)),
      );
      if (changedFiles) this.log('"myshell undo" takes that back.\n');
    }

    for (const line of describeFindings(findings)) this.log(line);
    if (!flags.fix && fixable.length > 0)
      this.logToStderr(`"myshell doctor --fix" mends ${fixable.length} of these.`);
    if (!this.jsonEnabled())
      for (const tip of await tips(trials, flags.timeout)) this.logToStderr(`Tip: ${tip}`);
    if (findings.some(({ level }) => level === 'error')) process.exitCode = 1;
    return findings.map(({ mend: how, ...finding }) => ({ ...finding, fixable: how !== undefined }));
  }

  private list(label: string, findings: Finding[]): void {
    for (const { problem } of findings) this.log(`${paint('green', label)} ${printable(problem)}`);
  }
}

import { describeFindings, examine } from '../inspect/doctor/examine.js';
import type { Finding } from '../inspect/doctor/finding.js';
import { Command } from '../sdk/command.js';

export default class Doctor extends Command {
  static override summary = 'Check the set-up, and say how to mend what is wrong';
  static override description =
    'It changes nothing. The status is 1 if it finds an error; warnings leave it 0.';
  static override enableJsonFlag = true;
  static override examples = ['myshell doctor', 'myshell doctor --json'];

  async run(): Promise<Finding[]> {
    await this.parse(Doctor);
    const findings = await examine();
    for (const line of describeFindings(findings)) this.log(line);
    if (findings.some(({ level }) => level === 'error')) process.exitCode = 1;
    return findings;
  }
}

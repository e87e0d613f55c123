import { trueArguments } from '@myshell/lib/arguments';
import { messageOf } from '@myshell/lib/errors';
import { printable } from '@myshell/lib/text';
import { Args, Command, Flags } from '@myshell/sdk';
import { type Need, Needs } from '../needs.js';
import { findOwners } from '../owners.js';
import { addProcess } from '../process.js';
import { addProgram } from '../program.js';

interface Owned extends Need {
  packages: string[];
}

interface Result {
  packages: string[];
  files: Owned[];
}

export default class Findpkgs extends Command {
  static override summary = 'List the packages that a program or a process needs';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = {
    'pid|program': Args.string({ description: 'A process id, a name on PATH, or a path', required: true }),
  };
  static override flags = {
    files: Flags.boolean({ summary: 'Show why each package is listed, and what no package owns' }),
  };
  static override examples = ['findpkgs curl', 'findpkgs --files ./deploy.sh', 'findpkgs $(pidof nginx)'];

  async run(): Promise<Result> {
    const { argv, flags } = await this.parse(Findpkgs, trueArguments(this.argv));
    const needs = new Needs();
    for (const operand of argv as string[]) {
      try {
        (/^\d+$/.test(operand) ? addProcess : addProgram)(needs, operand);
      } catch (error) {
        needs.problems.add(messageOf(error));
      }
    }
    for (const problem of needs.problems) process.stderr.write(`findpkgs: ${printable(problem)}\n`);
    if (needs.problems.size > 0) process.exitCode = 1;
    if (needs.files.size === 0) return { packages: [], files: [] };

    const owners = await findOwners([...needs.files.keys()]);
    const files = [...needs.files.values()]
      .map((need) => ({ ...need, packages: owners.get(need.path) ?? [] }))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    const result = { packages: [...new Set(files.flatMap((file) => file.packages))].sort(), files };
    const lines = flags.files ? await explain(result) : result.packages.map(printable);
    if (lines.length > 0) this.log(lines.join('\n'));
    else this.logToStderr('No package owns any of the files. --files lists them.');
    return result;
  }
}

async function explain({ packages, files }: Result): Promise<string[]> {
  const { table } = await import('@myshell/lib/table');
  const rows = new Map<string, string[][]>([...packages, '(none)'].map((name) => [name, []]));
  for (const { path, reason, deleted, packages: names } of files) {
    for (const name of names.length > 0 ? names : ['(none)']) {
      rows.get(name)?.push([name, path, deleted ? `${reason}, deleted` : reason].map(printable));
    }
  }
  return table([...rows.values()].flat(), { header: ['package', 'file', 'why'] });
}

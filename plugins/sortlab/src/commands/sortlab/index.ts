import { Args, Command, Flags } from '@myshell/sdk';
import { freshSeed, seedFlag } from '../../random.js';
import { reportTrials } from '../../report.js';
import { ALGORITHMS, runTrial, type Trial } from '../../trial.js';
import { INPUTS } from '../../values.js';

export default class Sortlab extends Command {
  static override summary = 'Sort one array in five ways, and count the work';
  static override enableJsonFlag = true;
  static override args = {
    algorithm: Args.option({ options: ALGORITHMS })({ description: 'By default, all', multiple: true }),
  };
  static override flags = {
    size: Flags.integer({
      char: 'n',
      summary: 'How many values to sort',
      helpValue: 'N',
      default: 10_000,
      min: 1,
      max: 10_000_000,
    }),
    input: Flags.option({ options: INPUTS })({ summary: 'The order they start in', default: 'random' }),
    seed: seedFlag,
  };
  static override examples = ['sortlab', 'sortlab -n 1000000 quick merge', 'sortlab --input sorted --json'];
  static override suggestions = ALGORITHMS;

  async run(): Promise<Trial[]> {
    const { args, flags } = await this.parse(Sortlab);
    const setup = { n: flags.size, input: flags.input, seed: flags.seed ?? freshSeed() };
    const trials = (args.algorithm ?? ALGORITHMS).map((algorithm) => runTrial(algorithm, setup));
    for (const line of reportTrials(setup, trials)) this.log(line);
    return trials;
  }
}

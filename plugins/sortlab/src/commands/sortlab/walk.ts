import { Command, Flags, UsageError } from '@myshell/sdk';
import { freshSeed, seedFlag } from '../../random.js';
import { reportWalks } from '../../report.js';
import { takeWalks, type Walks } from '../../walk.js';

// The random numbers repeat after 2³² steps.
const MOST_STEPS = 1_000_000_000;

export default class Walk extends Command {
  static override summary = 'Take a fair random walk of ±1 steps';
  static override enableJsonFlag = true;
  static override flags = {
    steps: Flags.integer({ summary: 'Steps in each run', helpValue: 'N', default: 1000, min: 1 }),
    runs: Flags.integer({ summary: 'More than one gives a histogram', helpValue: 'R', default: 1, min: 1 }),
    seed: seedFlag,
  };
  static override examples = ['sortlab walk', 'sortlab walk --steps 100 --runs 10000'];

  async run(): Promise<Walks> {
    const { flags } = await this.parse(Walk);
    if (flags.steps * flags.runs > MOST_STEPS) {
      throw new UsageError(`The limit is ${MOST_STEPS} steps in all. Lower --steps or --runs.`);
    }
    const walks = takeWalks(flags.steps, flags.runs, flags.seed ?? freshSeed());
    for (const line of reportWalks(walks)) this.log(line);
    return walks;
  }
}

export interface Task<T> {
  title: string;
  /** `report` shows a line of progress under the title. */
  run(report: (progress: string) => void): Promise<T>;
}

/**
 * Runs tasks with live progress on stderr, where that is a terminal. One that fails stops no other.
 * Gives each one's outcome, in order; telling the user of a failure is left to the caller.
 */
export async function runTasks<T>(tasks: Task<T>[], concurrent = 1): Promise<PromiseSettledResult<T>[]> {
  const { Listr, ListrLogger, ProcessOutput } = await import('listr2');
  const outcomes: PromiseSettledResult<T>[] = [];
  const steps = tasks.map((task, index) => ({
    title: task.title,
    task: async (_context: unknown, step: { output: string }): Promise<void> => {
      try {
        outcomes[index] = {
          status: 'fulfilled',
          value: await task.run((progress) => (step.output = progress)),
        };
      } catch (reason) {
        outcomes[index] = { status: 'rejected', reason };
        throw reason;
      }
    },
  }));
  const logger = Object.assign(new ListrLogger(), {
    process: new ProcessOutput(process.stderr, process.stderr),
  });
  const live = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const stdoutIsTTY = process.stdout.isTTY;
  const list = new Listr(steps, {
    concurrent,
    exitOnError: false,
    registerSignalListeners: false,
    // listr2 asks stdout whether to draw, and `forceTTY` makes stdout claim to be a terminal for good.
    forceTTY: live,
    silentRendererCondition: !live,
    rendererOptions: { logger, clearOutput: true, showErrorMessage: false },
  });
  process.stdout.isTTY = stdoutIsTTY;
  await list.run();
  return outcomes;
}

/** Runs one task with live progress, and gives its result or throws its error. */
export async function withProgress<T>(title: string, run: Task<T>['run']): Promise<T> {
  const [outcome] = await runTasks([{ title, run }]);
  if (outcome?.status !== 'fulfilled') throw outcome?.reason;
  return outcome.value;
}

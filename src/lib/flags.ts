// Flags that mean the same in every command.
import { Flags, type Interfaces } from '@oclif/core';

export const dryRunFlag: Interfaces.BooleanFlag<boolean> = Flags.boolean({
  summary: 'Show what would change, and change nothing',
});
export const yesFlag: Interfaces.BooleanFlag<boolean> = Flags.boolean({
  char: 'y',
  summary: 'Answer yes to every question',
});
export const undoFlag: Interfaces.BooleanFlag<boolean> = Flags.boolean({ summary: 'Take back the last run' });

// Flags that mean the same in every command.
import { Flags } from '@oclif/core';

export const dryRunFlag = Flags.boolean({ summary: 'Show what would change, and change nothing' });
export const yesFlag = Flags.boolean({ char: 'y', summary: 'Answer yes to every question' });
export const undoFlag = Flags.boolean({ summary: 'Take back the last run' });

// Flags that mean the same in every tool.
export { durationFlag, parseDuration } from '../lib/duration.js';
export { dryRunFlag, undoFlag, yesFlag } from '../lib/flags.js';

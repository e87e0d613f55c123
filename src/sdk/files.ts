// Changing a user's files without losing any, whatever their names.
export { realPath, trueArguments } from '../lib/arguments.js';
export { writeAtomic, type WriteOptions } from '../lib/atomic.js';
export { decodeName, encodeName, fsPath } from '../lib/bytes.js';
export { codeOf, messageOf } from '../lib/errors.js';
export type { Change, Step } from '../lib/journal/changes.js';
export { Journal, type JournalResult } from '../lib/journal/journal.js';
export { withLock } from '../lib/lock.js';

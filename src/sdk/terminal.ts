// What a command shows and asks. Each of these knows what to do without a terminal.
export { hasColor, paint, type Style } from '../lib/color.js';
export { confirm } from '../lib/confirm.js';
export { withProgress } from '../lib/progress.js';
export { table, type TableOptions, widthOf } from '../lib/table.js';
export { counted, printable } from '../lib/text.js';

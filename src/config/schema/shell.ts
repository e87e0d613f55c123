import * as v from 'valibot';
import { key } from './parts.js';

const size = v.pipe(
  v.number(),
  v.integer('expected a whole number of commands'),
  v.minValue(1, 'expected 1 or more. Use false to leave the history alone'),
  v.maxValue(1_000_000_000, 'expected at most 1000000000'),
);

const terminal = v.strictObject({
  title: key(v.boolean(), "The window's title"),
  folder: key(v.boolean(), 'Tell the terminal the folder, for new tabs (OSC 7)'),
  marks: key(v.boolean(), 'Mark prompts and output (OSC 133)'),
});

const parts = v.strictObject({
  history: key(v.union([v.boolean(), size]), 'A long history. A number is how many commands a shell loads'),
  keymap: key(v.union([v.boolean(), v.picklist(['emacs', 'vi'])]), 'Home, End, word moves and Up by prefix'),
  completion: key(v.boolean(), 'Tab ignores case, shows a menu and sees through aliases'),
  colors: key(v.boolean(), 'Colours in ls, grep, diff and man'),
  terminal: key(v.union([v.boolean(), terminal]), 'The title, the folder for new tabs and prompt marks'),
  cd: key(v.boolean(), "A folder's name alone enters it"),
});

export const shellKeys = {
  shell: key(
    v.union([v.boolean(), parts]),
    'Good defaults, where your rc files set none. In a map, the parts left out are on',
  ),
};

export const COLOR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** What `auto` picks from: 256-colour codes readable on dark and light, and none that looks like a warning. */
const AUTO_COLORS = [
  28, 29, 30, 31, 32, 33, 35, 36, 37, 62, 63, 64, 69, 70, 98, 99, 100, 127, 128, 130, 133, 134, 136,
];

export const COLOR_CHOICES = ['auto', 'none', ...COLOR_NAMES.flatMap((name) => [`c${name}`, `cb${name}`])];
export const COLOR_SYNTAX = 'a colour name such as red or cbmagenta, 0 to 255, #rrggbb, auto or none';

/** The SGR parameters of a colour (`1;35`), `auto` as it is, or undefined for what is no colour. */
export function parseColor(text: string | number): string | undefined {
  const word = String(text).trim().toLowerCase();
  if (word === 'auto') return word;
  if (word === 'none') return '0';
  if (/^\d{1,3}$/.test(word)) return Number(word) <= 255 ? `38;5;${Number(word)}` : undefined;
  if (/^#[\da-f]{6}$/.test(word)) return `38;2;${Buffer.from(word.slice(1), 'hex').join(';')}`;
  for (const [index, name] of COLOR_NAMES.entries()) {
    if (word === name || word === `c${name}`) return `3${index}`;
    if (word === `cb${name}`) return `1;3${index}`;
  }
  return undefined;
}

/** The colour that `auto` gives a host. `_myshell_auto_color` in the shell runtime must agree. */
export function autoColor(shortName: string): string {
  let hash = 0;
  for (const byte of Buffer.from(shortName)) hash = (hash * 31 + byte) % 65_521;
  return `1;38;5;${AUTO_COLORS[hash % AUTO_COLORS.length] ?? 33}`;
}

import { hasColor } from '@myshell/lib/color';
import { channels, type Palette } from './palette.js';

const rgb = (color: string): string =>
  channels(color)
    .map((hex) => parseInt(hex, 16))
    .join(';');
const behind = (color: string): string => `\x1b[48;2;${rgb(color)}m`;

/** A sample drawn in 24-bit colour, which leaves the terminal's own alone. With no colour, its main values. */
export function swatch({ foreground, background, colors }: Palette): string {
  if (!hasColor()) return `${foreground} on ${background}`;
  const blocks = colors.map((color) => `${behind(color)}   `).join('');
  return `${behind(background)}\x1b[38;2;${rgb(foreground)}m  Text  ${blocks}\x1b[0m`;
}

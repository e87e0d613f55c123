const HUES = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];

/** The sixteen colours, in the order of their numbers. */
export const COLOR_NAMES = [...HUES.map((hue) => hue.toLowerCase()), ...HUES.map((hue) => `bright${hue}`)];

/** Each colour is `#rrggbb`. */
export interface Palette {
  foreground: string;
  background: string;
  /** As `COLOR_NAMES` orders them. */
  colors: string[];
}

/** Red, green and blue, as two hex digits each. */
export function channels(color: string): string[] {
  return [1, 3, 5].map((start) => color.slice(start, start + 2));
}

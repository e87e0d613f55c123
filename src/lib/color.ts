const CODES = {
  bold: 1,
  dim: 2,
  underline: 4,
  inverse: 7,
  red: 31,
  green: 32,
  yellow: 33,
  blue: 34,
  magenta: 35,
  cyan: 36,
};

export type Style = keyof typeof CODES;

export function hasColor(stream: NodeJS.WriteStream = process.stdout): boolean {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** Styles text for a stream, or leaves it plain where that is no colour terminal. */
export function paint(
  style: Style | Style[],
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const codes = [style].flat().map((name) => CODES[name]);
  return hasColor(stream) ? `\x1b[${codes.join(';')}m${text}\x1b[0m` : text;
}

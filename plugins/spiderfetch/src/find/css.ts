import { type Match, matchesOf, type Region } from './match.js';

const URL_FUNCTION = /\burl\(\s*(?:"([^"\n]*)"|'([^'\n]*)'|((?:[^\s"'()\\]|\\.){1,8192}))\s*\)/dgi;
const BARE_STRING = /(?:@import|image-set\(|\dx\s?,)\s*(?:"([^"\n]*)"|'([^'\n]*)')/dgi;

export function* findInCss(region: Region): Generator<Match> {
  yield* matchesOf('css', region, URL_FUNCTION, unescape);
  yield* matchesOf('css', region, BARE_STRING, unescape);
}

function unescape(raw: string): string {
  return raw.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_escape, hex: string | undefined, char: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : char,
  );
}

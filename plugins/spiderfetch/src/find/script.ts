import { looksLikeUrl } from './kinds.js';
import { type Match, matchesOf, type Region } from './match.js';

// Any two like quotes with no space between them: this also sees into a string that holds HTML.
const STRING = /"([^\s"'`]+?)(?=\\?")|'([^\s"'`]+?)(?=\\?')|`([^\s"'`]+)(?=`)/dg;

export function* findInScript(region: Region): Generator<Match> {
  for (const match of matchesOf('script', region, STRING, unescape))
    if (looksLikeUrl(match.value)) yield match;
}

function unescape(raw: string): string {
  return raw.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|\/)/gi, (_escape, long?: string, short?: string) =>
    String.fromCharCode(parseInt(long ?? short ?? '2f', 16)),
  );
}

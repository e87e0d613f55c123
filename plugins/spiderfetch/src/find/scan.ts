import { decodePage, encodeQuery } from './charset.js';
import { findInCss } from './css.js';
import { type Kind, kindOf } from './kinds.js';
import { findInMarkup, unescapeMarkup } from './markup.js';
import type { Match } from './match.js';
import { findInPlaylist, looksLikePlaylist } from './playlist.js';
import { findInScript } from './script.js';
import { findInText } from './text.js';

export interface Page {
  body: Buffer;
  /** The Content-Type, or empty. */
  type: string;
  /** Its URL or file name, which may tell its kind. */
  name: string;
  /** What relative links are relative to, unless the page says otherwise. */
  base?: string;
}

export interface Scan {
  text: string;
  /** What every finder saw, in the order of the page. */
  matches: Match[];
  /** The URL that a match stands for, if it is one. */
  resolve: (match: Match) => URL | undefined;
}

const LONGEST_URL = 8192;
// These hold their content, or lead back to the same page.
const NO_LINK = /^(#|$|(data|javascript|about|blob):)/i;

export function scan({ body, type, name, base }: Page): Scan {
  const { text, encoding } = decodePage(body, type);
  const matches = findAll(text, kindOf(name, type)).sort((one, other) => one.start - other.start);
  const ownBase = matches.find(({ isBase }) => isBase);
  const against = (ownBase && URL.parse(ownBase.value, base)?.href) ?? base;
  const resolve = ({ value }: Match): URL | undefined => {
    if (value.length > LONGEST_URL || NO_LINK.test(value.trim())) return undefined;
    return normalize(URL.parse(encodeQuery(value, encoding), against));
  };
  return { text, matches, resolve };
}

/** The matches that are links. Bare text inside another finder's match is only a worse reading of it. */
export function linksOf({ matches }: Scan): Match[] {
  let covered = 0;
  return matches.filter(({ finder, start, end, isBase }) => {
    if (finder === 'text') return start >= covered;
    covered = Math.max(covered, end);
    return !isBase;
  });
}

/** One spelling for URLs that mean the same. */
export function normalize(url: URL | null): URL | undefined {
  if (!url) return undefined;
  if (url.href.includes('#')) url.hash = '';
  if (url.host && url.pathname.includes('%')) {
    url.pathname = url.pathname.replace(/%[\da-f]{2}/gi, (escape) => {
      const char = String.fromCharCode(parseInt(escape.slice(1), 16));
      return /[\w.~-]/.test(char) ? char : escape.toUpperCase();
    });
  }
  return url;
}

function findAll(text: string, named: Kind): Match[] {
  const whole = { text, offset: 0 };
  const kind = looksLikePlaylist(text) ? 'playlist' : /^\s*<[a-z!?]/i.test(text) ? 'markup' : named;
  const finders: Record<Kind, () => Iterable<Match>[]> = {
    markup: () => [findInMarkup(text)],
    css: () => [findInCss(whole)],
    script: () => [findInScript(whole)],
    playlist: () => [findInPlaylist(whole)],
    unknown: () => [findInMarkup(text), findInCss(whole), findInScript(whole)],
  };
  const bare = findInText(text, kind === 'markup' ? unescapeMarkup : (raw) => raw);
  return [...finders[kind](), bare].flatMap((found) => [...found]);
}

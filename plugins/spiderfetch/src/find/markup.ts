// Not a parser: links also hide in comments and in broken tags, and each must be found with its place.
import { decodeHTMLAttribute } from 'entities/decode';
import { findInCss } from './css.js';
import { looksLikeUrl } from './kinds.js';
import { type Match, matchesOf, type Region } from './match.js';
import { findInScript } from './script.js';

const URL_ATTRIBUTE =
  /^((xlink:|data-)?(href|src|url|poster)|action|formaction|background|cite|data|longdesc|lowsrc|manifest)$/;
const SRCSET_ENTRY = /[\s,]*([^\s,](?:\S*[^\s,])?)(?:,+|[^,]*)/dgy;
const REFRESH = /^\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/dgi;

export function unescapeMarkup(raw: string): string {
  return raw.includes('&') ? decodeHTMLAttribute(raw) : raw;
}

/** Reads HTML and XML. */
export function* findInMarkup(text: string): Generator<Match> {
  const tags = /<([a-z][\w:.-]*)|<!--|-->/gi;
  const attributes = /[\s/"']*([^\s/<>="']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/dy;
  let inComment = false;
  for (let found; (found = tags.exec(text));) {
    const tag = found[1]?.toLowerCase();
    if (!tag) {
      inComment = found[0] === '<!--';
      continue;
    }
    attributes.lastIndex = tags.lastIndex;
    for (let attribute; (attribute = attributes.exec(text)); tags.lastIndex = attributes.lastIndex) {
      const [start, end] = attribute.indices?.slice(2).find(Boolean) ?? [0, 0];
      const name = attribute[1]?.toLowerCase() ?? '';
      const matches =
        end > start ? findInAttribute(name, { text: text.slice(start, end), offset: start }) : [];
      const isBase = tag === 'base' && name === 'href' && !inComment;
      for (const match of matches) yield isBase ? { ...match, isBase } : match;
    }
    if ((tag === 'script' || tag === 'style') && !inComment && !text.startsWith('/>', tags.lastIndex)) {
      const body = bodyOf(tag, text, tags.lastIndex);
      yield* tag === 'script' ? findInScript(body) : findInCss(body);
      tags.lastIndex += body.text.length;
    }
  }
}

function bodyOf(tag: string, text: string, offset: number): Region {
  const closing = Object.assign(new RegExp(`</${tag}`, 'gi'), { lastIndex: offset });
  return { text: text.slice(offset, closing.exec(text)?.index), offset };
}

function* findInAttribute(name: string, region: Region): Generator<Match> {
  const { text, offset } = region;
  const value = unescapeMarkup(text).trim();
  // Blanks stand in for the rest of an escaped quote, so that places stay true.
  const code = (): Region => ({ offset, text: unescapeQuotes(text) });
  if (name === 'style') yield* unescaped(findInCss(code()));
  else if (name.startsWith('on') || /^javascript:/i.test(value)) yield* unescaped(findInScript(code()));
  else if (name.endsWith('srcset')) yield* matchesOf('srcset', region, SRCSET_ENTRY, unescapeMarkup);
  else if (name === 'content' && /^[\d.]+\s*[;,]\s*(url|[a-z]*:?\/)/i.test(value))
    yield* matchesOf('attribute', region, REFRESH, unescapeMarkup);
  else if (URL_ATTRIBUTE.test(name) || (/^(data-|value$|content$)/.test(name) && looksLikeUrl(value)))
    yield { finder: 'attribute', start: offset, end: offset + text.length, value };
}

function unescapeQuotes(text: string): string {
  let count = 0;
  return text.replace(/&(quot|apos|#0*3[49]|#x2[27]);/gi, ({ length }) =>
    count++ % 2 === 0 ? '"'.padStart(length) : '"'.padEnd(length),
  );
}

function* unescaped(matches: Iterable<Match>): Generator<Match> {
  for (const match of matches) yield { ...match, value: unescapeMarkup(match.value) };
}

import type { Match } from './match.js';

const START = String.raw`[a-z][a-z\d+.-]{0,31}://|(?:mailto|magnet|news|urn|tel|sips?|xmpp):(?=[\w?+])|(?<![@/.-])www\.(?=[\w-]+\.\w)`;
const BARE_URL = new RegExp(
  String.raw`\b(?:${START})[^\s"<>\`\\{}|\0-\x1f\u2018-\u201f\u3001\u3002\uff0c]+`,
  'gi',
);
const ESCAPED_END = /&(quot|lt|gt|nbsp|apos|#0*39|#0*34);|'(?!\w)/i;
const PAIRS: Record<string, string> = { ')': '(', ']': '[' };

/** Finds absolute URLs wherever they stand. */
export function* findInText(text: string, unescape: (raw: string) => string): Generator<Match> {
  for (const { 0: run, index } of text.matchAll(BARE_URL)) {
    const raw = withoutPunctuation(run.slice(0, ESCAPED_END.exec(run)?.index));
    const value = unescape(raw).replace(/^www\./i, 'http://$&');
    yield { finder: 'text', start: index, end: index + raw.length, value };
  }
}

/** Ends a URL at a bracket that it did not open, and before what ends its sentence. */
function withoutPunctuation(run: string): string {
  const open: Record<string, number> = { '(': 0, '[': 0 };
  let end = run.length;
  for (const { 0: bracket, index } of run.matchAll(/[()[\]]/g)) {
    const opener = PAIRS[bracket] ?? bracket;
    open[opener] = (open[opener] ?? 0) + (opener === bracket ? 1 : -1);
    if (open[opener] < 0) {
      end = index;
      break;
    }
  }
  while (/[.,;:!?*]/.test(run.charAt(end - 1))) end--;
  return run.slice(0, end);
}

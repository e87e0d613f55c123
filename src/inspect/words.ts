import { tildify } from '../lib/home.js';
import { quote } from '../lib/quote.js';

/** A path as a word of a command, short where it is under HOME. */
export function asWord(path: string): string {
  const short = tildify(path);
  return short.startsWith('~/') ? `~/${quote(short.slice(2))}` : quote(path);
}

// The host file: a line each of `[user@]host[:port][|proxy] tag…`.
import { messageOf } from '../errors.js';
import { tildify } from '../home.js';
import { MIB } from '../read.js';
import { UsageError } from '../../sdk/errors.js';
import { type Host, parseAddress } from './address.js';
import { MOST_HOSTS } from './ranges.js';

export const FILE_LIMIT = 128 * MIB;

/** Where a line's comment starts, or its length. */
export function commentStart(line: string): number {
  const start = line.indexOf('#');
  return start < 0 ? line.length : start;
}

export function parseLine(line: string): Host[] {
  const [address, ...words] = line.slice(0, commentStart(line)).trim().split(/\s+/);
  if (!address) return [];
  // A comma parts tags in a pattern, so people write it here too.
  const tags = line.includes(',') ? words.flatMap((word) => word.split(',').filter(Boolean)) : words;
  return parseAddress(address, tags);
}

/** An address that stands on several lines is one host, with the tags of all. */
export function parseHostFile(text: string, file: string): Host[] {
  const hosts = new Map<string, Host>();
  let count = 0;
  for (const [index, line] of text.split('\n').entries()) {
    try {
      for (const host of parseLine(line)) {
        const earlier = hosts.get(host.address);
        if (earlier) earlier.tags = [...new Set([...earlier.tags, ...host.tags])];
        else hosts.set(host.address, host);
        if (++count > MOST_HOSTS) throw new UsageError(`That is over the limit of ${MOST_HOSTS} hosts.`);
      }
    } catch (error) {
      throw new UsageError(`${tildify(file)}:${index + 1}: ${messageOf(error)}`);
    }
  }
  return [...hosts.values()];
}

/** Refuses a tag that a pattern could not name. */
export function checkTag(tag: string): string {
  if (/^[^\s,#+\p{Cc}-][^\s,#\p{Cc}]*$/u.test(tag)) return tag;
  throw new UsageError(`Expected a tag without spaces, commas, # or a leading + or -, but got "${tag}".`);
}

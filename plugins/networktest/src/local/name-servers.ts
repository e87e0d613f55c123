import { isIP } from 'node:net';
import { messageOf } from '@myshell/lib/errors';
import { MIB, readText } from '@myshell/lib/read';

export const RESOLV_CONF = '/etc/resolv.conf';
const SYSTEMD_STUB = '127.0.0.53';

export interface NameServers {
  nameServers: string[];
  /** Those that systemd-resolved asks, where it is the name server. */
  upstreamServers: string[];
  notes: string[];
}

export function readNameServers(): NameServers {
  const notes: string[] = [];
  const read = (file: string): string[] => {
    try {
      return parseResolvConf(readText(file, MIB) ?? '');
    } catch (error) {
      notes.push(`Name servers are not shown: ${messageOf(error)}`);
      return [];
    }
  };
  const nameServers = read(RESOLV_CONF);
  const upstreamServers = nameServers.includes(SYSTEMD_STUB) ? read('/run/systemd/resolve/resolv.conf') : [];
  return { nameServers, upstreamServers, notes };
}

/** Like the C library, this takes the keyword only in lower case and at the start of a line. */
export function parseResolvConf(text: string): string[] {
  const named = [...text.matchAll(/^nameserver[ \t]+([^\s#;]+)/gm)].map(([, address = '']) => address);
  return [...new Set(named)].filter((address) => isIP(address));
}

// The local network as the system reports it, from the best source that this machine has.
import { outputOf } from '../ask.js';
import { parseIfconfig } from './ifconfig.js';
import { fromIp } from './ip.js';
import { isMulticast, type Tables } from './model.js';
import { type NameServers, readNameServers } from './name-servers.js';
import { parseNetstat } from './netstat.js';
import { fromProc } from './proc.js';
import { runningInterfaces } from './running.js';

type Source = 'ip' | 'proc' | 'ifconfig' | 'node';

/** Its notes say what could not be read. */
export interface Picture extends Tables, NameServers {
  source: Source;
}

export async function readPicture(): Promise<Picture> {
  const { source, interfaces, routes } = await readTables();
  const { notes, ...servers } = readNameServers();
  if (source === 'node')
    notes.push('Interfaces that are down or have no address are not shown: that needs ip or ifconfig.');
  if (!routes) notes.push('Routes and gateways are not shown: that needs ip, /proc/net or netstat.');
  return {
    source,
    interfaces,
    routes: routes?.filter((route) => !isMulticast(route)) ?? null,
    ...servers,
    notes,
  };
}

async function readTables(): Promise<Tables & { source: Source }> {
  const ip = await fromIp();
  if (ip) return { source: 'ip', ...ip };
  const proc = fromProc();
  if (proc) return { source: 'proc', ...proc };

  // net-tools lists IPv6 routes only when asked; the others refuse these flags, and list both anyway.
  const [links = '', both, plain] = await Promise.all([
    outputOf('ifconfig', ['-a']),
    process.platform === 'linux' ? outputOf('netstat', ['-rn', '-46']) : undefined,
    outputOf('netstat', ['-rn']),
  ]);
  const table = both ?? plain ?? '';
  const routes = /^Destination\b/m.test(table) ? parseNetstat(table) : null;
  const interfaces = parseIfconfig(links);
  if (interfaces.length > 0) return { source: 'ifconfig', interfaces, routes };
  return { source: 'node', interfaces: runningInterfaces(), routes };
}

// iw, which talks to the kernel. Only root may start a scan with it.
import { messageOf } from '@myshell/lib/errors';
import { quote } from '@myshell/lib/quote';
import {
  type AccessPoint,
  type Link,
  numberIn,
  type Reading,
  ROOT_SHOWS_MORE,
  securityOf,
  type Source,
  strength,
  tuning,
  UNCONNECTED,
  unescapeSsid,
} from './model.js';
import { demand } from './output.js';

// Each pattern is tied to the start of a line, so that a network's name cannot pass for a field.
const SSID = /^[ \t]+SSID: ?(.*)$/m;
const FREQUENCY = /^[ \t]+freq: ([\d.]+)/m;
const DBM = /^[ \t]+signal: (-?[\d.]+) dBm/m;

export function parseIwScan(text: string): AccessPoint[] {
  return text.split(/^(?=BSS )/m).flatMap((block) => {
    const [, bssid, name = null, state = ''] = /^BSS ([\w:]{17}) ?(?:\(on (\S+)\))?(.*)/.exec(block) ?? [];
    if (!bssid) return [];
    const encrypted = /^[ \t]+capability:.*\bPrivacy\b/m.test(block);
    return {
      interface: name,
      ssid: unescapeSsid(SSID.exec(block)?.[1] ?? ''),
      bssid: bssid.toLowerCase(),
      ...tuning(numberIn(block, FREQUENCY)),
      ...strength(numberIn(block, DBM), numberIn(block, /^[ \t]+signal: (\d+)\/100/m)),
      security: securityOf(encrypted, suitesOf(block, 'WPA'), suitesOf(block, 'RSN')),
      active: /associated|joined/.test(state),
    };
  });
}

function suitesOf(block: string, element: string): string | undefined {
  const lines = new RegExp(`^[ \\t]+${element}:.*(?:\\n[ \\t]+\\* .*)*`, 'm').exec(block)?.[0];
  return lines && (/Authentication suites: (.*)/.exec(lines)?.[1] ?? '');
}

function parseIwLink(text: string, name: string): Link {
  const bssid = /^(?:Connected to|Joined IBSS) (\S+)/.exec(text)?.[1];
  if (!bssid) return { interface: name, ...UNCONNECTED };
  return {
    interface: name,
    connected: true,
    ssid: unescapeSsid(SSID.exec(text)?.[1] ?? ''),
    bssid: bssid.toLowerCase(),
    ...tuning(numberIn(text, FREQUENCY)),
    ...strength(numberIn(text, DBM)),
    rate: numberIn(text, /^[ \t]+tx bitrate: ([\d.]+)/m),
  };
}

async function interfaces(): Promise<string[]> {
  const { stdout } = await demand('iw', ['dev']);
  return [...stdout.matchAll(/^\s*Interface (\S+)/gm)].map(([, name = '']) => name);
}

async function scanWith(name: string): Promise<Reading<AccessPoint>> {
  const scan = async (...args: string[]): Promise<AccessPoint[]> =>
    parseIwScan((await demand('iw', ['dev', name, 'scan', ...args])).stdout);
  try {
    return { found: await scan(), notes: [] };
  } catch (error) {
    return { found: await scan('dump').catch(() => []), notes: [whyNoScan(name, messageOf(error))] };
  }
}

function whyNoScan(name: string, reason: string): string {
  if (reason.includes('not permitted')) return ROOT_SHOWS_MORE;
  if (reason.includes('is down')) return `${name} is down. Bring it up: sudo ip link set ${quote(name)} up`;
  return `${name} could not scan afresh (${reason}).`;
}

export const iw: Source = {
  program: 'iw',

  async links() {
    const read = async (name: string): Promise<Link> =>
      parseIwLink((await demand('iw', ['dev', name, 'link'])).stdout, name);
    return Promise.all((await interfaces()).map(read));
  },

  async scan() {
    const readings = await Promise.all((await interfaces()).map(scanWith));
    return { found: readings.flatMap(({ found }) => found), notes: readings.flatMap(({ notes }) => notes) };
  },
};

// iwconfig and iwlist. Only root may start a scan with them.
import {
  type AccessPoint,
  type Link,
  numberIn,
  ROOT_SHOWS_MORE,
  securityOf,
  type Source,
  strength,
  tuning,
  UNCONNECTED,
  unescapeSsid,
} from './model.js';
import { demand } from './output.js';

// Quotes inside a name are not escaped, so it ends at the last one.
const ESSID = /ESSID:"(.*?)"(?: \[\d+\])?(?: +Nickname:".*")? *$/m;
const RATE_UNITS: Record<string, number> = { k: 0.001, M: 1, G: 1000 };

/** Takes the name out, so that it cannot pass for a field. */
function split(block: string): { ssid: string; fields: string } {
  return { ssid: unescapeSsid(ESSID.exec(block)?.[1] ?? ''), fields: block.replace(ESSID, '') };
}

function radioIn(fields: string): ReturnType<typeof tuning> & ReturnType<typeof strength> {
  const gigahertz = numberIn(fields, /Frequency[:=]([\d.]+) GHz/);
  const [, part, whole] =
    /Signal level[:=](\d+)\/(\d+)/.exec(fields) ?? /Quality[:=](\d+)\/(\d+)/.exec(fields) ?? [];
  return {
    ...tuning(gigahertz && Math.round(gigahertz * 1000), numberIn(fields, /Channel[:= ](\d+)/)),
    ...strength(
      numberIn(fields, /Signal level[:=](-\d+) dBm/),
      Number(whole) ? (100 * Number(part)) / Number(whole) : null,
    ),
  };
}

export function parseIwconfig(text: string): Link[] {
  return text.split(/^(?=\S)/m).flatMap((block): Link[] => {
    const { ssid, fields } = split(block);
    const name = /^\S+/.exec(fields)?.[0];
    if (!name || fields.includes('no wireless extensions')) return [];
    const bssid = /(?:Access Point|Cell): ([\dA-F:]{17})/i.exec(fields)?.[1];
    if (!bssid) return [{ interface: name, ...UNCONNECTED }];
    const [, amount, unit = 'M'] = /Bit Rate[:=]([\d.]+) ([kMG])b/.exec(fields) ?? [];
    const rate = amount ? Number((Number(amount) * (RATE_UNITS[unit] ?? 1)).toFixed(3)) : null;
    return [{ interface: name, connected: true, ssid, bssid: bssid.toLowerCase(), ...radioIn(fields), rate }];
  });
}

export function parseIwlist(text: string, links: Link[] = []): AccessPoint[] {
  return text.split(/^(?=\S)/m).flatMap((section) => {
    const name = /^\S+/.exec(section)?.[0] ?? null;
    const [, ...cells] = section.split(/^ +Cell \d+ - Address: /m);
    return cells.map((cell) => {
      const { ssid, fields } = split(cell);
      const bssid = fields.slice(0, 17).toLowerCase();
      const [wpa, rsn] = [suitesOf(fields, 'WPA Version'), suitesOf(fields, 'IEEE 802.11i/WPA2')];
      return {
        interface: name,
        ssid,
        bssid,
        ...radioIn(fields),
        security: securityOf(fields.includes('Encryption key:on'), wpa, rsn),
        active: links.some((link) => link.interface === name && link.bssid === bssid),
      };
    });
  });
}

function suitesOf(fields: string, title: string): string | undefined {
  const element = fields.split('IE: ').find((part) => part.startsWith(title));
  const suites = element && (/Authentication Suites.*? : (.*)/.exec(element)?.[1] ?? '');
  // iwlist is older than these suites, and gives only their numbers.
  return suites?.replace(/unknown \([89]\)/g, 'SAE').replace('unknown (18)', 'OWE');
}

async function links(): Promise<Link[]> {
  return parseIwconfig((await demand('iwconfig', [])).stdout);
}

export const iwconfig: Source = {
  program: 'iwconfig',
  links,

  async scan() {
    const [{ stdout, stderr }, connected] = await Promise.all([demand('iwlist', ['scan']), links()]);
    const refusals = [
      ...stderr.matchAll(/^(\S+) +(?:Interface doesn't support scanning|Failed to read scan data) : (.*)/gm),
    ];
    const notes = refusals.map(([, name = '', reason = '']) => `${name} could not scan (${reason}).`);
    const isStale = process.getuid?.() !== 0 && stdout.trim() !== '';
    return { found: parseIwlist(stdout, connected), notes: isStale ? [...notes, ROOT_SHOWS_MORE] : notes };
  },
};

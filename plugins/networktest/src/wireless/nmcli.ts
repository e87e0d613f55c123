// NetworkManager, which scans for any user.
import {
  type AccessPoint,
  type Link,
  numberIn,
  type Source,
  ssidOf,
  strength,
  tuning,
  UNCONNECTED,
} from './model.js';
import { demand } from './output.js';

const FIELDS = 'active,ssid,bssid,mode,chan,freq,signal,security,wpa-flags,rsn-flags,device,rate,ssid-hex';

// Colons and backslashes in a field are escaped, but line ends are not. Only a name can hold one.
const RECORD = /^(yes|no):((?:\\.|[^:\\]){0,128}):(.*)$/gm;

type Row = AccessPoint & Pick<Link, 'rate'>;

export function parseNmcli(text: string): Row[] {
  return [...text.matchAll(RECORD)].map(([, active, name = '', rest = '']) => {
    const [
      bssid = '',
      ,
      channel = '',
      frequency = '',
      signal = '',
      security = '',
      ,
      ,
      device,
      rate = '',
      hex = '',
    ] = fieldsOf(rest);
    return {
      interface: device ?? null,
      // nmcli guesses at a name that is not UTF-8; its bytes tell the truth.
      ssid: /^([\da-f]{2})+$/i.test(hex) ? ssidOf(Buffer.from(hex, 'hex')) : unescape(name),
      bssid: bssid.toLowerCase(),
      ...tuning(numberIn(frequency, /(\d+)/), numberIn(channel, /(\d+)/)),
      ...strength(null, numberIn(signal, /(\d+)/)),
      security: security.trim() || 'open',
      active: active === 'yes',
      rate: numberIn(rate, /([\d.]+)/),
    };
  });
}

function fieldsOf(line: string): string[] {
  return [...`${line}:`.matchAll(/((?:\\.|[^:\\])*):/gy)].map(([, field = '']) => unescape(field));
}

function unescape(field: string): string {
  return field.replace(/\\([:\\])/g, '$1');
}

async function list(rescan: 'auto' | 'no'): Promise<Row[]> {
  const args = ['--terse', '--fields', FIELDS, 'device', 'wifi', 'list', '--rescan', rescan];
  return parseNmcli((await demand('nmcli', args)).stdout);
}

export const nmcli: Source = {
  program: 'nmcli',

  async links() {
    const [devices, rows] = await Promise.all([
      demand('nmcli', ['--terse', '--fields', 'device,type', 'device']),
      list('no'),
    ]);
    const links = new Map<string | null, Link>();
    for (const [name = '', type] of devices.stdout.split('\n').map(fieldsOf)) {
      if (type === 'wifi') links.set(name, { interface: name, ...UNCONNECTED });
    }
    for (const row of rows.filter(({ active }) => active)) {
      const { interface: name, ssid, bssid, channel, band, frequency, signal, dbm, rate } = row;
      links.set(name, {
        interface: name,
        connected: true,
        ssid,
        bssid,
        channel,
        band,
        frequency,
        signal,
        dbm,
        rate,
      });
    }
    return [...links.values()];
  },

  async scan() {
    const rows: (AccessPoint & { rate?: unknown })[] = await list('auto');
    for (const row of rows) delete row.rate;
    return { found: rows, notes: [] };
  },
};

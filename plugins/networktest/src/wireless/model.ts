import { decodeName } from '@myshell/lib/bytes';

/** What is known of an access point. Null is unknown. */
interface Radio {
  interface: string | null;
  /** Empty for a hidden network. */
  ssid: string | null;
  bssid: string | null;
  channel: number | null;
  band: string | null;
  /** In MHz. */
  frequency: number | null;
  /** From 0 to 100. */
  signal: number | null;
  dbm: number | null;
}

export interface AccessPoint extends Radio {
  ssid: string;
  /** `open`, or words such as `WEP`, `WPA2`, `WPA3`, `OWE` and `802.1X`. */
  security: string;
  active: boolean;
}

export interface Link extends Radio {
  connected: boolean;
  /** In Mbit/s. */
  rate: number | null;
}

/** What one program reported, and what it could not. */
export interface Reading<T> {
  found: T[];
  notes: string[];
}

/** A source throws a Failure where its program fails. */
export interface Source {
  program: string;
  links(): Promise<Link[]>;
  scan(): Promise<Reading<AccessPoint>>;
}

export const ROOT_SHOWS_MORE =
  'This is the last scan that the system made. As root, a fresh one would show more.';

const BANDS = [
  { band: '2.4 GHz', from: 2400, to: 2500, channelZero: 2407, step: 5 },
  { band: '5 GHz', from: 4900, to: 5000, channelZero: 4000, step: 5 },
  { band: '5 GHz', from: 5000, to: 5925, channelZero: 5000, step: 5 },
  { band: '6 GHz', from: 5925, to: 7125, channelZero: 5950, step: 5 },
  { band: '60 GHz', from: 57_000, to: 71_000, channelZero: 56_160, step: 2160 },
];
const ODD_CHANNELS: Record<number, number> = { 2484: 14, 5935: 2 };

export function tuning(
  frequency: number | null,
  channel: number | null = null,
): Pick<Radio, 'channel' | 'band' | 'frequency'> {
  const found = frequency ? BANDS.find(({ from, to }) => frequency >= from && frequency < to) : undefined;
  if (!frequency || !found) return { channel, band: null, frequency: frequency || null };
  const counted = ODD_CHANNELS[frequency] ?? Math.round((frequency - found.channelZero) / found.step);
  return { channel: channel || counted, band: found.band, frequency };
}

/** On NetworkManager's scale, so that every source agrees: -100 dBm is 0, and -40 dBm is 100. */
export function strength(dbm: number | null, percent: number | null = null): Pick<Radio, 'signal' | 'dbm'> {
  const signal = dbm === null ? percent : Math.ceil(((dbm + 100) * 100) / 60);
  return { signal: signal === null ? null : Math.max(0, Math.min(100, Math.round(signal))), dbm };
}

/** A name is any 32 bytes. Hidden networks send none, or zeros. */
export function ssidOf(bytes: Buffer): string {
  return bytes.every((byte) => byte === 0) ? '' : decodeName(bytes);
}

/** Reads the `\xNN` with which iw and wireless-tools write all but plain ASCII. */
export function unescapeSsid(text: string): string {
  const parts = text.split(/\\x([\da-f]{2})/i);
  return ssidOf(Buffer.concat(parts.map((part, index) => Buffer.from(part, index % 2 ? 'hex' : 'utf8'))));
}

/** Names the security as nmcli does, from the key management suites of the WPA and RSN elements. */
export function securityOf(encrypted: boolean, wpa: string | undefined, rsn: string | undefined): string {
  const words = [
    wpa !== undefined && 'WPA1',
    rsn !== undefined && (/PSK|802\.1X(?!\/SUITE)/i.test(rsn) || !/SAE|OWE|SUITE-B/.test(rsn)) && 'WPA2',
    /SAE|SUITE-B/.test(rsn ?? '') && 'WPA3',
    /OWE/.test(rsn ?? '') && 'OWE',
    /802\.1X/i.test(`${wpa ?? ''} ${rsn ?? ''}`) && '802.1X',
  ].filter(Boolean);
  return words.join(' ') || (encrypted ? 'WEP' : 'open');
}

export function numberIn(text: string, pattern: RegExp): number | null {
  const digits = pattern.exec(text)?.[1];
  return digits === undefined ? null : Number(digits);
}

export const UNCONNECTED = {
  connected: false,
  ssid: null,
  bssid: null,
  ...tuning(null),
  ...strength(null),
  rate: null,
};

// What `wifi` and `wifiscan` print.
import { paint } from '@myshell/lib/color';
import { table } from '@myshell/lib/table';
import { printable } from '@myshell/lib/text';
import type { AccessPoint, Link } from './model.js';

const CELLS = 10;

export function renderLink(link: Link): string {
  const { connected, ssid, bssid, channel, band, rate } = link;
  const name = printable(link.interface ?? 'Wi-Fi');
  if (!connected) return `${name}  ${paint('yellow', 'not connected')}`;
  const where = [`access point ${bssid ?? 'unknown'}`, channel && `channel ${channel}`, band].filter(Boolean);
  const quality = [signalCell(link), rate && `${rate} Mbit/s`].filter(Boolean);
  return `${name}  ${nameCell(ssid, true)}  ${quality.join('  ')}\n${' '.repeat(name.length)}  ${where.join(', ')}`;
}

export function renderAccessPoints(points: AccessPoint[]): string[] {
  const hasSeveralRadios = new Set(points.map((point) => point.interface)).size > 1;
  const rows = points.map((point) => [
    point.active ? paint('green', '*') : '',
    nameCell(point.ssid, point.active),
    signalCell(point),
    String(point.channel ?? ''),
    point.band ?? '',
    paint(/open|WEP/.test(point.security) ? 'yellow' : 'green', printable(point.security)),
    printable(point.bssid ?? ''),
    hasSeveralRadios ? printable(point.interface ?? '') : '',
  ]);
  const header = [
    '',
    'ssid',
    'signal',
    'ch',
    'band',
    'security',
    'bssid',
    ...(hasSeveralRadios ? ['on'] : []),
  ];
  return table(rows, { header, right: [3] });
}

function nameCell(ssid: string | null, inUse: boolean): string {
  if (!ssid) return paint('dim', '(hidden)');
  // Spaces at either end would not show.
  const name = printable(ssid.trim() === ssid ? ssid : `"${ssid}"`);
  return inUse ? paint('bold', name) : name;
}

function signalCell({ signal, dbm }: Pick<Link, 'signal' | 'dbm'>): string {
  if (signal === null) return '';
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const [on, off] = /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '') ? ['█', '░'] : ['#', '.'];
  const filled = Math.round((signal * CELLS) / 100);
  const bar =
    paint(signal >= 55 ? 'green' : signal >= 30 ? 'yellow' : 'red', on.repeat(filled)) +
    off.repeat(CELLS - filled);
  return `${bar} ${dbm === null ? `${signal}%`.padStart(4) : `${Math.round(dbm)} dBm`}`;
}

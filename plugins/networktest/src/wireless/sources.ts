import { messageOf } from '@myshell/lib/errors';
import { Failure, MissingProgram } from '@myshell/sdk';
import { locate } from '../ask.js';
import { iw } from './iw.js';
import type { AccessPoint, Link, Reading, Source } from './model.js';
import { nmcli } from './nmcli.js';
import { iwconfig } from './wireless-tools.js';

type Sourced<T> = Reading<T> & { source: string };

/** nmcli comes last: it knows neither the signal in dBm nor the rate in use. */
export function readLinks(): Promise<Sourced<Link>> {
  return firstToFind([iw, iwconfig, nmcli], async (source) => ({ found: await source.links(), notes: [] }));
}

/** Strongest first. nmcli comes first: it alone scans without root. */
export async function readAccessPoints(): Promise<Sourced<AccessPoint>> {
  const reading = await firstToFind([nmcli, iw, iwconfig], (source) => source.scan());
  reading.found.sort((a, b) => (b.signal ?? -1) - (a.signal ?? -1) || (b.dbm ?? 0) - (a.dbm ?? 0));
  return reading;
}

/** An installed program may still be of no use: NetworkManager is stopped, or the driver is too old for iw. */
async function firstToFind<T>(
  sources: Source[],
  read: (source: Source) => Promise<Reading<T>>,
): Promise<Sourced<T>> {
  const installed = sources.filter(({ program }) => locate(program));
  if (installed.length === 0) throw nothingInstalled();
  const failures: string[] = [];
  let empty: Sourced<T> | undefined;
  for (const source of installed) {
    try {
      const { found, notes } = await read(source);
      const reading = { source: source.program, found, notes: [...new Set(notes)] };
      if (found.length > 0) return reading;
      if (!empty?.notes.length) empty = reading;
    } catch (error) {
      failures.push(messageOf(error));
    }
  }
  if (!empty) throw new Failure(`Cannot read Wi-Fi. ${failures.join('; ')}`);
  return empty;
}

function nothingInstalled(): Error {
  const message =
    process.platform === 'linux'
      ? 'None of nmcli, iw and iwconfig is installed. Install the package iw.'
      : `Wi-Fi is read with nmcli, iw or iwconfig, which only Linux has. Try ${
          process.platform === 'darwin' ? '"system_profiler SPAirPortDataType"' : 'ifconfig'
        }.`;
  return Object.assign(new MissingProgram('iw'), { message });
}

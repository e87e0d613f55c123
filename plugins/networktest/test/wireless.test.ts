// There is no radio to test on, so scripts stand in for the programs.
import { readdirSync, readFileSync } from 'node:fs';
import { encodeName } from '@myshell/lib/bytes';
import { corpus, corpusTest } from '@myshell/test/corpus';
import { describeNetwork, Machine } from '@myshell/test/network';
import { Sandbox } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { parseIwScan } from '../src/wireless/iw.js';
import { parseNmcli } from '../src/wireless/nmcli.js';
import { parseIwconfig, parseIwlist } from '../src/wireless/wireless-tools.js';
import { fixture } from './fixture.js';
import { hide } from './home.js';

const IW = `case "$*" in
  dev) printf 'phy#0\\n\\tInterface wlan0\\n\\t\\ttype managed\\nphy#1\\n\\tInterface wlan1\\n' ;;
  'dev wlan0 link') cat '${fixture('iw-link.txt')}' ;;
  'dev wlan1 link') echo 'Not connected.' ;;
  'dev wlan0 scan dump') cat '${fixture('iw-scan.txt')}' ;;
  'dev wlan0 scan') [ "$(id -u)" = 0 ] && exec cat '${fixture('iw-scan.txt')}'
    echo 'command failed: Operation not permitted (-1)' >&2; exit 255 ;;
esac`;
const NMCLI = String.raw`case "$*" in
  *' device') printf '%s\n' eth0:ethernet wlan0:wifi wlan1:wifi p2p-dev-wlan0:wifi-p2p ;;
  *) printf '%s\n' 'no:far:02\:00\:00\:00\:00\:02:Infra:1:2412 MHz:20::(none):(none):wlan0:54 Mbit/s:666172' \
    'yes:a\:b\\c:02\:00\:00\:00\:00\:01:Infra:36:5180 MHz:75:WPA2 WPA3:(none):psk sae:wlan0:540 Mbit/s:613A625C63' ;;
esac`;
const STOPPED = 'echo "Error: NetworkManager is not running." >&2; exit 8';

describeNetwork('wifi and wifiscan', () => {
  async function machineWith(programs) {
    const box = new Sandbox();
    const machine = await Machine.boot(box);
    await hide(machine, 'nmcli', 'iw', 'iwconfig', 'iwlist');
    for (const [name, script] of Object.entries(programs)) box.program(name, script);
    return machine;
  }

  test('read iw where NetworkManager is stopped, and say when root would show more', async () => {
    const machine = await machineWith({ nmcli: STOPPED, iw: IW });
    expect((await machine.myshell('wifi')).stdout).toBe(`wlan0  Café: 咖啡  ███████░░░ -58 dBm  866.7 Mbit/s
       access point 02:00:00:00:00:01, channel 36, 5 GHz
wlan1  not connected`);
    const { stdout, stderr } = await machine.myshell('wifiscan', { env: { LANG: 'C' } });
    expect(stdout).toBe(String.raw`   SSID                 SIGNAL              CH  BAND     SECURITY     BSSID
   "\x1b[2Ja\b "        ########## -41 dBm   5  6 GHz    WPA2 802.1X  02:00:00:00:00:03
*  Café: 咖啡           #######... -58 dBm  36  5 GHz    WPA2 WPA3    02:00:00:00:00:01
   RSN: signal: -1 dBm  #####..... -70 dBm  14  2.4 GHz  open         02:00:00:00:00:04
   (hidden)             ###....... -85 dBm   6  2.4 GHz  WEP          02:00:00:00:00:02`);
    expect(stderr).toMatch(/As root/);
    expect((await machine.myshell('wifiscan', { user: false })).stderr).toBe('');
  });

  test('read nmcli', async () => {
    const machine = await machineWith({ nmcli: NMCLI });
    const radio = {
      interface: 'wlan0',
      ssid: 'a:b\\c',
      bssid: '02:00:00:00:00:01',
      channel: 36,
      band: '5 GHz',
      frequency: 5180,
      signal: 75,
      dbm: null,
    };
    expect((await machine.json('wifiscan')).networks).toEqual([
      { ...radio, security: 'WPA2 WPA3', active: true },
      expect.objectContaining({ ssid: 'far', security: 'open', active: false }),
    ]);
    expect((await machine.json('wifi')).interfaces).toEqual([
      { ...radio, connected: true, rate: 540 },
      expect.objectContaining({ interface: 'wlan1', connected: false }),
    ]);
  });

  test('read iwconfig and iwlist', async () => {
    const machine = await machineWith({
      iwconfig: `cat '${fixture('iwconfig.txt')}'`,
      iwlist: `cat '${fixture('iwlist.txt')}'`,
    });
    expect((await machine.json('wifi')).interfaces).toMatchObject([
      { ssid: 'say "hi" é', rate: 1200.9, channel: 6, dbm: -70 },
      { connected: false },
    ]);
    const { networks, notes } = await machine.json('wifiscan');
    expect(networks.map(({ ssid, security, signal, active }) => [ssid, security, signal, active])).toEqual([
      ['Encryption key:on', 'open', 80, false],
      ['say "hi" é', 'WPA3', 50, true],
      ['', 'WPA1 802.1X', 17, false],
    ]);
    expect(notes).toEqual([expect.stringContaining('As root')]);
  });

  test.each([
    [{}, 127, /Install the package iw/],
    [{ nmcli: STOPPED }, 1, /nmcli: NetworkManager is not running/],
    [{ iw: '' }, 1, /No wireless interface/],
  ])('with %j, wifi says why it shows nothing', async (programs, exitCode, message) => {
    expect(await (await machineWith(programs)).myshell('wifi')).toMatchObject({
      exitCode,
      stderr: expect.stringMatching(message),
    });
  });
});

const hex = (byte) => `\\x${byte.toString(16).padStart(2, '0')}`;
const awkward = fc.constantFrom(...Buffer.from('\\x41:" \n'));
const names = fc
  .array(fc.oneof(fc.nat(255), awkward), { minLength: 1, maxLength: 32 })
  .filter((bytes) => bytes.some(Boolean));

test('any name comes through iw, iwlist and nmcli, byte for byte', () => {
  fc.assert(
    fc.property(names, (bytes) => {
      const spell = (isPlain) =>
        bytes
          .map((byte, at) =>
            byte >= 32 && byte < 127 && isPlain(byte, at) ? String.fromCharCode(byte) : hex(byte),
          )
          .join('');
      const iw = spell((byte, at) => byte !== 92 && (byte !== 32 || (at > 0 && at < bytes.length - 1)));
      const iwlist = spell((byte, at) => byte !== 92 || bytes[at + 1] !== 120);
      const nmcli = Buffer.from(bytes).toString().replace(/[:\\]/g, '\\$&');
      const read = [
        parseIwScan(`BSS 02:00:00:00:00:01(on wlan0)\n\tSSID: ${iw}\n`),
        parseIwlist(
          `wlan0     Scan completed :\n          Cell 01 - Address: 02:00:00:00:00:01\n          ESSID:"${iwlist}"\n`,
        ),
        parseNmcli(
          `no:${nmcli}:02\\:00:Infra:1:2412 MHz:20::::wlan0:54 Mbit/s:${Buffer.from(bytes).toString('hex')}\n`,
        ),
      ];
      for (const found of read) expect(found.map(({ ssid }) => [...encodeName(ssid)])).toEqual([bytes]);
    }),
  );
});

corpusTest('reads every Wi-Fi file of the corpus', () => {
  const read = (file) => readFileSync(corpus('wifi', file), 'utf8');
  const files = readdirSync(corpus('wifi')).filter((file) => /^iw.*\.out$/.test(file));
  expect(files).toHaveLength(5);
  for (const file of files) {
    const expected = JSON.parse(read(file.replace(/out$/, 'json'))).map((entry) => ({
      interface: entry.interface ?? entry.name,
      ssid: entry.ssid ?? entry.essid ?? entry.information_elements_from_probe_response_frame_ssid,
      bssid: (entry.bssid ?? entry.access_point).toLowerCase(),
      frequency: entry.freq ?? entry.frequency * 1000,
      dbm: entry.signal_dbm ?? entry.signal_level,
      ...(entry.bit_rate && { rate: entry.bit_rate }),
    }));
    expect((file.startsWith('iwconfig') ? parseIwconfig : parseIwScan)(read(file))).toMatchObject(expected);
  }
  const networks = parseNmcli(read('nmcli-scan.out'));
  expect(networks).toHaveLength(14);
  expect([networks[1], networks[3], networks[12]]).toMatchObject([
    { ssid: 'Linksys01777-invité', security: 'open' },
    { bssid: '31:23:03:1a:9f:1d', active: true, channel: 36 },
    { ssid: '', security: 'WPA2' },
  ]);
});

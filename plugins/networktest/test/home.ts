// laptop ── router ── world, over IPv4 and IPv6. The world has a name server and a web site.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findProgram, SBIN, searchPath } from '@myshell/lib/programs';
import { machines } from '@myshell/test/network';
import { Sandbox } from '@myshell/test/sandbox';

const WEB_SERVER = fileURLToPath(new URL('web-server.js', import.meta.url));

const TARGETS = {
  addresses: ['203.0.113.10:80', '[2001:db8:ff::10]:80'],
  names: ['check.test'],
  urls: ['http://check.test/generate_204'],
};

export const NO_ECHO = 'icmp type echo-request drop\nicmpv6 type echo-request drop';

export async function home() {
  const box = new Sandbox();
  const [laptop, router, world] = await machines(box, 3);
  await router.forward();
  await laptop.wire(['eth0', '192.0.2.2/24', '2001:db8:1::2/64'], router, [
    'lan',
    '192.0.2.1/24',
    '2001:db8:1::1/64',
    'fe80::1/64',
  ]);
  await router.wire(['wan', '203.0.113.1/24', '2001:db8:ff::1/64'], world, [
    'eth0',
    '203.0.113.10/24',
    '2001:db8:ff::10/64',
  ]);
  await Promise.all([
    world.sh('ip route add default via 203.0.113.1; ip route add default via 2001:db8:ff::1'),
    world.serveNames({ 'check.test': ['203.0.113.10', '2001:db8:ff::10'] }),
    world.serve(80, 'node', [WEB_SERVER, '80']),
    router.serve(8080, 'node', [WEB_SERVER, '8080', 'portal']),
  ]);

  const aimAt = (targets) =>
    box.config(JSON.stringify({ plugins: { networktest: { targets: { ...TARGETS, ...targets } } } }));

  /** Undoes every fault. */
  async function mend() {
    aimAt({});
    laptop.writeEtc('resolv.conf', 'nameserver 203.0.113.10\n');
    laptop.writeEtc('nsswitch.conf', 'hosts: files dns\n');
    await router.sh(`nft flush ruleset; ip link set lan up arp on
      for address in 2001:db8:1::1/64 fe80::1/64; do ip addr replace $address dev lan; done
      ip link show lan`);
    await laptop.sh(`ip link set eth0 up; ip link show eth0
      ip addr flush dev eth0; ip -4 route flush default; ip -6 route flush default; ip neigh flush dev eth0
      for address in 192.0.2.2/24 2001:db8:1::2/64 fe80::2/64; do ip addr add $address dev eth0; done
      ip route add default via 192.0.2.1; ip route add default via fe80::1 dev eth0`);
  }

  await mend();
  return { box, laptop, router, world, aimAt, mend };
}

/** Hides programs from one machine, and gives what brings them back. */
export async function hide(machine, ...programs) {
  const files = programs.map((name) => findProgram(name, [...searchPath(), ...SBIN])).filter(Boolean);
  await machine.sh(files.map((file) => `mount --bind /dev/null ${file}`).join('\n'));
  return () => machine.sh(files.map((file) => `umount ${file}`).join('\n'));
}

/** Makes BusyBox stand in for some programs. */
export function useBusyBox(box, ...programs) {
  for (const name of programs) symlinkSync(findProgram('busybox'), join(box.bin, name));
}

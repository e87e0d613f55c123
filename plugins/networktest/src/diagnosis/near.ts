// The steps on this machine's own network: link, address, gateway.
import { quote } from '@myshell/lib/quote';
import { type Interface, waysOut } from '../local/model.js';
import type { Picture } from '../local/picture.js';
import type { Evidence } from './evidence.js';
import { fault, type Finding, some, works } from './finding.js';

const isUp = ({ state }: Interface): boolean => state === 'up';
const namesOf = (links: Interface[]): string => some(links.map(({ name }) => name));

/** The interfaces that the way out depends on. A container bridge or a VPN stays up when the cable is out. */
function uplinks({ interfaces, routes }: Picture): Interface[] {
  const all = interfaces.filter(({ kind }) => kind !== 'loopback');
  const hardware = all.filter(({ kind }) => kind === 'hardware');
  if (hardware.length > 0 && !hardware.some(isUp)) return hardware;
  const routed = new Set(waysOut(routes ?? []).map((route) => route.interface));
  const used = all.filter(({ name }) => routed.has(name));
  if (used.length > 0) return used;
  // A port of a bridge or a bond has no address of its own.
  const owners = all.filter(({ mac }) => mac && hardware.some((port) => port.mac === mac));
  return hardware.length > 0 ? [...new Set([...hardware, ...owners])] : all;
}

export function judgeLink({ picture }: Evidence): Finding {
  const links = uplinks(picture);
  const up = links.filter(isUp);
  if (up.length > 0) return works(`${namesOf(up)} ${up.length === 1 ? 'is' : 'are'} up`);
  const [first] = links;
  if (!first)
    return fault('no interface but loopback', 'Check that the adapter is plugged in and has its driver.');
  const detail = some(
    links.map(({ name, state }) => `${name} ${state === 'down' ? 'is down' : 'has no carrier'}`),
  );
  if (links.some(({ state }) => state === 'no carrier')) {
    return fault(detail, 'Plug in the cable, or join a Wi-Fi network: "wifiscan" lists them.');
  }
  const command = picture.source === 'ip' ? 'ip link set' : 'ifconfig';
  return fault(detail, `Leave flight mode, or bring it up: sudo ${command} ${quote(first.name)} up`);
}

export function judgeAddress({ picture }: Evidence): Finding {
  const links = uplinks(picture).filter(isUp);
  const all = links.flatMap(({ addresses }) => addresses);
  const usable = all.filter(({ scope, unusable }) => scope === 'global' && !unusable);
  if (usable.length > 0)
    return works(
      some(
        usable.map(({ address, prefix }) => `${address}/${prefix}`),
        2,
      ),
    );
  const duplicate = all.find(({ unusable }) => unusable === 'duplicate');
  if (duplicate)
    return fault(`another machine has ${duplicate.address}`, 'Give one of the two another address.');
  const selfMade = all.find(({ scope, family }) => scope === 'link' && family === 4);
  return fault(
    selfMade ? `only the self-assigned ${selfMade.address}` : `no address on ${namesOf(links)}`,
    'No DHCP server gave one. Reconnect to the network, restart the router, or set an address by hand.',
  );
}

export function judgeGateway({ picture, gateways, gateway: answer }: Evidence): Finding {
  if (answer) return works(`${answer.gateway.address} answers (${answer.by})`);
  if (!picture.routes) return works('unknown: the routes cannot be read here');
  const [way] = waysOut(picture.routes);
  if (!way)
    return fault('no default route', 'Reconnect to the network, or add a default route through your router.');
  if (gateways.length === 0) return works(`none needed on ${way.interface}`);
  const stray = gateways.find(({ network }) => !network);
  if (stray) {
    return fault(
      `${stray.address} is on no known network, and does not answer`,
      `Compare the gateway with the address and netmask of ${stray.interface}: "havenet" shows them.`,
    );
  }
  return fault(
    `no answer from ${some(gateways.map(({ address }) => address))}`,
    'Check that the router is on, and that this is its address.',
  );
}

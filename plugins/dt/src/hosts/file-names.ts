import { type Host, labelOf } from '@myshell/lib/hosts/address';

/** Names a file or folder for each host. Those with one name, but other users, ports or proxies, get their whole address. */
export function fileNames(hosts: Host[]): (host: Host) => string {
  const owners = new Map<string, string>();
  const shared = new Set<string>();
  for (const host of hosts) {
    if ((owners.get(labelOf(host)) ?? host.address) !== host.address) shared.add(labelOf(host));
    owners.set(labelOf(host), host.address);
  }
  return (host) => (shared.has(labelOf(host)) ? host.address.replace(/[:|/[\]]/g, '_') : labelOf(host));
}

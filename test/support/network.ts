// Machines made of network namespaces. They are joined only to each other, so no packet can leave the test.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from './eventually.js';
import { BIN } from './sandbox.js';
import { Terminal } from './terminal.js';

const available = process.getuid() === 0 && spawnSync('unshare', ['-mn', 'true']).status === 0;

/** A test, or a group, that is skipped by name where namespaces cannot be made. */
export const networkTest = available ? test : test.skip;
export const describeNetwork = available ? describe : describe.skip;

const ETC = { 'resolv.conf': '', hosts: '127.0.0.1 localhost\n', 'nsswitch.conf': 'hosts: files dns\n' };

// An empty /run hides the sockets of the real machine's daemons, which would resolve names for us.
// `cat` holds the namespaces, and ends with its stdin even if the test is killed.
const BOOT = `
for file in "$0"/*; do mount --bind "$file" "/etc/\${file##*/}"; done
if [ -L /etc/resolv.conf ]; then resolver=$(readlink -f /etc/resolv.conf); fi
mount -t tmpfs tmpfs /run
case \${resolver-} in /run/*) mkdir -p "\${resolver%/*}"; ln -s "$0/resolv.conf" "$resolver" ;; esac
mount -t sysfs sysfs /sys
cd /proc/sys/net
echo 0 | tee ipv6/conf/default/accept_dad ipv4/icmp_ratemask ipv6/icmp/ratelimit >/dev/null
ip link set lo up
echo ready
exec cat`;

// No power over the network, but still able to read a checkout that lies in root's home.
const AS_USER = [
  ...['setpriv', '--reuid=65534', '--regid=65534', '--clear-groups', '--securebits=+no_setuid_fixup'],
  ...['--inh-caps=+dac_read_search', '--ambient-caps=+dac_read_search'],
];

/** One machine: its own interfaces, routes, firewall, `resolv.conf` and `hosts`. It ends after the test. */
export class Machine {
  static async boot(box) {
    const etc = mkdtempSync(join(box.root, 'etc-'));
    for (const [name, text] of Object.entries(ETC)) writeFileSync(join(etc, name), text);
    chmodSync(box.root, 0o755);
    const holder = box.run('unshare', ['-mn', 'sh', '-ec', BOOT, etc], { stdin: 'pipe', timeout: 900_000 });
    await ready(holder);
    return Object.assign(new Machine(), { box, etc, pid: holder.pid });
  }

  #enter(words, user) {
    return ['-t', `${this.pid}`, '-m', '-n', `--wd=${this.box.home}`, ...(user ? AS_USER : []), ...words];
  }

  /** Like `Sandbox.run`, on this machine: as root or, with `user: true`, as nobody. */
  run(file, args = [], { user = false, ...options } = {}) {
    return this.box.run('/usr/bin/nsenter', this.#enter([file, ...args], user), options);
  }

  /** Runs a script as root, and gives its output. It throws if a line fails. */
  async sh(script, options) {
    const { failed, stdout, stderr } = await this.run('sh', ['-ec', script], options);
    if (failed) throw new Error(`${script}\n${stderr}`);
    return stdout;
  }

  /** Like `Sandbox.myshell`, as nobody unless `user` is false. */
  myshell(...args) {
    const options = typeof args.at(-1) === 'object' ? args.pop() : {};
    return this.run(process.execPath, [BIN, ...args], { user: true, ...options });
  }

  async json(...args) {
    const options = typeof args.at(-1) === 'object' ? args.pop() : {};
    const { stdout, stderr } = await this.myshell(...args, '--json', options);
    if (!stdout) throw new Error(`myshell ${args.join(' ')} printed no JSON: ${stderr}`);
    return JSON.parse(stdout);
  }

  terminal(file, args = [], { user = false, ...options } = {}) {
    return new Terminal(this.box, '/usr/bin/nsenter', this.#enter([file, ...args], user), options);
  }

  /** Replaces this machine's `resolv.conf`, `hosts` or `nsswitch.conf`. */
  writeEtc(name, text) {
    writeFileSync(join(this.etc, name), text);
  }

  /** Lays a cable to another machine. Each end is the name of its interface, then its addresses. */
  async wire([name, ...addresses], peer, [peerName, ...peerAddresses]) {
    const raise = (device, list) =>
      [...list.map((address) => `ip addr add ${address} dev ${device}`), `ip link set ${device} up`].join(
        '\n',
      );
    await this.sh(
      `ip link add ${name} type veth peer ${peerName} netns ${peer.pid}\n${raise(name, addresses)}`,
    );
    await peer.sh(raise(peerName, peerAddresses));
    // The kernel takes up to a second to put a new link to work, unless it is asked about it.
    for (const [machine, device] of [
      [this, name],
      [peer, peerName],
    ]) {
      await eventually(() => machine.sh(`ip link show ${device} | grep -q 'state UP'`));
    }
  }

  /** Makes this machine a router. */
  forward() {
    return this.sh('echo 1 | tee /proc/sys/net/ipv4/ip_forward /proc/sys/net/ipv6/conf/all/forwarding');
  }

  /** Replaces the firewall with nftables rules by hook: `{ input: 'icmp type echo-request drop' }`. */
  firewall(rules = {}) {
    const chains = Object.entries(rules).map(([hook, lines]) => {
      const type = hook === 'prerouting' ? 'nat' : 'filter';
      return `chain ${hook} { type ${type} hook ${hook} priority 0;\n${lines}\n}`;
    });
    return this.sh('nft -f -', { input: `flush ruleset\ntable inet test {\n${chains.join('\n')}\n}\n` });
  }

  /** Starts a server, and waits until it listens on a TCP port. Gives what stops it. */
  async serve(port, file, args = []) {
    const server = this.run(file, args, { timeout: 900_000 });
    await Promise.race([
      eventually(() => this.sh(`ss -Hltn sport = :${port} | grep -q .`)),
      server.then(({ stderr }) => Promise.reject(new Error(`${file} ended: ${stderr}`))),
    ]);
    return async () => {
      server.kill();
      await server;
    };
  }

  /** Answers for these names, each with its list of addresses. No other name exists. */
  serveNames(names, more = []) {
    const records = Object.entries(names).map(([name, list]) => `--host-record=${name},${list.join(',')}`);
    const alone = ['--conf-file=/dev/null', '--no-resolv', '--no-hosts', '--local=/#/', '--pid-file='];
    return this.serve(53, 'dnsmasq', ['--no-daemon', ...alone, ...records, ...more]);
  }
}

function ready(child) {
  return Promise.race([
    once(child.stdout, 'data'),
    child.then(({ stderr }) => Promise.reject(new Error(`No namespace: ${stderr}`))),
  ]);
}

/** Boots some machines that share a sandbox. */
export function machines(box, count) {
  return Promise.all(Array.from({ length: count }, () => Machine.boot(box)));
}

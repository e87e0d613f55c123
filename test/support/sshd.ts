// A real sshd, in a network namespace with nothing but loopback. ssh and sshd take the home from passwd,
// not from $HOME, so the server and each client also get a passwd of their own in a mount namespace.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onCleanup } from './cleanup.js';
import { eventually } from './eventually.js';

const PATH = '/usr/sbin:/usr/bin:/sbin:/bin';
const CLIENTS = ['ssh', 'scp', 'sftp', 'ssh-add', 'ssh-copy-id', 'ssh-keygen', 'ssh-keyscan'];

const hasSshd = process.getuid() === 0 && spawnSync('unshare', ['-mn', 'true']).status === 0;
/** A test, or a group, that is skipped by name without root and namespaces. */
export const sshTest = hasSshd ? test : test.skip;
export const describeSsh = hasSshd ? describe : describe.skip;

const output = (file, ...args) => execFileSync(file, args, { env: { PATH }, encoding: 'utf8' }).trim();
const which = (name) => output('sh', '-c', 'command -v "$0"', name);
/** MYSHELL_PROGRAMS may hold the clients of another version. */
const client = (name) => {
  const other = process.env.MYSHELL_PROGRAMS && join(process.env.MYSHELL_PROGRAMS, name);
  return other && fs.existsSync(other) ? other : which(name);
};

/** An account on the server. Paths are relative to its scratch home. */
class RemoteUser {
  constructor(name, uid, home, { shell = 'bash', password }) {
    Object.assign(this, { name, uid, home, shell: which(shell), password });
  }

  path(...parts) {
    return resolve(this.home, ...parts);
  }

  /** Makes a folder, and those above it, as this user. */
  mkdir(dir) {
    if (this.exists(dir)) return this.path(dir);
    this.mkdir(dirname(this.path(dir)));
    fs.mkdirSync(this.path(dir), 0o755);
    fs.chownSync(this.path(dir), this.uid, this.uid);
    return this.path(dir);
  }

  write(file, content, mode) {
    this.mkdir(dirname(this.path(file)));
    fs.writeFileSync(this.path(file), content, { mode });
    fs.chownSync(this.path(file), this.uid, this.uid);
    return this.path(file);
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  exists(file) {
    return fs.existsSync(this.path(file));
  }
}

/**
 *     const sshd = await Sshd.start({ users: { ann: {}, tom: { shell: 'tcsh' } } });
 *     await sshd.admit(box);
 *     await box.run('ssh', ['tom@server', 'pwd']);   // sshd.users.tom.home
 *
 * It answers on ports 22 and 2222 of ::1 and of all 127.0.0.0/8, and by the names in `hosts`.
 */
export class Sshd {
  users = {};

  /**
   * `users` maps names to `{ shell, password }`. `config` holds lines for sshd_config, which win.
   * `etc` maps paths under /etc to their content. The server ends with the test, or the file.
   */
  static async start({ users = { ann: {} }, hosts = ['server'], config = '', etc = {} } = {}) {
    const sshd = new Sshd();
    sshd.dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'myshell-sshd-')));
    fs.chmodSync(sshd.dir, 0o755);
    onCleanup(() => sshd.#stop());
    for (const key of ['host_key', 'user_key'])
      output('ssh-keygen', '-q', '-t', 'ed25519', '-N', '', '-C', 'test', '-f', join(sshd.dir, key));
    sshd.publicKey = fs.readFileSync(join(sshd.dir, 'user_key.pub'), 'utf8');
    for (const [index, [name, account]] of Object.entries(users).entries()) {
      sshd.users[name] = new RemoteUser(name, 20_001 + index, join(sshd.dir, name), account);
      sshd.users[name].write('.ssh/authorized_keys', sshd.publicKey, 0o600);
    }
    sshd.#writeEtc(hosts, config, etc);
    await sshd.#listen();
    return sshd;
  }

  /**
   * Gives a sandbox `~/.ssh/id_ed25519`, which every user accepts, and a `known_hosts` that trusts the server.
   * Its ssh, scp and the like, and any `programs`, then run in the namespaces: in a Terminal and under rsync
   * or git too. Gives the words that run any other command there.
   */
  async admit(box, { programs = [] } = {}) {
    fs.mkdirSync(box.path('.ssh'), { recursive: true, mode: 0o700 });
    box.write('.ssh/id_ed25519', fs.readFileSync(join(this.dir, 'user_key')), 0o600);
    box.write('.ssh/id_ed25519.pub', this.publicKey);
    box.write('.ssh/known_hosts', `* ${fs.readFileSync(join(this.dir, 'host_key.pub'), 'utf8')}`);
    const passwd = box.write(join(box.root, 'passwd'), this.#passwd(box.home));
    const pid = await hold([...enter(this.pid), 'unshare', '-m'], 'mount --bind "$0" /etc/passwd', passwd);
    for (const name of [...CLIENTS, ...programs])
      box.program(name, `exec ${enter(pid).join(' ')} --wdns="$PWD" ${client(name)} "$@"`);
    return [...enter(pid), `--wdns=${box.home}`];
  }

  /** What sshd has logged. */
  log() {
    return fs.readFileSync(join(this.dir, 'log'), 'utf8');
  }

  /** How many logins it has accepted. */
  logins() {
    return this.log().match(/^Accepted /gm)?.length ?? 0;
  }

  /** Every live process in its network, on either side, as `{ pid, command }`. */
  processes() {
    return fs.readdirSync('/proc').flatMap((pid) => {
      try {
        if (!/^\d+$/.test(pid) || fs.readlinkSync(`/proc/${pid}/ns/net`) !== this.network) return [];
        const command = fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ').trim();
        return [{ pid: Number(pid), command }];
      } catch {
        return [];
      }
    });
  }

  #passwd(rootHome) {
    return lines([
      `root:x:0:0::${rootHome}:/bin/sh`,
      'sshd:x:20000:20000::/run/sshd:/bin/false',
      ...Object.values(this.users).map((u) => `${u.name}:x:${u.uid}:${u.uid}::${u.home}:${u.shell}`),
    ]);
  }

  #writeEtc(hosts, config, extra) {
    const users = Object.values(this.users);
    const hash = ({ password }) => (password ? output('openssl', 'passwd', '-6', password) : '*');
    const files = {
      passwd: this.#passwd(join(this.dir, 'root')),
      group: lines(['root:x:0:', 'tty:x:5:', ...users.map((user) => `${user.name}:x:${user.uid}:`)]),
      shadow: lines([{ name: 'root' }, ...users].map((user) => `${user.name}:${hash(user)}:19000::::::`)),
      hosts: lines(['localhost', output('uname', '-n'), ...hosts].map((name) => `127.0.0.1 ${name}`)),
      'nsswitch.conf': lines(['passwd', 'group', 'shadow', 'hosts'].map((name) => `${name}: files`)),
      'ssh/sshd_config': lines([
        config,
        'Port 22',
        'Port 2222',
        `HostKey ${this.dir}/host_key`,
        'PidFile none',
        'PrintMotd no',
        'PrintLastLog no',
        'MaxStartups 500',
        // The default exchange takes several times as long.
        'KexAlgorithms curve25519-sha256',
        'AcceptEnv LANG LC_*',
        'Subsystem sftp internal-sftp',
      ]),
      ...extra,
    };
    for (const [name, content] of Object.entries(files)) {
      const file = join(this.dir, 'etc', name);
      fs.mkdirSync(dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    }
  }

  async #listen() {
    // An overlay, since a file that is mounted on comes bare again when the machine's own is replaced.
    const mounts =
      'mount -t overlay -o "lowerdir=$0/etc:/etc" overlay /etc; mount -t tmpfs -o mode=755 run /run';
    this.pid = await hold(['unshare', '-mn'], `${mounts}; mkdir /run/sshd; ip link set lo up`, this.dir);
    this.network = fs.readlinkSync(`/proc/${this.pid}/ns/net`);
    const server = ['setpriv', '--pdeathsig', 'KILL', which('sshd'), '-D', '-E', join(this.dir, 'log')];
    const [file, ...args] = [...enter(this.pid), ...server];
    spawn(file, args, { env: { PATH }, stdio: 'ignore' });
    await eventually(() => expect(this.log()).toMatch(/listening on .* port 22\./));
  }

  async #stop() {
    await eventually(() => {
      const left = this.processes();
      for (const { pid } of left) process.kill(pid, 'SIGKILL');
      expect(left).toEqual([]);
    });
    fs.rmSync(this.dir, { recursive: true, force: true, maxRetries: 5 });
  }
}

const lines = (list) => list.map((line) => `${line}\n`).join('');
const enter = (pid) => [which('nsenter'), '-m', '-n', '-t', String(pid)];

/** Sets up new namespaces with a script, and gives the id of a process that keeps them while this one lives. */
function hold([file, ...args], script, argument) {
  const child = spawn(file, [...args, 'sh', '-ec', `${script}; echo; exec cat`, argument], { env: { PATH } });
  onCleanup(() => child.stdin.end());
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  return new Promise((done, fail) => {
    child.stdout.once('data', () => done(child.pid));
    child.once('error', fail).once('close', () => fail(new Error(`No namespace for ssh: ${errors}`)));
  });
}

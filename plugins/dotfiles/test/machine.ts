import * as fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Sandbox } from '@myshell/test/sandbox';
import { Snapshot } from '../src/archive/snapshot.js';
import { link } from '../src/link/link.js';
import { Places } from '../src/places.js';
import { prune } from '../src/prune.js';
import { pull } from '../src/pull/pull.js';
import { push } from '../src/push/push.js';
import { parseAddress } from '../src/remotes/address.js';
import { connect } from '../src/remotes/remote.js';
import { withScratch } from '../src/scratch.js';
import { status } from '../src/status.js';
import { atSite } from '../src/sync.js';
import { add, forget } from '../src/track.js';
import { undo } from '../src/undo.js';

export const KEY = '-----BEGIN OPENSSH PRIVATE KEY-----\nbm90IGEga2V5\n-----END OPENSSH PRIVATE KEY-----\n';

/** A home. `myshell(…)` runs the built program; the other verbs run in this process, and give `state path` lines. */
export class Machine extends Sandbox {
  outside = [];

  constructor({ files = {}, remote, configDir = '.config/myshell', ...options } = {}) {
    super(options);
    this.remote = remote ?? join(this.root, 'remote');
    const own = (dir) => this.path('.local', dir);
    const dirs = {
      state: own('state/myshell/plugins/dotfiles'),
      data: own('share/myshell/plugin-data/dotfiles'),
    };
    this.places = new Places(this.home, { ...dirs, config: this.path(configDir) });
    this.put(files);
  }

  /** Contents by path. `-> TARGET` makes a link, and null deletes. */
  put(files) {
    for (const [name, content] of Object.entries(files)) {
      const target = /^-> (.*)/s.exec(content)?.[1];
      if (content === null || target) fs.rmSync(this.path(name), { recursive: true, force: true });
      if (target) {
        fs.mkdirSync(dirname(this.path(name)), { recursive: true });
        fs.symlinkSync(target, this.path(name));
      } else if (content !== null) this.write(name, content);
    }
    return this;
  }

  /** The files of the home, less myshell's own, as `put` takes them. */
  files(dir = '') {
    return Object.fromEntries(
      fs.readdirSync(this.path(dir), { withFileTypes: true }).flatMap((entry) => {
        const name = join(dir, entry.name);
        if (/^\.local\/(state|share)$|(^|\/)\.git$/.test(name)) return [];
        if (entry.isDirectory()) return Object.entries(this.files(name));
        return [[name, entry.isSymbolicLink() ? `-> ${fs.readlinkSync(this.path(name))}` : this.read(name)]];
      }),
    );
  }

  mode(name) {
    return (fs.statSync(this.path(name)).mode & 0o7777).toString(8);
  }

  /** Another home with the same remote. */
  peer(files = {}, options = {}) {
    return new Machine({ files, remote: this.remote, ...options });
  }

  /** The names in the remote. */
  stored() {
    return this.#connected(async (sync, remote) =>
      [...(await Snapshot.read(sync, await remote.fetch())).files.keys()].sort(),
    );
  }

  add(...names) {
    const { force } = typeof names.at(-1) === 'object' ? names.pop() : {};
    return this.#atSite(
      (site) =>
        add(
          site,
          names.map((name) => this.path(name)),
          force,
        ).lines,
    );
  }

  forget(name) {
    return this.#atSite((site) => forget(site, [this.path(name)]));
  }

  link(repo, flags = {}) {
    return this.#atSite((site) => link(site, this.path(repo), flags));
  }

  undo() {
    return this.#atSite(async (site) => (await undo(site)).lines);
  }

  /** `meanwhile` runs between the look at the remote and the upload. */
  async push({ force = false, meanwhile } = {}) {
    const { files } = await this.#connected((sync, { fetch, store }) => {
      const late = async (shipment) => (await meanwhile?.(), store(shipment));
      return push(sync, { fetch, store: late }, force);
    });
    return this.#told(files);
  }

  pull(options) {
    return this.#receive(pull, options);
  }

  prune(options) {
    return this.#receive(prune, options);
  }

  async status() {
    const look = async (sync, remote) => status(sync, await Snapshot.read(sync, await remote.fetch()));
    return this.#told((await this.#connected(look)).files);
  }

  async #receive(verb, { force = false, yes = false, ask = async () => yes } = {}) {
    const lines = [];
    const show = (more) => lines.push(...more);
    await this.#connected(async (sync, remote) =>
      verb(sync, await Snapshot.read(sync, await remote.fetch()), { force, ask, show }),
    );
    return this.#told(lines);
  }

  async #atSite(work) {
    return this.#told(await atSite(this.places, false, work));
  }

  #connected(work) {
    const address = parseAddress(this.remote);
    return atSite(this.places, false, async (site) => {
      await site.journal.recover();
      const sync = { ...site, address, synced: site.state.with(address.key), outside: this.outside };
      return withScratch(async (scratch) => work(sync, await connect(address, scratch)));
    });
  }

  #told(lines) {
    /** The last verb's lines in full. */
    this.lines = lines;
    return lines.map(({ state, path }) => `${state} ${relative(this.home, path)}`);
  }
}

/** Two homes that both have these files, which the first has added and pushed. */
export async function synced(files, options = {}) {
  const a = new Machine({ files, ...options });
  await a.add(...new Set(Object.keys(files).map((name) => name.split('/')[0])));
  await a.push();
  const b = a.peer();
  await b.pull();
  return [a, b];
}

/** Packs files into a machine's remote folder, as a user would. */
export async function packByHand(machine, files, { tar = 'tar', args = ['.'] } = {}) {
  const stage = new Machine({ files });
  fs.mkdirSync(machine.remote, { recursive: true });
  const archive = join(machine.remote, 'cfg.tar.gz');
  const { failed, stderr } = await stage.run(tar, ['-czf', archive, ...args]);
  if (failed) throw new Error(stderr);
  return archive;
}

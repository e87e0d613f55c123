import * as fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Sandbox } from '@myshell/test/sandbox';
import { Snapshot } from '../src/archive/snapshot.js';
import { withConnection } from '../src/connection.js';
import { View } from '../src/forms/view.js';
import { restoreFrom, withPast } from '../src/history/reach.js';
import { link } from '../src/link/link.js';
import { Places } from '../src/places.js';
import { prune } from '../src/prune.js';
import { pull } from '../src/pull/pull.js';
import { push } from '../src/push/push.js';
import { resolve } from '../src/resolve/resolve.js';
import { status } from '../src/status.js';
import { atSite } from '../src/sync.js';
import { add } from '../src/track/add.js';
import { forget } from '../src/track/forget.js';
import { undo } from '../src/undo.js';

export const KEY = '-----BEGIN OPENSSH PRIVATE KEY-----\nbm90IGEga2V5\n-----END OPENSSH PRIVATE KEY-----\n';

/** A home. `myshell(…)` runs the built program; the other verbs run in this process, and give `state path` lines. */
export class Machine extends Sandbox {
  outside = [];
  vars = {};

  constructor({
    files = {},
    remote,
    configDir = '.config/myshell',
    host = 'here',
    passphrase,
    ...options
  } = {}) {
    super(options);
    Object.assign(this, { host, passphrase });
    this.env.MYSHELL_HOST = host;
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
    const options = typeof names.at(-1) === 'object' ? names.pop() : {};
    return this.#tell(async (site) => {
      const { lines, warnings } = await add(
        site,
        names.map((name) => this.path(name)),
        options,
      );
      this.warnings = warnings;
      return lines;
    });
  }

  forget(name, pattern) {
    return this.#tell((site) => forget(site, [this.path(name)], pattern));
  }

  link(repo, flags = {}) {
    return this.#tell((site) => link(site, this.path(repo), flags));
  }

  undo() {
    return this.#tell(async (site) => (await undo(site)).lines);
  }

  /** Writes a file's template, as an editor would. */
  editTemplate(name, text) {
    this.write(join(this.places.dirs.state, 'templates', name), text);
    return this;
  }

  /** `meanwhile` runs between the look at the remote and the upload. */
  async push({ force = false, message, meanwhile } = {}) {
    const { files, pushed, warnings } = await this.#connected((sync, remote) => {
      const late = async (shipment) => (await meanwhile?.(), remote.store(shipment));
      return push(sync, { ...remote, store: late }, { force, message });
    });
    Object.assign(this, { pushed, warnings });
    return this.#told(files);
  }

  pull(options) {
    return this.#receive(pull, options);
  }

  prune(options) {
    return this.#receive(
      async (sync, snapshot, rest) => prune(sync, await View.open(sync, snapshot), rest),
      options,
    );
  }

  resolve(name, choice) {
    return this.#receive(async (sync, snapshot, { show }) =>
      show(await resolve(sync, await View.open(sync, snapshot), [name], choice)),
    );
  }

  status() {
    return this.#receive(async (sync, snapshot, { show }) => show((await status(sync, snapshot)).files));
  }

  /** The entries of the history, newest first, each as its event and its file in one. */
  log(...starts) {
    const flat = (past) => past.map(({ event, file }) => ({ ...event, files: undefined, ...file })).reverse();
    return this.atSite((site) => withPast(site, { own: this.remote, starts, advise: fail }, flat));
  }

  restore(name, at) {
    return this.#tell((site) => restoreFrom(site, { own: this.remote, starts: [name], advise: fail }, at));
  }

  atSite(work, dryRun = false) {
    const { places, host, outside } = this;
    // age's own work factor would cost each test seconds.
    const passphrases = { given: this.passphrase, workFactor: 4 };
    return atSite({ places, host, outside, passphrases, dryRun, readVars: async () => this.vars }, work);
  }

  async #receive(verb, { force = false, yes = false, ask = async () => yes } = {}) {
    const lines = [];
    const show = (more) => lines.push(...more);
    await this.#connected(async (sync, remote) =>
      verb(sync, await Snapshot.read(sync, await remote.fetch()), { force, ask, show }),
    );
    return this.#told(lines);
  }

  async #tell(work) {
    return this.#told(await this.atSite(work));
  }

  #connected(work) {
    return this.atSite(async (site) => {
      await site.journal.recover();
      return withConnection(site, { own: this.remote }, ({ sync, remote }) => work(sync, remote));
    });
  }

  #told(lines) {
    /** The last verb's lines in full. */
    this.lines = lines;
    return lines.map(({ state, path }) => `${state} ${relative(this.home, path)}`);
  }
}

function fail(text) {
  throw new Error(text);
}

/** Two homes that both have these files, which the first has added and pushed. */
export async function synced(files, options = {}) {
  const a = new Machine({ files, ...options });
  await a.add(...new Set(Object.keys(files).map((name) => name.split('/')[0])));
  await a.push();
  const b = a.peer({}, { host: 'there' });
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

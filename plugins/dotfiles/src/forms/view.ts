// A remote as one host sees it: its own version of each file, in clear text and under its name here.
import type { Snapshot } from '../archive/snapshot.js';
import { liveName } from '../names.js';
import { covering, mergeRules, type Rules } from '../rules.js';
import type { Sync } from '../sync.js';
import { digestOf, fileVersion, linkTarget, type Versioned } from '../version.js';
import { Layout } from './layout.js';
import { isInStore, parseStored, SEALED_KEY } from './stored.js';

export interface Theirs extends Versioned {
  /** Its name in the remote. */
  stored: string;
}

export interface ViewOptions {
  /** Goes by this host's own list of what travels, as a forced push does. */
  ownRules?: boolean;
}

export class View {
  readonly remoteRules: Rules;
  readonly layout: Layout;
  readonly files = new Map<string, Theirs>();
  /** This host's secrets that it cannot open. Their versions are those of the ciphertext. */
  readonly locked = new Map<string, Theirs>();
  /** What is meant for other hosts, by stored name. */
  readonly others = new Map<string, Versioned>();
  /** Entries in this host's slots that another form has taken the place of. */
  readonly superseded = new Map<string, Versioned>();

  private constructor(
    private readonly sync: Sync,
    readonly snapshot: Snapshot,
    ownRules: boolean,
  ) {
    const { state, synced, host } = sync;
    // A remote that was made by hand has no rules, and so takes none away.
    this.remoteRules = covering(snapshot.rules ?? synced.rules, snapshot.files.keys());
    const merged = mergeRules(synced.rules, state.rules, this.remoteRules);
    // No force overrules a form: a secret would go out in clear text, or to hosts that it is not for.
    const forced = (): Rules =>
      new Map([...only(state.rules, (name) => !isInStore(name)), ...only(merged, isInStore)]);
    this.layout = new Layout(ownRules ? forced() : merged, host);
    for (const [stored, { version, mode }] of snapshot.files)
      if (stored !== SEALED_KEY) this.sort({ stored, version, mode });
  }

  static async open(sync: Sync, snapshot: Snapshot, options: ViewOptions = {}): Promise<View> {
    const view = new View(sync, snapshot, options.ownRules ?? false);
    await view.openSecrets();
    return view;
  }

  /** Hands over the content of these files, one at a time. */
  async each(names: Iterable<string>, use: (name: string, content: Buffer) => void): Promise<void> {
    const wanted = new Map<string, string>();
    for (const name of names) {
      const file = this.files.get(name);
      if (file && !linkTarget(file.version)) wanted.set(file.stored, name);
    }
    const sealed: [string, Buffer][] = [];
    await this.snapshot.each(wanted.keys(), (stored, content) => {
      const name = wanted.get(stored) ?? stored;
      if (parseStored(stored).form.secret) sealed.push([name, content]);
      else use(name, content);
    });
    for (const [name, content] of sealed) use(name, await this.sync.keyring.decrypt(content, liveName(name)));
  }

  async read(names: Iterable<string>): Promise<Map<string, Buffer>> {
    const contents = new Map<string, Buffer>();
    await this.each(names, (name, content) => contents.set(name, content));
    return contents;
  }

  /** Whether this host has the key of the remote's secrets, or gets it now. */
  async unlock(ask: boolean): Promise<boolean> {
    const sealed = this.snapshot.files.get(SEALED_KEY);
    if (!sealed) return false;
    return this.sync.keyring.unlock(digestOf(sealed.version), () => this.snapshot.content(SEALED_KEY), ask);
  }

  private sort(file: Theirs): void {
    const { layout } = this;
    const { name, form } = parseStored(file.stored);
    if (form.for !== layout.patternOf(name)) return void this.others.set(file.stored, file);
    const source = layout.sourceOf(name);
    const rival = this.files.get(source);
    const gives = (form.template && source === name) || rival?.stored === layout.storedName(name);
    const loser = gives ? file : rival;
    if (loser) this.superseded.set(loser.stored, loser);
    if (!gives) this.files.set(source, file);
  }

  // Encrypting gives other bytes each time, so secrets are compared by their clear text.
  private async openSecrets(): Promise<void> {
    const secrets = [...this.files].filter(
      ([, { stored, version }]) => parseStored(stored).form.secret && !linkTarget(version),
    );
    if (secrets.length === 0) return;
    const { keyring, synced } = this.sync;
    const known = synced.opened;
    synced.opened = new Map();
    const isOpen = await this.unlock(false);
    const unknown = secrets.filter(([, { version }]) => isOpen && !known.has(version));
    const sealed = await this.snapshot.read(unknown.map(([, { stored }]) => stored));

    for (const [name, file] of secrets) {
      const content = sealed.get(file.stored);
      const clear = content && (await keyring.decrypt(content, liveName(name)));
      const version = clear ? fileVersion(name, clear, file.mode) : isOpen && known.get(file.version);
      if (version) {
        synced.opened.set(file.version, version);
        this.files.set(name, { ...file, version });
      } else {
        this.files.delete(name);
        this.locked.set(name, file);
      }
    }
  }
}

function only(rules: Rules, isWanted: (name: string) => boolean): Rules {
  return new Map([...rules].filter(([name]) => isWanted(name)));
}

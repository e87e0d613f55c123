// What this host remembers between commands.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { readStored, writeStored } from '@myshell/lib/stored';
import type { Rules } from './rules.js';
import type { Version } from './version.js';

const FORMAT = 1;

/** How things stood with one remote at the last pull or push. */
export interface Synced {
  /** The fingerprint of the remote's content. */
  seen?: string | undefined;
  /** Whether the user has accepted a connection that anyone on the way can alter. */
  insecure?: boolean;
  rules: Rules;
  /** The last version of each file that this host and the remote agreed on. */
  base: Map<string, Version>;
  /** What a pull is about to install. After a kill, a file that has this version counts as synced. */
  arriving: Map<string, Version>;
  /** The files of the base that the remote no longer has. */
  dropped: Set<string>;
  /** Both sides of each conflict, as they were when a pull first named it. */
  conflicts: Map<string, { ours: Version; theirs: Version }>;
}

interface Data {
  /** The remote in use, for when the config cannot say. */
  remote?: string;
  rules: Rules;
  remotes: Map<string, Synced>;
}

export class State {
  remote: string | undefined;
  rules: Rules;
  private readonly remotes: Map<string, Synced>;
  private readonly file: string;
  private saved: string;

  constructor(private readonly dir: string) {
    this.file = join(dir, 'sync.json');
    const data = (readStored(this.file, FORMAT) ?? {}) as Partial<Data>;
    this.remote = data.remote;
    this.rules = new Map(data.rules);
    this.remotes = new Map([...(data.remotes ?? [])].map(([key, stored]) => [key, revive(stored)]));
    this.saved = this.serialized();
  }

  with(key: string): Synced {
    const synced = this.remotes.get(key) ?? revive({});
    this.remotes.set(key, synced);
    return synced;
  }

  all(): Synced[] {
    return [...this.remotes.values()];
  }

  save(): void {
    const text = this.serialized();
    if (text === this.saved) return;
    mkdirSync(this.dir, { recursive: true, mode: 0o700 });
    writeStored(this.file, FORMAT, JSON.parse(text) as object, { mode: 0o600 });
    this.saved = text;
  }

  // Maps and sets are stored as lists.
  private serialized(): string {
    const data = { remote: this.remote, rules: this.rules, remotes: this.remotes };
    return JSON.stringify(data, (_key, value: unknown) =>
      value instanceof Map || value instanceof Set ? [...value] : value,
    );
  }
}

function revive(stored: Partial<Synced>): Synced {
  return {
    ...stored,
    rules: new Map(stored.rules),
    base: new Map(stored.base),
    arriving: new Map(stored.arriving),
    dropped: new Set(stored.dropped),
    conflicts: new Map(stored.conflicts),
  };
}

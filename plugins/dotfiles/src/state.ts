// What this host remembers between commands.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomic } from '@myshell/lib/atomic';
import { unlessMissing } from '@myshell/lib/errors';
import { readStored } from '@myshell/lib/stored';
import { isInStore } from './forms/stored.js';
import { liveName } from './names.js';
import type { Rules } from './rules.js';
import type { Version, Versioned } from './version.js';

/** Version 1 is still written where all files are plain and for all hosts. */
const FORMAT = 2;

/** How things stood with one remote at the last pull or push. */
export interface Synced {
  /** The fingerprint of the remote's content. */
  seen?: string | undefined;
  /** Whether the user has accepted a connection that anyone on the way can alter. */
  insecure?: boolean;
  /** Whether the history holds the base. Release 1.0 kept none. */
  hasHistory?: boolean;
  /** The key whose passphrase the user would not give, and is not asked for again. */
  declinedKey?: string | undefined;
  rules: Rules;
  /** The last version of each file that this host and the remote agreed on. */
  base: Map<string, Version>;
  /** The pattern that a version of the base was for. */
  patterns: Map<string, string>;
  /** What a pull is about to install. After a kill, a file that has this version counts as synced. */
  arriving: Map<string, Version>;
  /** The files of the base that the remote no longer has. */
  dropped: Set<string>;
  /** Both sides of each conflict, as they were when a pull first named it. */
  conflicts: Map<string, { ours: Version; theirs: Version }>;
  /** The version of each secret's clear text, by that of its ciphertext. It spares an idle pull the decrypting. */
  opened: Map<Version, Version>;
}

export class State {
  /** The remote in use, for when the config cannot say. */
  remote: string | undefined;
  rules: Rules;
  /** What each template last gave here. */
  readonly results: Map<string, Version>;
  /** What the remote holds that is not for this host to read, by stored name. It fills a remote made anew. */
  others: Map<string, Versioned>;
  /** Versions for other hosts that the next push is to add, by stored name. */
  readonly outbox: Map<string, Versioned>;
  private readonly remotes: Map<string, Synced>;
  private readonly file: string;

  constructor(private readonly dir: string) {
    this.file = join(dir, 'sync.json');
    const data = (readStored(this.file, FORMAT) ?? {}) as Partial<Omit<State, 'remotes'>> & {
      remotes?: [string, Partial<Synced>][];
    };
    this.remote = data.remote;
    this.rules = new Map(data.rules);
    this.results = new Map(data.results);
    this.others = new Map(data.others);
    this.outbox = new Map(data.outbox);
    this.remotes = new Map(data.remotes?.map(([key, stored]) => [key, revive(stored)]));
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
    const text = `${this.serialized()}\n`;
    if (text === unlessMissing(() => readFileSync(this.file, 'utf8'))) return;
    mkdirSync(this.dir, { recursive: true, mode: 0o700 });
    writeAtomic(this.file, text, { mode: 0o600 });
  }

  private serialized(): string {
    const { remote, rules, results, others, outbox } = this;
    const usesForms = results.size + outbox.size > 0 || [...rules.keys()].some(isInStore);
    const remotes = [...this.remotes].map(([key, synced]) => [key, withLists(synced)]);
    return JSON.stringify(
      withLists({ format: usesForms ? FORMAT : 1, remote, rules, results, others, outbox, remotes }),
    );
  }
}

/** Notes the version that both sides have, and the pattern that it is for. Without one, they share none. */
export function agree(synced: Synced, name: string, version: Version | undefined, pattern?: string): void {
  if (version) synced.base.set(name, version);
  else synced.base.delete(name);
  if (version && pattern !== undefined) synced.patterns.set(liveName(name), pattern);
  else synced.patterns.delete(liveName(name));
}

// Maps and sets are stored as lists.
function withLists(data: object): object {
  const listed = (value: unknown): unknown =>
    value instanceof Map || value instanceof Set ? [...value] : value;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, listed(value)]));
}

function revive(stored: Partial<Synced>): Synced {
  return {
    ...stored,
    rules: new Map(stored.rules),
    base: new Map(stored.base),
    patterns: new Map(stored.patterns),
    arriving: new Map(stored.arriving),
    dropped: new Set(stored.dropped),
    conflicts: new Map(stored.conflicts),
    opened: new Map(stored.opened),
  };
}

// Every version that this host has pushed, pulled or replaced. An event is one small file that lists
// versions, and their content is kept beside the events.
import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomic } from '@myshell/lib/atomic';
import { unlessMissing } from '@myshell/lib/errors';
import { readStored } from '@myshell/lib/stored';
import type { Form } from '../forms/stored.js';
import { withoutOurBlock } from '../rc.js';
import type { Rule } from '../rules.js';
import { digestOf, linkTarget, type Version, type Versioned, versionOf } from '../version.js';
import { Contents } from './contents.js';

const FORMAT = 1;

/** One version of one file. */
export interface Kept extends Versioned, Form {
  name: string;
  /** For an rc file: the id of its content with myshell's block, which its version leaves out. */
  whole?: string | undefined;
}

export interface Event {
  id: string;
  time: string;
  /** Where the versions were made. */
  host: string;
  /** Under `deleted` and `forgotten` stand the versions that the remote held last. */
  action: 'pushed' | 'pulled' | 'merged' | 'rendered' | 'replaced' | 'deleted' | 'forgotten';
  message?: string | undefined;
  /** Whether a git remote holds these versions too. */
  inGit?: boolean | undefined;
  /** The rules that went with the deleted files. */
  rules?: [string, Rule][];
  files: Kept[];
}

export class History {
  readonly contents: Contents;
  private readonly dir: string;

  constructor(
    stateDir: string,
    private readonly host: string,
  ) {
    this.contents = new Contents(join(stateDir, 'history/contents'));
    this.dir = join(stateDir, 'history/events');
  }

  /** Stores a file's content, and gives what an event says of it. */
  keep(name: string, content: Buffer, mode: number): Kept {
    const own = withoutOurBlock(name, content);
    const version = versionOf(this.contents.add(own), mode);
    return {
      name,
      version,
      mode,
      whole: own.length === content.length ? undefined : this.contents.add(content),
    };
  }

  has(version: Version): boolean {
    return linkTarget(version) !== undefined || this.contents.has(digestOf(version));
  }

  read(version: Version | undefined): Buffer | undefined {
    return version && !linkTarget(version) ? this.contents.read(digestOf(version)) : undefined;
  }

  record(action: Event['action'], files: Kept[], details: Partial<Event> = {}): void {
    if (files.length === 0) return;
    const number = Number(this.numbered().at(-1)?.slice(0, -'.json'.length) ?? 0) + 1;
    const start = { id: randomBytes(4).toString('hex'), time: new Date().toISOString(), host: this.host };
    mkdirSync(this.dir, { recursive: true, mode: 0o700 });
    const file = join(this.dir, `${String(number).padStart(8, '0')}.json`);
    this.write(file, { ...start, action, ...details, files });
  }

  /** By the file that holds each, oldest first. */
  events(): Map<string, Event> {
    const files = this.numbered().map((name) => join(this.dir, name));
    return new Map(files.map((file) => [file, readStored(file, FORMAT) as Event]));
  }

  write(file: string, event: Event): void {
    writeAtomic(file, `${JSON.stringify({ format: FORMAT, ...event })}\n`, { mode: 0o600 });
  }

  private numbered(): string[] {
    return (unlessMissing(() => readdirSync(this.dir)) ?? [])
      .filter((name) => /^\d{8}\.json$/.test(name))
      .sort();
  }
}

/** The id of the bytes that a version is written with. */
export function contentOf({ whole, version }: Kept): string {
  return whole ?? digestOf(version);
}

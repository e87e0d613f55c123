import { Failure } from '@myshell/sdk';
import type { Versioned } from '../version.js';

export interface Parcel extends Versioned {
  /** The content of a file. A link has none. */
  read: () => Buffer;
}

/** All that a remote is to hold. */
export interface Shipment {
  parcels: Map<string, Parcel>;
  privateFolders: string[];
  /** Whether it holds anything that only its owner may read. */
  isPrivate: boolean;
  host: string;
  message: string | undefined;
}

export interface Commit {
  id: string;
  time: string;
  host: string;
  message: string | undefined;
  /** What it added or changed. A link's content is its target. */
  files: { stored: string; mode: number; isLink: boolean; read: () => Buffer }[];
}

export interface Remote {
  /** Puts the remote's content into the scratch folder, as a tar archive. Undefined where it has none. */
  fetch(): Promise<string | undefined>;
  /** Replaces the content in one step. Throws `MovedOn` if it is no longer what `fetch` gave. */
  store(shipment: Shipment): Promise<void>;
  /** Closes an archive that release 1.0 left open to others. */
  makePrivate?(): void;
  /** The versions that it has held, oldest first, where it keeps them. */
  commits?(isWanted: (stored: string) => boolean): Promise<Commit[]>;
}

export class MovedOn extends Failure {
  constructor() {
    super('The remote has moved on since the last pull, so nothing was pushed. Run pullcfg first.');
  }
}

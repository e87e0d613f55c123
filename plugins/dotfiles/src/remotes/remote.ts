import { Failure } from '@myshell/sdk';
import type { Versioned } from '../version.js';
import type { Address } from './address.js';

export interface Parcel extends Versioned {
  /** The content of a file. A link has none. */
  read: () => Buffer;
}

/** All that a remote is to hold. */
export interface Shipment {
  parcels: Map<string, Parcel>;
  privateFolders: string[];
  hasSecrets: boolean;
}

export interface Remote {
  /** Puts the remote's content into the scratch folder, as a tar archive. Undefined where it has none. */
  fetch(): Promise<string | undefined>;
  /** Replaces the content in one step. Throws `MovedOn` if it is no longer what `fetch` gave. */
  store(shipment: Shipment): Promise<void>;
}

export class MovedOn extends Failure {
  constructor() {
    super('The remote has moved on since the last pull, so nothing was pushed. Run pullcfg first.');
  }
}

const TRANSPORTS = {
  folder: () => import('./folder.js'),
  ssh: () => import('./ssh.js'),
  http: () => import('./http.js'),
  ftp: () => import('./ftp.js'),
  git: () => import('./git.js'),
};

export async function connect(address: Address, scratch: string): Promise<Remote> {
  return (await TRANSPORTS[address.kind]()).open(address, scratch);
}

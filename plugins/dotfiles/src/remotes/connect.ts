import type { Address } from './address.js';
import type { Remote } from './remote.js';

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

import { join, relative } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import type { Dirs } from '@myshell/sdk';
import { isInStore } from './forms/stored.js';
import { Digests } from './local/digests.js';
import { placeOf } from './local/look.js';
import { CONFIG, DOTTED_CONFIG, isTemplate, isWithin, liveName } from './names.js';

/** Where names land on this host. */
export class Places {
  readonly digests: Digests;
  private readonly reserved: string[];

  /** `remote` is the archive or repository, if it lies on this machine. */
  constructor(
    readonly home: string,
    readonly dirs: Dirs,
    remote?: string,
  ) {
    this.digests = new Digests(dirs);
    this.reserved = [topOf(dirs.state), topOf(dirs.data), ...(remote ? [remote] : [])];
  }

  pathOf(name: string): string {
    if (isTemplate(name)) return this.dirs.state + name;
    if (isWithin(name, CONFIG)) return this.dirs.config + name.slice(CONFIG.length);
    return this.home === '/' ? `/${name}` : `${this.home}/${name}`;
  }

  /** The name of a path, or undefined where it is neither below HOME nor in the config dir. */
  nameOf(path: string): string | undefined {
    const spellings = [path, placeOf(path)];
    const roots = [
      [this.dirs.config, CONFIG],
      [this.home, ''],
      [followLinks(this.dirs.config), CONFIG],
      [followLinks(this.home), ''],
    ] as const;
    for (const spelling of spellings) {
      const root = roots.find(([folder]) => isWithin(spelling, folder));
      if (root)
        return spelling === root[0] ? root[1] || undefined : join(root[1], relative(root[0], spelling));
    }
    return undefined;
  }

  /** Whether this host uses the name's place for myshell's own data, or for the config dir by another name. */
  isReserved(name: string): boolean {
    if (isTemplate(name)) return this.isReserved(liveName(name));
    if (isWithin(name, DOTTED_CONFIG) || isInStore(name)) return true;
    const path = this.pathOf(name);
    if (!isWithin(name, CONFIG) && isWithin(path, this.dirs.config)) return true;
    return this.reserved.some((folder) => isWithin(path, folder));
  }
}

/** The folder of all of myshell that holds one of this plugin's. */
function topOf(dir: string): string {
  return /^.*\/myshell(?=\/)/s.exec(dir)?.[0] ?? dir;
}

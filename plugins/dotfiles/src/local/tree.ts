// This host's files, by their names in a remote.
import { readFileSync, readlinkSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { isPrivateKey } from '@myshell/lib/secrets';
import type { Layout } from '../forms/layout.js';
import { ancestors, CONFIG, isWithin } from '../names.js';
import type { Places } from '../places.js';
import { isRcFile } from '../rc.js';
import { isTracked, type Rules } from '../rules.js';
import { fileVersion, linkTarget, type Version, type Versioned, versionOf } from '../version.js';
import { lstat, stat } from './look.js';

const LARGEST_KEY = 64 * 1024;

export interface LocalFile extends Versioned {
  size: number;
}

export class Tree {
  /** What travels from this host. */
  readonly rules: Rules;
  private folders: Set<string> | undefined;
  private readonly installedLinks: Set<string>;

  constructor(
    readonly places: Places,
    readonly layout: Layout,
    private readonly base: ReadonlyMap<string, Version> = new Map(),
    private readonly remote: ReadonlyMap<string, Versioned> = new Map(),
  ) {
    this.rules = layout.here;
    const stands = (name: string): boolean => Boolean(lstat(places.pathOf(name))?.isSymbolicLink());
    this.installedLinks = new Set(
      [...base.keys()].filter((name) => linkTarget(base.get(name)) && stands(name)),
    );
  }

  /** The file or link of that name. Undefined where there is none, also where a folder is in its place. */
  file(name: string): LocalFile | undefined {
    const stats = this.stat(name);
    const path = this.places.pathOf(name);
    if (stats?.isSymbolicLink()) return { version: this.linkVersion(name), mode: 0o777, size: 0 };
    if (!stats?.isFile()) return undefined;
    const { mode, size } = stats;
    const version = isRcFile(name)
      ? fileVersion(name, readFileSync(path), mode)
      : versionOf(this.places.digests.of(path, stats), mode);
    return { version, mode: mode & 0o777, size };
  }

  /** What a name stands for: a link itself where it travels as a link, else what the link leads to. */
  stat(name: string): Stats | undefined {
    if (this.installedLinkAbove(name)) return undefined;
    const path = this.places.pathOf(name);
    const own = lstat(path);
    const end = own?.isSymbolicLink() ? stat(path) : undefined;
    return end && this.follows(name, end) ? end : own;
  }

  holdsPrivateKey(name: string): boolean {
    const path = this.places.pathOf(name);
    const stats = stat(path);
    return (
      stats !== undefined &&
      stats.isFile() &&
      stats.size < LARGEST_KEY &&
      isPrivateKey(name, readFileSync(path))
    );
  }

  /** A link that travelled as one is no way to other names: it stands where the remote now has a folder. */
  installedLinkAbove(name: string): string | undefined {
    if (this.installedLinks.size === 0) return undefined;
    return ancestors(name).find((folder) => this.installedLinks.has(folder));
  }

  private follows(name: string, end: Stats): boolean {
    if (this.installedLinks.has(name) || this.remote.get(name)?.version === this.linkVersion(name))
      return false;
    if (end.isDirectory() && this.knownFolders().has(name)) return true;
    const known = this.base.get(name) ?? this.remote.get(name)?.version;
    if (known) return end.isFile() && !linkTarget(known);
    // On another host it would dangle, unless its target travels too.
    if (!this.rules.has(name) && !isWithin(name, CONFIG)) return false;
    const target = this.places.nameOf(followLinks(this.places.pathOf(name)));
    return !target || !isTracked(this.rules, target);
  }

  // HOME has another path on the next host, so a new link into it is made relative.
  private linkVersion(name: string): Version {
    const path = this.places.pathOf(name);
    const target = readlinkSync(path);
    const version = `link:${target}` as const;
    if (version === this.base.get(name) || version === this.remote.get(name)?.version) return version;
    const isInHome = isAbsolute(target) && isWithin(target, this.places.home);
    return isInHome ? `link:${relative(dirname(path), target) || '.'}` : version;
  }

  private knownFolders(): Set<string> {
    const names = (): string[] => [`${CONFIG}/`, ...this.base.keys(), ...this.remote.keys()];
    return (this.folders ??= new Set(names().flatMap(ancestors)));
  }
}

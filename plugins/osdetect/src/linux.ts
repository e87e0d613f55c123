// The files in which a distribution names itself, newest convention first.
import { parseAssignments } from './assignments.js';
import type { Distro } from './distro.js';
import type { Tree } from './tree.js';

type Source = Partial<Distro>;

const IDS: [name: RegExp, id: string][] = [
  [/^red ?hat/i, 'rhel'],
  [/^amazon/i, 'amzn'],
  [/^oracle/i, 'ol'],
  [/^suse/i, 'sles'],
  [/^linux ?mint/i, 'linuxmint'],
];

// Files that hold a bare version, or nothing.
const MARKERS: [file: string, name: string][] = [
  ['alpine-release', 'Alpine Linux'],
  ['arch-release', 'Arch Linux'],
  ['devuan_version', 'Devuan'],
  ['debian_version', 'Debian'],
];

function idOf(name: string): string {
  return IDS.find(([pattern]) => pattern.test(name))?.[1] ?? name.toLowerCase().replace(/\s.*/s, '');
}

export function osRelease(tree: Tree): Source | undefined {
  const keys = ['etc/os-release', 'usr/lib/os-release']
    .map((file) => parseAssignments(tree.read(file) ?? ''))
    .find(({ ID, NAME }) => ID ?? NAME);
  if (!keys) return undefined;
  const { ID, NAME, VERSION = '', VERSION_ID, VERSION_CODENAME, UBUNTU_CODENAME } = keys;
  const [, bracketed, afterComma] = /\(([^()]+)\)$|, (.+)$/.exec(VERSION) ?? [];
  const codename = VERSION_CODENAME ?? UBUNTU_CODENAME ?? bracketed ?? afterComma;
  return { id: ID?.toLowerCase() ?? idOf(NAME ?? ''), name: NAME ?? ID, version: VERSION_ID, codename };
}

export function lsbFile(tree: Tree): Source | undefined {
  const keys = parseAssignments(tree.read('etc/lsb-release') ?? '');
  return fromLsb(keys.DISTRIB_ID, keys.DISTRIB_RELEASE, keys.DISTRIB_CODENAME);
}

/** Reads what `lsb_release -a` prints. */
export function lsbOutput(text: string): Source | undefined {
  const field = (label: string): string | undefined =>
    new RegExp(`^${label}:\\s(.+)$`, 'm').exec(text)?.[1]?.trim();
  return fromLsb(field('Distributor ID'), field('Release'), field('Codename'));
}

function fromLsb(name?: string, version?: string, codename?: string): Source | undefined {
  const known = (value?: string): string | undefined =>
    /^(n\/a|rolling)$/.test(value ?? '') ? undefined : value;
  if (!name) return undefined;
  return {
    id: idOf(name),
    name: name.replace('LinuxMint', 'Linux Mint'),
    version: known(version),
    codename: known(codename),
  };
}

/** Files of one line, such as `CentOS release 5.11 (Final)`. */
export function olderFiles(tree: Tree): Source[] {
  // Derivatives keep their parent's file for old programs, so theirs comes first.
  const isInherited = (file: string): number => Number(/^(redhat|system)-/.test(file));
  const sentences = tree
    .list('etc')
    .filter((file) => /[-_](release|version)$/.test(file))
    .sort((a, b) => isInherited(a) - isInherited(b))
    .flatMap((file) => fromSentence(tree.read(`etc/${file}`) ?? '') ?? []);
  const markers = MARKERS.flatMap(([file, name]) => {
    const version = tree.read(`etc/${file}`)?.trim();
    return version === undefined
      ? []
      : [{ id: idOf(name), name, version: /^\d\S*$/.test(version) ? version : '' }];
  });
  return [...sentences, ...markers];
}

function fromSentence(text: string): Source | undefined {
  const line = text.trim().slice(0, 200);
  const [, name, version, note] = /^([a-z][^=\n]*?) (?:release )?(\d[\w.]*)(?: \((.+?)\))?/i.exec(line) ?? [];
  if (!name) return undefined;
  // SUSE puts the architecture where others put a codename.
  return { id: idOf(name), name, version, codename: /suse/i.test(name) ? undefined : note };
}

/** A system that leaves its parent's os-release in place, and names itself elsewhere. */
export function derivativeOf(tree: Tree, id: string): Source | undefined {
  const armbian = parseAssignments(tree.read('etc/armbian-release') ?? '').VERSION;
  if (armbian) return { id: 'armbian', name: 'Armbian', version: armbian };
  const lsb = lsbFile(tree);
  return ['ubuntu', 'debian'].includes(id) && lsb?.id !== id ? lsb : undefined;
}

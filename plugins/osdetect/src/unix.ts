// Systems that are not Linux.
import { parseAssignments } from './assignments.js';
import type { Distro } from './distro.js';
import type { Tree } from './tree.js';

const MACOS_NAMES: Partial<Record<string, string>> = {
  '10.13': 'High Sierra',
  '10.14': 'Mojave',
  '10.15': 'Catalina',
  11: 'Big Sur',
  12: 'Monterey',
  13: 'Ventura',
  14: 'Sonoma',
  15: 'Sequoia',
  26: 'Tahoe',
};

export function macos(tree: Tree): Partial<Distro> | undefined {
  const plist = tree.read('System/Library/CoreServices/SystemVersion.plist') ?? '';
  const field = (key: string): string | undefined =>
    new RegExp(`<key>${key}</key>\\s*<string>([^<]*)`).exec(plist)?.[1];
  const version = field('ProductVersion');
  if (!version) return undefined;
  const release = /^10\.\d+|^\d+/.exec(version)?.[0] ?? '';
  return { id: 'macos', name: field('ProductName') ?? 'macOS', version, codename: MACOS_NAMES[release] };
}

export function solaris(tree: Tree): Partial<Distro> | undefined {
  const line = tree.read('etc/release')?.trim().slice(0, 200) ?? '';
  const [, name, version] =
    /^((?:Oracle )?Solaris|OpenIndiana|OmniOS|SmartOS)\D*(\d[\w.]*)?/.exec(line) ?? [];
  return name ? { id: name.replace('Oracle ', '').toLowerCase(), name, version } : undefined;
}

/** FreeBSD writes its os-release at boot, so a disk that is not running has only this. */
export function freebsd(tree: Tree): Partial<Distro> | undefined {
  const version = parseAssignments(tree.read('bin/freebsd-version') ?? '').USERLAND_VERSION;
  return version ? { id: 'freebsd', name: 'FreeBSD', version: version.replace(/-.*/, '') } : undefined;
}

/** On a BSD the kernel's name and release are the system's. */
export function fromKernel(type: string, release: string): Partial<Distro> | undefined {
  if (!/BSD$|^DragonFly/.test(type)) return undefined;
  return { id: type.toLowerCase(), name: type, version: release.replace(/[-_].*/, '') };
}

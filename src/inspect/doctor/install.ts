// The command that installs a program on this system.
import { findProgram, SBIN, searchPath } from '../../lib/programs.js';
import { quote } from '../../lib/quote.js';

const INSTALLERS = {
  'apt-get': 'sudo apt-get install',
  dnf: 'sudo dnf install',
  pacman: 'sudo pacman -S',
  apk: 'sudo apk add',
  zypper: 'sudo zypper install',
  brew: 'brew install',
};

type Manager = keyof typeof INSTALLERS;

/** Programs whose package has another name: the usual one, and where a system differs. */
const PACKAGES: [programs: RegExp, usual: string, others?: Partial<Record<Manager, string>>][] = [
  [/^(ssh(-\w+)?|scp|sftp)$/, 'openssh', { 'apt-get': 'openssh-client', dnf: 'openssh-clients' }],
  [/^(ip|ss|tc)$/, 'iproute2', { dnf: 'iproute' }],
  [/^(sv|runsv|runsvdir|svlogd|chpst)$/, 'runit'],
  [/^(ffprobe|ffplay)$/, 'ffmpeg'],
  [/^(ps|pgrep|top)$/, 'procps', { dnf: 'procps-ng', pacman: 'procps-ng' }],
  [/^ping$/, 'iputils', { 'apt-get': 'iputils-ping' }],
  [/^(iwconfig|iwlist)$/, 'wireless-tools', { pacman: 'wireless_tools' }],
  [/^(convert|magick)$/, 'imagemagick', { dnf: 'ImageMagick' }],
  [/^xz$/, 'xz', { 'apt-get': 'xz-utils' }],
];

export function installCommand(program: string): string {
  const managers = Object.keys(INSTALLERS) as Manager[];
  const manager = managers.find((name) => findProgram(name, [...searchPath(), ...SBIN])) ?? 'apt-get';
  const [, usual = program, others] = PACKAGES.find(([programs]) => programs.test(program)) ?? [];
  return `${INSTALLERS[manager]} ${quote(others?.[manager] ?? usual)}`;
}

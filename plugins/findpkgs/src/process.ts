// What a running process has mapped and open, from Linux's /proc.
import { existsSync, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { decodeName, fsPath } from '@myshell/lib/bytes';
import { codeOf, unlessMissing } from '@myshell/lib/errors';
import { Failure } from '@myshell/sdk';
import type { Needs } from './needs.js';

const DELETED = ' (deleted)';
// The kernel names these like files, but they are on no disk.
const NO_FILE = /^\/((dev|proc|sys)\/|memfd:|SYSV[\da-f]{8}|\[|anon_hugepage|dmabuf:|drm |i915)/;
// dpkg and rpm move a file aside as they replace it.
const MOVED_ASIDE = /(\.dpkg-(new|tmp)|;[\da-f]{8})$/;

export function addProcess(needs: Needs, pid: string): void {
  if (!existsSync('/proc/self/maps')) throw new Failure("Reading a process needs Linux's /proc.");
  const proc = `/proc/${Number(pid)}`;
  try {
    const mapped = mappedFiles(proc);
    const program = linkText(`${proc}/exe`);
    if (program === undefined)
      throw new Failure(`Process ${pid} has no files: it has ended, or is the kernel's.`);
    add(needs, program, `program of ${pid}`);
    for (const file of mapped) add(needs, file, `mapped by ${pid}`);
    for (const file of openFiles(proc)) add(needs, file, `open in ${pid}`);
    if (isContained(proc)) needs.problems.add(`Process ${pid} is in a container. Run findpkgs in there.`);
  } catch (error) {
    const code = codeOf(error);
    if (code === 'ENOENT' || code === 'ESRCH') throw new Failure(`There is no process ${pid}.`);
    if (code === 'EACCES') throw new Failure(`Process ${pid} is not yours to read. Run this as root.`);
    throw error;
  }
}

function add(needs: Needs, text: string, reason: string): void {
  if (NO_FILE.test(text)) return;
  const deleted = text.endsWith(DELETED) && !existsSync(fsPath(text));
  needs.add(deleted ? text.slice(0, -DELETED.length).replace(MOVED_ASIDE, '') : text, reason, deleted);
}

function mappedFiles(proc: string): Set<string> {
  const lines = decodeName(readFileSync(`${proc}/maps`)).split('\n');
  const paths = lines.flatMap((line) => /^(?:\S+ +){5}(\/.*)$/s.exec(line)?.[1] ?? []);
  return new Set(paths.map((path) => path.replaceAll('\\012', '\n')));
}

function openFiles(proc: string): string[] {
  return readdirSync(`${proc}/fd`).flatMap((descriptor) => {
    const link = `${proc}/fd/${descriptor}`;
    const text = linkText(link);
    return text?.startsWith('/') && statSync(link, { throwIfNoEntry: false })?.isFile() ? [text] : [];
  });
}

function linkText(link: string): string | undefined {
  return unlessMissing(() => decodeName(readlinkSync(link, 'buffer')));
}

// A chroot alone leaves the paths true, and so do the private mounts of a service.
function isContained(proc: string): boolean {
  const [theirs, ours] = [statSync(`${proc}/root/`), statSync('/')];
  const hasOwnRoot = theirs.dev !== ours.dev || theirs.ino !== ours.ino;
  return hasOwnRoot && linkText(`${proc}/ns/mnt`) !== linkText('/proc/self/ns/mnt');
}

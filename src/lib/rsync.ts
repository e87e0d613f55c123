// Which rsync a tool has before it, and how to read what that prints. macOS and OpenBSD call openrsync by the
// same name, and it takes other options and lists its changes in another form.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { MissingProgram } from '../sdk/errors.js';
import { decodeName } from './bytes.js';
import { isExecutable, SBIN, searchPath } from './programs.js';

/** Where Homebrew and MacPorts put their programs. cron and `ssh HOST COMMAND` do not have them on PATH. */
export const ADD_ON_FOLDERS = ['/opt/homebrew/bin', '/usr/local/bin', '/opt/local/bin'];

export const HOW_TO_GET_RSYNC = 'Install the package rsync (on macOS: brew install rsync).';

// What ssh and rsync print on the way, whether or not anything fails.
const NOTICE =
  /^\*\* |^Warning: Permanently added |^Pseudo-terminal will not|^(file|directory) has vanished|^rsync warning: /;
// What they print after the cause.
const SUMMING_UP =
  /^rsync error: |^rsync: connection unexpectedly closed|^kex_exchange_identification: Connection closed|^Connection closed by UNKNOWN|^stdio forwarding failed/;

/** The path of the first rsync here that is the original program, of version 3.`minor` or later. */
export async function requireRsync(minor: number): Promise<string> {
  const files = [...searchPath(), ...SBIN, ...ADD_ON_FOLDERS].map((folder) => join(folder, 'rsync'));
  let unfit: string | undefined;
  for (const file of new Set(files.filter(isExecutable))) {
    const banner = await bannerOf(file);
    const [, major = 0, found = 0] = /^rsync +version v?(\d+)\.(\d+)/.exec(banner)?.map(Number) ?? [];
    if (major > 3 || (major === 3 && found >= minor)) return file;
    unfit ??= `${file} is ${nameOfRsync(banner)}`;
  }
  const error = new MissingProgram('rsync');
  if (unfit) error.message = `${unfit}, and this needs rsync 3.${minor} or later. ${HOW_TO_GET_RSYNC}`;
  throw error;
}

/** `openrsync` or `rsync 2.6.9`, from what `rsync --version` prints. */
export function nameOfRsync(banner: string): string {
  if (banner.includes('openrsync')) return 'openrsync';
  const version = /rsync +version v?(\d[\w.]*)/.exec(banner)?.[1];
  return version ? `rsync ${version}` : 'an rsync of unknown make';
}

// Not execa, whose loading would show in a sync that has nothing to do.
function bannerOf(file: string): Promise<string> {
  return new Promise((resolve) => {
    execFile(file, ['--version'], { timeout: 30_000 }, (_error, stdout, stderr) => resolve(stdout || stderr));
  });
}

/** A file's name as rsync lists it, given with one character for each byte. */
export function decodeListedName(listed: string): string {
  const bytes = listed.replace(/\\#([0-3][0-7]{2})/g, (_escape, octal: string) =>
    String.fromCharCode(parseInt(octal, 8)),
  );
  return /[^ -~]/.test(bytes) ? decodeName(Buffer.from(bytes, 'latin1')) : bytes;
}

/** The lines of rsync's stderr that say why it failed. Its summing up is given only where no cause is. */
export function causesIn(stderr: string): string[] {
  const lines = stderr.split(/\r?\n/).filter((line) => line.trim() && !NOTICE.test(line));
  const causes = lines.filter((line) => !SUMMING_UP.test(line));
  return causes.length > 0 ? causes : lines;
}

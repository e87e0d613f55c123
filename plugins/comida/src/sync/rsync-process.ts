import { createInterface } from 'node:readline';
import { percentDecode } from '@myshell/lib/net/url';
import { Credentials } from '@myshell/lib/download/credentials';
import { findProgram, run } from '@myshell/lib/programs';
import { causesIn, HOW_TO_GET_RSYNC, requireRsync } from '@myshell/lib/rsync';
import type { Mirror } from '../settings.js';
import { ALWAYS_EXCLUDED, STAGING } from './patterns.js';

export interface Ending {
  /** rsync's own words for what went wrong, if anything did. */
  problem?: string;
  /** It got through, but for some files. */
  isPartial: boolean;
  /** What it said on stderr, though it did not fail. */
  warning?: string;
}

const [SOME_FAILED, SOME_VANISHED] = [23, 24];
const KEPT_OF_STDERR = 64 * 1024;

/** Runs rsync from a mirror's source into its target. Each line of its output is handed over as Latin-1. */
export async function rsync(
  mirror: Mirror,
  options: string[],
  signal: AbortSignal,
  onLine: (line: string) => void,
): Promise<Ending> {
  const { address, password } = addressOf(mirror);
  const seconds = Math.ceil(mirror.timeout / 1000);
  const [file = '', ...words] = [
    ...(await tether()),
    await requireRsync(1),
    ...['--recursive', '--links', '--safe-links', '--hard-links', '--times', '--omit-dir-times'],
    ...['--chmod=ugo=rwX', '--no-motd', '--8-bit-output', '--out-format=%i %l %n'],
    ...[`--partial-dir=${STAGING}`, `--timeout=${seconds}`],
    ...(mirror.source.via === 'daemon' ? [`--contimeout=${seconds}`] : []),
    ...[...ALWAYS_EXCLUDED, ...mirror.exclude].map((pattern) => `--filter=- ${pattern}`),
    ...options,
    ...['--', address, `${mirror.target}/`],
  ];
  const { execa } = await import('execa');
  // With no password at all, rsync would ask on the terminal.
  const env = { LC_ALL: 'C', RSYNC_PASSWORD: password ?? process.env.RSYNC_PASSWORD ?? '' };
  const child = execa(file, words, {
    env,
    stdin: 'ignore',
    buffer: false,
    reject: false,
    cancelSignal: signal,
  });
  let stderr = '';
  child.stderr.on('data', (piece: Buffer) => {
    if (stderr.length < KEPT_OF_STDERR) stderr += piece.toString();
  });
  createInterface({ input: child.stdout.setEncoding('latin1') }).on('line', onLine);
  const { exitCode, signal: killedBy } = await child;
  signal.throwIfAborted();

  const causes = causesIn(stderr);
  if (exitCode === 0 || exitCode === SOME_VANISHED) return { isPartial: false, warning: causes[0] };
  const problem = describe(causes) ?? `rsync: ended with ${killedBy ?? `status ${exitCode ?? 1}`}`;
  return { problem, isPartial: exitCode === SOME_FAILED };
}

function describe(causes: string[]): string | undefined {
  const refusal = causes.find((line) => /(unknown|invalid|illegal|unrecognized) option/.test(line));
  if (refusal) return `The source's rsync lacks an option (${refusal}). There: ${HOW_TO_GET_RSYNC}`;
  // A server may greet with a banner before it fails.
  const cause = causes.find((line) => /^(rsync|ssh|@ERROR|channel \d)|: Permission denied/.test(line));
  const reason = (cause ?? causes.at(-1))
    ?.replace(/^(rsync( error)?: |@ERROR:? |\[\w+\] )+/, '')
    .replace(/ (\(\d+\)|\(code \d+\) at .*)$/, '');
  return reason && `rsync: ${reason}`;
}

/** The password goes through the environment, since every user can read a command line. */
function addressOf({ source }: Mirror): { address: string; password?: string } {
  if (source.via === 'rsync') return { address: source.path };
  const credentials = new Credentials();
  const login = credentials.loginFor(credentials.trust(source.url));
  const { host, pathname } = source.url;
  const address = `rsync://${login?.user ? `${login.user}@` : ''}${host}${percentDecode(pathname).toString()}`;
  return { address, password: login?.password || undefined };
}

let tetherWords: Promise<string[]> | undefined;

/** Words that make a program end with this process, even a killed one, whose lock the next sync would get. */
function tether(): Promise<string[]> {
  const setpriv = findProgram('setpriv');
  const words = ['--pdeathsig', 'TERM'];
  return (tetherWords ??= setpriv
    ? run(setpriv, [...words, 'true']).then(({ failed }) => (failed ? [] : [setpriv, ...words]))
    : Promise.resolve([]));
}

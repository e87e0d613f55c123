// The archive is packed here and streamed, so the host needs no tar, gzip, mktemp or temporary folder.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type Finished, reasonOf } from '@myshell/lib/programs';
import { type Remote as Login, runRemote } from '@myshell/lib/ssh';
import { Failure } from '@myshell/sdk';
import { pack } from '../archive/pack.js';
import { type Address, decoded, SCP_STYLE } from './address.js';
import { Busy } from './folder-lock.js';
import { MovedOn, type Remote } from './remote.js';
import { sink } from './sink.js';

const ABSENT = 44;
const MOVED_ON = 45;
const BUSY = 46;

// The checksum's line also marks the end of whatever the remote's rc files print.
const FETCH = `[ -e "$1" ] || exit ${ABSENT}
sum=$(cksum <"$1") && echo "myshell-cksum $sum" && cat "$1"`;
const CHECKSUM_LINE = /myshell-cksum (.+)\n/;

// The lock is the one that a folder remote takes.
const STORE = `file=$1 sum=$2 size=$3 secret=$4 new=$1.$$.tmp
trap 'rm -f "$new"' EXIT
trap 'exit 1' HUP INT PIPE TERM
mkdir -p "\${file%/*}/" || exit
if [ -n "$secret" ]; then umask 077; elif [ -e "$file" ]; then cp -p "$file" "$new" || exit; fi
cat >"$new" || exit
[ $(wc -c <"$new") = "$size" ] || { echo 'the upload was cut short' >&2; exit 1; }
waited=0
until mkdir "$file.lock" 2>/dev/null; do [ $((waited += 1)) -le 15 ] || exit ${BUSY}; sleep 1; done
trap 'rm -f "$new"; rmdir "$file.lock"' EXIT
[ "$([ -e "$file" ] && cksum <"$file")" = "$sum" ] || exit ${MOVED_ON}
mv -f "$new" "$file"`;

export function open({ location, shown }: Address, scratch: string): Remote {
  const { login, path } = split(location);
  const failure = (result: Finished): Failure => new Failure(`${shown}: ${reasonOf(result)}`);
  let checksum = '';
  return {
    async fetch() {
      const file = join(scratch, 'fetched');
      let head = '';
      const afterChecksum = (piece: Buffer): Buffer => {
        if (checksum) return piece;
        head = head.slice(-200) + piece.toString('latin1');
        const line = CHECKSUM_LINE.exec(head);
        checksum = line?.[1] ?? '';
        return Buffer.from(line ? head.slice(line.index + line[0].length) : '', 'latin1');
      };
      const result = await runRemote(login, FETCH, [path], {
        stdout: ['pipe', sink(file, afterChecksum)],
        buffer: { stdout: false },
      });
      if (result.exitCode === ABSENT) return undefined;
      if (result.failed) throw failure(result);
      return file;
    },

    async store(shipment) {
      const file = await pack(shipment, scratch);
      const args = [path, checksum, String(statSync(file).size), shipment.isPrivate ? 'yes' : ''];
      const result = await runRemote(login, STORE, args, { stdin: { file } });
      if (result.exitCode === BUSY) throw new Busy(`${location}.lock`);
      if (result.exitCode === MOVED_ON) throw new MovedOn();
      if (result.failed) throw failure(result);
    },
  };
}

function split(location: string): { login: Login; path: string } {
  const url = /^ssh:\/\//i.test(location) ? new URL(location) : undefined;
  const [user, host = '', path = ''] = url
    ? [decoded(url.username), url.hostname, decoded(url.pathname).replace(/^\/~\//, '')]
    : (SCP_STYLE.exec(location)?.slice(1) ?? []);
  return {
    login: {
      user: user || undefined,
      host: host.replace(/^\[(.*)\]$/, '$1'),
      port: Number(url?.port) || undefined,
    },
    // A login starts in the home, and ./ keeps a name from being read as an option.
    path: path.startsWith('/') ? path : `./${path.replace(/^~\//, '')}`,
  };
}

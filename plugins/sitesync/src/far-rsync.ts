// The rsync on the host: how it is started, and what its failures mean.
import { ADD_ON_FOLDERS, causesIn, HOW_TO_GET_RSYNC, nameOfRsync } from '@myshell/lib/rsync';
import { Failure } from '@myshell/sdk';

export const NICENESS = 19;
// The lowest class that still gets its turn on a busy disk.
export const IONICE = ['-c', '2', '-n', '7'];

const UNFIT = 'sitesync: unfit rsync:';
const CANDIDATES = ['rsync', ...ADD_ON_FOLDERS.map((folder) => `${folder}/rsync`)];

/** Runs the host's first rsync 3, or prints what it has instead. It is one line and has no `!`, for csh. */
export const FAR_RSYNC = `sh -c '${[
  `ionice ${IONICE.join(' ')} -p $$ 2>/dev/null`,
  `for r in ${CANDIDATES.join(' ')}`,
  `do case $($r --version 2>/dev/null </dev/null) in rsync*" version "[3-9].*|rsync*" version v"[3-9].*) exec nice -n ${NICENESS} $r "$@";; esac`,
  'done',
  'command -v rsync >/dev/null || exit 127',
  `echo "${UNFIT}" $(rsync --version 2>&1 </dev/null | head -n 1) >&2`,
  'exit 1',
].join('; ')}' rsync`;

/** Why rsync failed, from its stderr with one character for each byte. */
export function problemIn(stderr: string, status: number | undefined): string {
  const causes = causesIn(Buffer.from(stderr, 'latin1').toString());
  if (status === 127) throw new Failure('The host has no rsync. Install it there.');
  const unfit = causes.find((line) => line.startsWith(UNFIT));
  if (unfit)
    throw new Failure(
      `The host has ${nameOfRsync(unfit)}, and this needs rsync 3 or later. There: ${HOW_TO_GET_RSYNC}`,
    );
  const shown = causes.map((line) => line.replace(/^rsync: (?:\[\w+\] )?/, ''));
  const rest = shown.length > 5 ? [`and ${shown.length - 5} more`] : [];
  return [...shown.slice(0, 5), ...rest].join('\n') || `rsync ended with status ${status ?? 'unknown'}.`;
}

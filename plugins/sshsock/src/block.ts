// The lines that sshsock adds to the ssh config.
import { digest } from '@myshell/lib/digest';
import { home } from '@myshell/lib/home';
import type { Directive } from '@myshell/lib/ssh-config';
import { LONGEST_SOCKET } from '@myshell/lib/ssh-master';

export const BLOCK = 'myshell sshsock';
/** The settings that the block gives, as `ssh -G` names them. */
export const SETTINGS = ['controlmaster', 'controlpath', 'controlpersist', 'serveraliveinterval'];

const HASH_LENGTH = 40;
// Makes the folder $0 if need be, and passes only if it is the user's own. It has no ! for the sake of csh.
const GUARD = 'test -d $0 || mkdir -m 700 $0 2>/dev/null; test -h $0 && exit 1; test -d $0 && test -O $0';

/** Not in the home: that may be too long a path, or shared with machines whose sockets look dead here. */
export function socketDir(): string {
  return `/tmp/sshsock-${digest(`${process.getuid?.() ?? ''} ${home()}`).slice(0, 6)}`;
}

/** The most bytes of a host's name that fit into the path of its socket. */
export function longestName(): number {
  return LONGEST_SOCKET - `${socketDir()}/-`.length - HASH_LENGTH;
}

/** The two forms of ControlPath. With the name in it, two aliases of one address never share a connection. */
export function socketTemplates(): [named: string, unnamed: string] {
  return [`${socketDir()}/%n-%C`, `${socketDir()}/%C`];
}

/** The body of the block, for a config that has these lines. */
export function blockBody(directives: Directive[]): string {
  const dir = socketDir();
  const [named, unnamed] = socketTemplates();
  // ssh refuses to connect at all where it cannot make its socket, as after a reboot or on another machine.
  const ready = `exec "sh -c '${GUARD}' ${dir}"`;
  const match = hasSecondPass(directives) ? 'Match final' : 'Match';
  return [
    '# ssh takes the first value that it finds, so keep this last. "sshsock on" moves it there.',
    `${match} originalhost ${'?'.repeat(longestName() + 1)}*,*/* ${ready}`,
    `  ControlPath ${unnamed}`,
    `${match} ${ready}`,
    `  ControlPath ${named}`,
    '  ControlMaster auto',
    '  ControlPersist 10m',
    '  ServerAliveInterval 15',
  ].join('\n');
}

// Where ssh reads the config twice, the block must wait for the second time. Elsewhere it must not cause one.
function hasSecondPass(directives: Directive[]): boolean {
  return directives.some(
    ({ keyword, words }) =>
      (keyword === 'match' && words.some((word) => /^final$/i.test(word))) ||
      (keyword === 'canonicalizehostname' && !/^(?:no|false)$/i.test(words[0] ?? '')),
  );
}

// Runs a command through sudo, with the password for the hosts that ask for one.
import { randomUUID } from 'node:crypto';
import type { Host } from '@myshell/lib/hosts/address';
import { posixCommand } from '@myshell/lib/ssh';
import type { Outcome } from './outcome.js';
import type { Session } from './session.js';
import type { Request } from './ssh.js';

const WANTS_PASSWORD = /^sudo(?:-rs)?: (?:a password|interactive authentication) is required\s*$/m;
const WITH_PASSWORD = ['-S', '-k', '-p', ''];

/** A program with its arguments, which sudoers can allow by name; or a script for sh with its own. */
export type Task = { words: string[] } | { script: string; args?: string[] };

export type RemoteCall = (host: Host, session: Session, request?: Request) => Promise<Outcome>;

/** A script of ours for the hosts, as root if `sudo` is set. */
export function scriptCall(script: string, args: string[], sudo: boolean): RemoteCall {
  if (sudo) return sudoCall({ script, args });
  const command = posixCommand(script, args);
  return (host, { engine }, request) => engine.run(host, command, request);
}

/** `options` are those of sudo. */
export function sudoCall(task: Task, options: string[] = []): RemoteCall {
  // The mark tells a refusal of this sudo from that of one inside the command, which must not run twice.
  const begun = randomUUID();
  const words =
    'words' in task
      ? task.words
      : ['sh', '-c', `echo ${begun} >&2; ${task.script}`, 'sh', ...(task.args ?? [])];
  // LANGUAGE keeps sudo's refusal in English.
  const call = (args: string[]): string => posixCommand('LANGUAGE=C exec sudo "$@"', args);
  const withoutPassword = call(['-n', ...options, '--', ...words]);
  const withPassword = call([...WITH_PASSWORD, ...options, '--', ...words]);
  const user = options.includes('-u') ? options.slice(options.indexOf('-u')).slice(0, 2) : [];
  const checkPassword = call([...WITH_PASSWORD, ...user, '-v']);
  const withhold = new RegExp(`${begun}|${WANTS_PASSWORD.source}`);

  const isRefusal = ({ status, stderr }: Outcome): boolean =>
    status === 1 && !stderr.includes(begun) && WANTS_PASSWORD.test(stderr.toString());

  const attempt: RemoteCall = async (host, { engine, password }, request = {}) => {
    const outcome = await engine.run(host, withoutPassword, { ...request, withhold });
    // Only a host that asks is sent the password, so no command can find it on its stdin.
    const secret = isRefusal(outcome) ? await password('Password for sudo: ') : undefined;
    if (!secret) return outcome;
    const line = Buffer.from(`${secret}\n`);
    // After a wrong password, sudo would take lines of the input for further tries.
    const checked =
      request.input && (await engine.run(host, checkPassword, { options: request.options, input: [line] }));
    if (checked && checked.status !== 0) return checked;
    return engine.run(host, withPassword, { ...request, withhold, input: [line, ...(request.input ?? [])] });
  };

  return async (host, session, request) => {
    const outcome = await attempt(host, session, request);
    const stderr = Buffer.from(outcome.stderr.toString('latin1').replace(`${begun}\n`, ''), 'latin1');
    return { ...outcome, stderr };
  };
}

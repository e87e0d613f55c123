// Has ssh itself try a new config before it is written.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withBlock } from '@myshell/lib/block';
import { messageOf } from '@myshell/lib/errors';
import { aliasesIn, readDirectives, sshSettings } from '@myshell/lib/ssh-config';
import { Failure } from '@myshell/sdk';
import { BLOCK, blockBody, SETTINGS, socketDir } from './block.js';
import { CONFIG } from './config-file.js';

const MOST_HOSTS = 20;
const ANY_HOST = 'any.invalid';

export interface Trial {
  text: string;
  /** The hosts for which the user's own ControlMaster or ControlPath decides. */
  own: string[];
}

/** The config with the block at its end, once `ssh -G` has shown that the user's settings stay. */
export async function tryBlock(base: string): Promise<Trial> {
  const dir = mkdtempSync(join(tmpdir(), 'sshsock-'));
  const [before, after] = [join(dir, 'before'), join(dir, 'after')];
  const settingsIn = (file: string, host: string): Promise<Map<string, string>> =>
    sshSettings({ host, options: ['-F', file] }).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      throw new Failure(`ssh cannot read its config: ${messageOf(error).replace(file, CONFIG)}`);
    });
  try {
    writeFileSync(before, base, 'latin1');
    const directives = readDirectives(before);
    const text = withBlock(base, { name: BLOCK, body: blockBody(directives) });
    writeFileSync(after, text, 'latin1');
    const defaults = await settingsIn('/dev/null', ANY_HOST);
    const hosts = [ANY_HOST, ...new Set(aliasesIn(directives))].slice(0, MOST_HOSTS);
    const own = await Promise.all(
      hosts.map(async (host) => {
        const [old, now] = await Promise.all([settingsIn(before, host), settingsIn(after, host)]);
        const key = overridden(old, now, defaults);
        if (key) throw new Failure(`The block would change ${key} for ${host}, so ${CONFIG} stays as it is.`);
        const isOurs = now.get('controlmaster') === 'auto' && now.get('controlpath')?.startsWith(socketDir());
        return isOurs ? [] : [host === ANY_HOST ? '*' : host];
      }),
    );
    return { text, own: own.flat() };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

function overridden(
  ...[old, now, defaults]: [Map<string, string>, Map<string, string>, Map<string, string>]
): string | undefined {
  // Debian's ssh has another default for keep-alives under BatchMode.
  const isUnset = (key: string): boolean =>
    old.get(key) === defaults.get(key) || (key === 'serveraliveinterval' && old.get('batchmode') === 'yes');
  return [...old.keys(), ...now.keys()].find(
    (key) => old.get(key) !== now.get(key) && !(SETTINGS.includes(key) && isUnset(key)),
  );
}

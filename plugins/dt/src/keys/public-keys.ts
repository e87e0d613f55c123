// Public keys. Only lines that parse as one ever leave this machine.
import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { digest } from '@myshell/lib/digest';
import { messageOf, unlessMissing } from '@myshell/lib/errors';
import { expandHome, tildify } from '@myshell/lib/home';
import { didYouMean } from '@myshell/lib/nearest';
import { MIB, readText } from '@myshell/lib/read';
import { sshPath } from '@myshell/lib/ssh-config';
import { printable } from '@myshell/lib/text';
import { warn } from '@myshell/lib/warn';
import { UsageError } from '@myshell/sdk';

export interface PublicKey {
  file: string;
  type: string;
  blob: string;
  comment: string;
}

/** The keys in a file. Given a private key's name, it reads the `.pub` beside it. */
export function readKeyFile(name: string): PublicKey[] {
  const file = !name.endsWith('.pub') && existsSync(`${name}.pub`) ? `${name}.pub` : name;
  const text = readText(file, MIB);
  if (text === undefined) throw new UsageError(`${tildify(file)} does not exist.`);
  if (/PRIVATE KEY|^PuTTY-User-Key-File/m.test(text))
    throw new UsageError(`${tildify(file)} holds a private key, which is never sent.`);
  const keys = text.split('\n').flatMap((line) => {
    const [type = '', blob = '', ...words] = line.trim().split(/\s+/);
    return isKey(type, blob) ? { file, type, blob, comment: printable(words.join(' ')) } : [];
  });
  if (keys.length === 0) throw new UsageError(`${tildify(file)} holds no public key in OpenSSH's form.`);
  return keys;
}

/** The keys in ~/.ssh/*.pub. */
export function ownKeys(): PublicKey[] {
  const names = unlessMissing(() => readdirSync(sshPath()).sort()) ?? [];
  return names.flatMap((name) => {
    try {
      return /(?<!-cert)\.pub$/.test(name) ? readKeyFile(sshPath(name)) : [];
    } catch (error) {
      warn(messageOf(error));
      return [];
    }
  });
}

/** The keys whose comment or file name holds this text or matches it as a regex; or those of a file. */
export function findKeys(wanted: string): PublicKey[] {
  if (wanted === '') throw new UsageError('Expected the comment or the file name of a key, but got nothing.');
  if (wanted.includes('/') && existsSync(expandHome(wanted))) return readKeyFile(expandHome(wanted));
  const keys = ownKeys();
  const regex = asRegex(wanted);
  const namesOf = ({ file, comment }: PublicKey): string[] => [comment, basename(file, '.pub')];
  const found = keys.filter(
    (key) =>
      wanted === basename(key.file) ||
      namesOf(key).some((name) => name.includes(wanted) || regex?.test(name)),
  );
  if (found.length > 0) return found;
  const hint = didYouMean(wanted, keys.flatMap(namesOf).filter(Boolean)) || ' Make one with ssh-keygen.';
  throw new UsageError(`No key in ~/.ssh/*.pub matches "${wanted}".${hint}`);
}

/** As `ssh-keygen -l` gives it. */
export function fingerprint({ blob }: PublicKey): string {
  return `SHA256:${Buffer.from(digest(Buffer.from(blob, 'base64')), 'hex')
    .toString('base64')
    .replace(/=+$/, '')}`;
}

export function asRegex(source: string): RegExp | undefined {
  try {
    return new RegExp(source);
  } catch {
    return undefined;
  }
}

// A key is a row of counted fields, of which the first is its type.
function isKey(type: string, blob: string): boolean {
  if (!/^[A-Za-z\d+/]+=*$/.test(blob) || type.includes('-cert-')) return false;
  const bytes = Buffer.from(blob, 'base64');
  const fields: Buffer[] = [];
  let at = 0;
  while (at + 4 <= bytes.length) fields.push(bytes.subarray(at + 4, (at += 4 + bytes.readUInt32BE(at))));
  return at === bytes.length && fields.length > 1 && fields[0]?.toString() === type;
}
